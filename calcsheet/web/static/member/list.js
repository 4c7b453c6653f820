// The list of members beside the editor, and the buttons that add one.

import { byId, element } from "../shared/dom.js";
import { markOf, SIGNS, standingText, TONES, typeOf, withFreeMarks } from "../shared/members.js";
import { VirtualRows } from "../shared/virtual.js";

/** @import {App} from "../page.js" */

const ROW_HEIGHT = 36;

/** @param {App} app */
export function mountList(app) {
  const { store, view, results, definition, words, signal } = app;
  const holder = element("ul", { role: "presentation" });
  const list = element("div", { id: "members", role: "listbox", tabIndex: 0, ariaLabel: words.members }, holder);
  const source = { count: () => store.members.length, inputs, draw };
  const rows = new VirtualRows(list, holder, ROW_HEIGHT, source, signal);
  const place = () => store.members.findIndex((row) => row.id === view.current);

  /** @param {number} index */
  function inputs(index) {
    const row = store.members[index];
    return [row, results.of(row.id), results.standing(row.id), row.id === view.current, view.screen, source.count()];
  }

  /** @param {number} index */
  function draw(index) {
    const { id, data } = store.members[index];
    const [standing, said] = [results.standing(id), standingText(app, id)];
    const isWorkedOut = standing === "holding" || standing === "failing";
    return element(
      "li",
      {
        id: `listed-${id}`,
        role: "option",
        title: `${markOf(data)}: ${said}`,
        ariaSelected: String(id === view.current && view.screen === "member"),
        ariaPosInSet: String(index + 1),
        ariaSetSize: String(source.count()),
      },
      element("span", { className: "icon", ariaHidden: "true", innerHTML: typeOf(definition.types, data)?.icon ?? "" }),
      element("span", { className: "mark" }, markOf(data)),
      element("span", { className: "figure" }, (isWorkedOut && results.of(id)?.utilization_text) || ""),
      element("span", { className: `status ${TONES[standing]}`, role: "img", ariaLabel: said }, SIGNS[standing]),
    );
  }

  /** @param {number} index */
  function choose(index) {
    const row = store.members[Math.max(0, Math.min(index, source.count() - 1))];
    if (row) view.show({ screen: "member", current: row.id });
  }

  /** @param {import("../state/data.js").Data} starter */
  function add(starter) {
    const [current] = store.change({ add: withFreeMarks(store, [starter]) });
    view.show({ screen: "member", current });
    document.getElementById("mark")?.focus();
  }

  function follow() {
    list.setAttribute("aria-activedescendant", view.current === null ? "" : `listed-${view.current}`);
    if (view.screen !== "table") rows.reveal(Math.max(0, place()));
  }

  list.onmousedown = (event) => {
    if (rows.indexAt(event) < 0) return;
    event.preventDefault(); // The row is drawn anew, and the browser would not know where to put the focus.
    const index = rows.indexAt(event);
    list.focus();
    choose(index);
  };
  list.onkeydown = (event) => {
    const steps = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: rows.page,
      PageUp: -rows.page,
      End: Infinity,
      Home: -Infinity,
    };
    const step = /** @type {Record<string, number>} */ ({ ...steps, Enter: 0 })[event.key];
    if (step === undefined) return;
    event.preventDefault();
    choose(place() + step);
    if (event.key === "Enter") document.getElementById("mark")?.focus();
  };
  const buttons = Object.entries(definition.types).map(([name, type]) => {
    const icon = element("span", { ariaHidden: "true", innerHTML: type.icon });
    return element("button", { name, onclick: () => add(type.starter) }, icon, type.name);
  });
  byId("list").replaceChildren(list, element("h2", {}, words.add), element("div", { id: "types" }, ...buttons));
  results.subscribe(() => view.screen === "table" || rows.show(), signal);
  view.subscribe(follow, signal);
  follow();
}
