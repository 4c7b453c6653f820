// The document as a file: its name and its "unsaved" mark, and the buttons that start, open and save one.

import { showDrafts } from "../drafts/list.js";
import { byId, download, element, filled } from "../shared/dom.js";
import { acceptDrops, openedMessage, openFiles } from "./opening.js";

/** @import {Message} from "./opening.js" */
/** @import {App} from "../page.js" */

let hasGreeted = false;

/** @param {App} app */
export function mountFiles(app) {
  const { store, drafts, words, tell, signal } = app;
  const input = element("input", { id: "files", type: "file", multiple: true, hidden: true });
  const name = element("span", { id: "file-name" });
  const unsaved = element("span", { id: "unsaved", className: "unsaved" }, words.unsaved);
  const notKept = element("p", { id: "not-kept", role: "alert" }, words.not_kept);
  let { origin } = store.state;

  function showName() {
    name.textContent = name.title = store.state.origin.fileName || words.untitled;
    unsaved.hidden = !store.unsaved;
    document.title = `${store.unsaved ? "* " : ""}${name.textContent} — calcsheet`;
    // What was said of one document must not stand over another.
    if (origin !== store.state.origin) tell([]);
    ({ origin } = store.state);
  }

  const showKeeping = () => (notKept.hidden = drafts.isKept);
  const startAnew = async () => store.open(await drafts.fresh({ project: {}, members: [] }, ""));

  /** By the key's place, so that it works on a Russian keyboard too. @param {KeyboardEvent} event */
  function onKey(event) {
    if (!(event.ctrlKey || event.metaKey) || event.altKey || event.shiftKey) return;
    if (event.code !== "KeyS" && event.code !== "KeyO") return;
    event.preventDefault();
    if (event.repeat || document.querySelector("dialog[open]")) return;
    if (event.code === "KeyS") save(app);
    else input.click();
  }

  input.onchange = () => {
    const chosen = [...(input.files ?? [])];
    input.value = "";
    openFiles(app, chosen);
  };
  byId("file-tools").replaceChildren(
    element("button", { id: "new", onclick: startAnew }, words.new_document),
    element("button", { id: "open", ariaKeyShortcuts: "Control+O", onclick: () => input.click() }, words.open),
    element("button", { id: "drafts", onclick: () => showDrafts(app) }, `${words.drafts}…`),
    element("button", { id: "save", ariaKeyShortcuts: "Control+S", onclick: () => save(app) }, words.save),
    input,
  );
  byId("document").replaceChildren(name, unsaved);
  byId("message").before(notKept);
  signal.addEventListener("abort", () => notKept.remove());
  document.addEventListener("keydown", onKey, { signal });
  addEventListener("beforeunload", (event) => !drafts.isKept && store.unsaved && event.preventDefault(), { signal });
  acceptDrops(app);
  store.subscribe(showName, signal);
  drafts.subscribe(showKeeping, signal);
  showName();
  showKeeping();
  if (!hasGreeted) greet(app);
  hasGreeted = true;
}

/** @param {App} app */
async function save({ store, server, words, tell, withdraw }) {
  const { state } = store;
  const answer = await server.ask("save", store.input());
  if (answer.faults) return tell([words.not_saved, ...answer.faults.map((/** @type {any} */ fault) => fault.text)]);
  withdraw(words.not_saved);
  const { fileName } = state.origin;
  // From now on it is this file that holds the document, and no longer the workbook or the PDF.
  if (!/\.ya?ml$/i.test(fileName)) state.origin.fileName = `${fileName.replace(/\.\w+$/, "") || "calcsheet"}.yaml`;
  download(state.origin.fileName, answer.yaml, "application/yaml");
  store.markSaved(state);
}

/** Says where the tab's first document came from, unless that is plain. @param {App} app */
function greet(app) {
  const { store, drafts, words, tell } = app;
  const { opened } = drafts.start;
  /** @type {Message} */
  let message = { lines: [], buttons: [] };
  if (opened && drafts.arrival === "draft") {
    const onclick = async () => {
      store.open(await drafts.served());
      const { lines, buttons } = openedMessage(app, opened);
      tell(lines, ...buttons);
    };
    message.lines.push(words.draft_resumed);
    message.buttons.push(element("button", { id: "as-on-disk", onclick }, words.as_on_disk));
  } else if (opened && drafts.arrival === "start" && opened.found.length + opened.warnings.length) {
    message = openedMessage(app, opened);
  }
  if (drafts.unseen) {
    const name = drafts.unseen.fileName || words.untitled;
    message.lines.unshift(drafts.unseen.isElsewhere ? filled(words.edited_elsewhere, { name }) : words.drafts_unseen);
    message.buttons.unshift(element("button", { onclick: () => showDrafts(app) }, `${words.drafts}…`));
  }
  tell(message.lines, ...message.buttons);
}
