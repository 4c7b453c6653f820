// What is always in sight: the choice of screen, undo and redo, the count of failures, and a lost connection.

import { byId, filled } from "./shared/dom.js";

/** @import {App} from "./page.js" */

const SCREENS = /** @type {const} */ (["table", "member", "heading"]);

/** @param {App} app */
export function mountToolbar({ store, view, results, heading, server, words, tell, signal }) {
  function showScreen() {
    for (const screen of SCREENS) byId(`to-${screen}`).ariaCurrent = String(view.screen === screen);
    byId("building").hidden = view.screen !== "table";
    byId("workbench").hidden = view.screen === "table";
  }

  function showHistory() {
    byId("undo").toggleAttribute("disabled", !store.canUndo);
    byId("redo").toggleAttribute("disabled", !store.canRedo);
  }

  function showCounts() {
    const { failing, faulty, pending } = results.counts;
    const total = store.members.length;
    const said = Object.entries({ failing, faulty, pending }).filter(([, count]) => count);
    const texts = said.map(([kind, count]) => filled(words[`count_${kind}`], { count, total }));
    byId("tally").textContent = texts.join("; ") || (total ? filled(words.count_none, { total }) : "");
    byId("tally").className = failing || faulty ? "fails" : pending ? "" : "holds";
  }

  function showHeading() {
    const [tab, count] = [byId("to-heading"), heading.faults.length];
    tab.classList.toggle("faulty", count > 0);
    tab.title = count ? filled(words.heading_faulty, { count }) : "";
  }

  /** What was said of a step is not true once the step is undone. @param {"undo" | "redo"} way */
  function travel(way) {
    if (way === "undo" ? store.canUndo : store.canRedo) tell([]);
    store[way]();
  }

  const showConnection = () => (byId("offline").hidden = server.isReachable);

  /** By the key's place, so that it works on a Russian keyboard too. @param {KeyboardEvent} event */
  function onKey(event) {
    const isHistory = (event.ctrlKey || event.metaKey) && !event.altKey && ["KeyZ", "KeyY"].includes(event.code);
    // A search box or a dialog's field is no part of the document, and keeps the browser's own undo.
    if (!isHistory || (event.target instanceof Element && event.target.closest("dialog, [data-own-undo]"))) return;
    event.preventDefault();
    travel(event.code === "KeyY" || event.shiftKey ? "redo" : "undo");
  }

  for (const screen of SCREENS) byId(`to-${screen}`).onclick = () => view.show({ screen });
  byId("undo").onclick = () => travel("undo");
  byId("redo").onclick = () => travel("redo");
  byId("tally").onclick = () => view.show({ screen: "table", failingOnly: results.counts.failing + results.counts.faulty > 0 });
  document.addEventListener("keydown", onKey, { signal });
  document.addEventListener("focusout", () => store.seal(), { signal });
  view.subscribe(showScreen, signal);
  store.subscribe(showHistory, signal);
  results.subscribe(showCounts, signal);
  heading.subscribe(showHeading, signal);
  server.subscribe(showConnection, signal);
  for (const show of [showScreen, showHistory, showCounts, showHeading, showConnection]) show();
}
