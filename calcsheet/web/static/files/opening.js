// Opening the user's files, chosen or dropped, and saying what came of it.

import { dataUri, element, filled } from "../shared/dom.js";
import { listed as marksOf } from "../shared/members.js";
import { carriedOver } from "./carrying.js";

/** @import {Data} from "../state/data.js" */
/** @import {Fault} from "../shared/server.js" */
/** @import {App} from "../page.js" */
/** @typedef {{lines: string[], buttons: HTMLElement[]}} Message */

const LISTED_IF_REFUSED = 20;
const LISTED_IF_OPENED = 3; // each of them also stands at its field

/** @param {App} app @param {File[]} chosen An input, and the files that it names. */
export async function openFiles(app, chosen) {
  const { definition, words, tell } = app;
  if (!chosen.length) return;
  if (chosen.reduce((sum, file) => sum + file.size, 0) > definition.largest) return tell([words.too_large]);
  const encoding = chosen.map(async (file) => [file.name, (await dataUri(file)).split(",")[1] ?? ""]);
  const encoded = await Promise.all(encoding).catch(() => null);
  if (!encoded) return tell([words.unreadable]);
  await open(app, Object.fromEntries(encoded));
}

/** @param {App} app @param {Record<string, string>} files @param {string} [sheet] */
async function open(app, files, sheet) {
  const { store, server, drafts, words, tell } = app;
  tell([words.opening]);
  const answer = await server.askLatest("open", { files, sheet }, { lenient: 1 });
  if (!answer) return;
  if (answer.faults) return tell([words.not_opened, ...listed(answer.faults, LISTED_IF_REFUSED, words)]);
  if (answer.sheets) {
    const button = (/** @type {string} */ name) => element("button", { onclick: () => open(app, files, name) }, name);
    return tell([words.choose_sheet], ...answer.sheets.map(button));
  }
  const opening = await drafts.fresh({ ...answer.document, tables: answer.tables }, answer.file);
  // A schedule has no title block of its own.
  const keepsHeading = answer.schedule && Object.keys(store.project).length > 0;
  const { members, events } = carriedOver(opening.input.members, answer.schedule ? store.input().members : []);
  const input = { ...opening.input, members, ...(keepsHeading && { project: store.project }) };
  store.open({ ...opening, input, unsaved: keepsHeading || events.size > 0 });
  const isMended = (/** @type {Fault} */ { path }) => path[2] === "elements" && events.get("kept_from_tables")?.has(Number(path[1]));
  const found = answer.found.filter((/** @type {Fault} */ fault) => !isMended(fault));
  const { lines, buttons } = openedMessage(app, { ...answer, found }, keepsHeading);
  const marks = (/** @type {Set<number>} */ indices) => marksOf([...indices].map((index) => ({ data: members[index] })), words);
  tell([...lines, ...[...events].map(([event, indices]) => filled(words[event], { marks: marks(indices) }))], ...buttons);
}

/** @param {App} app @param {any} answer That of /api/open. @returns {Message} */
export function openedMessage(app, { file, document, found, warnings, unknown_keys, unused = [] }, keepsHeading = false) {
  const { words } = app;
  const first = [
    filled(words.opened_file, { file, count: document.members.length }),
    keepsHeading ? words.heading_kept : "",
    found.length ? filled(words.opened_faults, { count: found.length }) : "",
  ];
  const details = [...listed(warnings, Infinity, words), ...listed(found, LISTED_IF_OPENED, words)];
  const buttons = unknown_keys.map((/** @type {string} */ key) => droppingButton(app, key));
  const lead = first.filter(Boolean).join(" ");
  if (found.length) whenMended(app, () => app.withdraw(lead));
  const left = unused.length ? [filled(words.files_unused, { files: unused.join(", ") })] : [];
  return { lines: [lead, ...left, ...details], buttons };
}

/** Once this document has been edited, and has no fault left. @param {App} app @param {() => void} act */
function whenMended({ store, results, heading }, act) {
  const [opened, waiting] = [store.state, new AbortController()];
  function look() {
    const { faulty, pending } = results.counts;
    if (store.state.origin !== opened.origin) return waiting.abort();
    if (store.state === opened || faulty || pending || !heading.isSound) return;
    waiting.abort();
    act();
  }
  for (const each of [results, heading]) each.subscribe(look, waiting.signal);
}

/** @param {{text: string}[]} faults @param {number} most @param {App["words"]} words */
function listed(faults, most, words) {
  const count = faults.length - most;
  const texts = faults.slice(0, most).map((fault) => fault.text);
  return count > 0 ? [...texts, filled(words.more_faults, { count })] : texts;
}

/** A column that is no input would otherwise be taken out of each member by hand. @param {App} app @param {string} key */
function droppingButton({ store, words }, key) {
  const without = (/** @type {Data} */ { [key]: _, ...others }) => others;
  const button = element("button", {}, filled(words.drop_key, { key }));
  button.onclick = () => {
    const rows = store.members.filter(({ data }) => Object.hasOwn(data, key));
    store.change({ replace: new Map(rows.map(({ id, data }) => [id, without(data)])) });
    button.remove();
  };
  return button;
}

/** @param {App} app */
export function acceptDrops(app) {
  const { signal, words } = app;
  /** @param {string} type @param {(event: DragEvent) => void} listener */
  function onFiles(type, listener) {
    const heard = (/** @type {Event} */ event) => {
      if (!(event instanceof DragEvent && event.dataTransfer?.types.includes("Files"))) return;
      event.preventDefault();
      listener(event);
    };
    document.addEventListener(type, heard, { signal });
  }

  onFiles("dragover", () => (document.body.dataset.drop = words.drop_here));
  onFiles("dragleave", (event) => event.relatedTarget || delete document.body.dataset.drop);
  onFiles("drop", (event) => {
    delete document.body.dataset.drop;
    openFiles(app, [...(event.dataTransfer?.files ?? [])]);
  });
}
