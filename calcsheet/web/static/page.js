// The page: it makes the store, and mounts each part of the screen on it. It does no engineering.

import { mountDownloads } from "./downloads/downloads.js";
import { Drafts } from "./drafts/drafts.js";
import { mountFiles } from "./files/files.js";
import { mountMenu } from "./job/menu.js";
import { mountEditor } from "./member/editor.js";
import { mountList } from "./member/list.js";
import { byId, element } from "./shared/dom.js";
import { Server } from "./shared/server.js";
import { Heading } from "./state/heading.js";
import { Results } from "./state/results.js";
import { Store } from "./state/store.js";
import { View } from "./state/view.js";
import { mountTable } from "./table/table.js";
import { mountToolbar } from "./toolbar.js";

/**
 * @typedef {object} App What each part of the screen is given. All are mounted anew when the language changes.
 * @property {Store} store
 * @property {View} view
 * @property {Results} results
 * @property {Heading} heading
 * @property {Server} server
 * @property {Drafts} drafts
 * @property {any} definition The answer of /api/form.
 * @property {Record<string, string>} words
 * @property {(lines: string[], ...buttons: HTMLElement[]) => void} tell Shows a message; with no lines, hides it.
 * @property {(line: string) => void} withdraw Hides the message if it still has this line.
 * @property {AbortSignal} signal Ends the part's subscriptions and listeners.
 */

const server = new Server();
const start = await server.get("start");
const drafts = await Drafts.open(start);
const store = new Store(drafts.opening);
const view = new View(store);
drafts.follow(store, view);
const results = new Results(store, server);
const heading = new Heading(store, server);
let mounted = new AbortController();

/** @type {App["tell"]} */
function tell(lines, ...buttons) {
  byId("message").hidden = !lines.length;
  byId("said").replaceChildren(...lines.map((line) => element("p", {}, line)), ...buttons);
}

/** @type {App["withdraw"]} */
function withdraw(line) {
  if ([...byId("said").children].some((said) => said.textContent === line)) tell([]);
}

/** @param {string} lang */
async function speak(lang) {
  server.lang = lang;
  const definition = await server.get("form");
  const { words } = definition;
  if (!words) return;
  drafts.lang = document.documentElement.lang = language.value = lang;
  server.unreachable = words.unreachable;
  for (const node of document.querySelectorAll("[data-word]")) node.textContent = words[node.getAttribute("data-word") ?? ""];
  for (const node of document.querySelectorAll("[data-label]")) node.ariaLabel = words[node.getAttribute("data-label") ?? ""];
  mounted.abort();
  mounted = new AbortController();
  results.forget();
  heading.check();
  const app = { store, view, results, heading, server, drafts, definition, words, tell, withdraw, signal: mounted.signal };
  for (const mount of [mountToolbar, mountFiles, mountTable, mountList, mountEditor, mountDownloads, mountMenu]) mount(app);
}

const language = /** @type {HTMLSelectElement} */ (byId("language"));
language.append(...start.languages.map((/** @type {string} */ value) => element("option", { value }, value.toUpperCase())));
language.onchange = () => speak(language.value);
byId("dismiss").onclick = () => tell([]);
await speak(drafts.lang);
