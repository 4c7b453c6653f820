// The dialog with the chart of one field. The server draws it.

import { byId, element } from "../shared/dom.js";

/** @import {Fault} from "../shared/server.js" */
/** @import {Field} from "./shapes.js" */

/** @param {import("../page.js").App} app @returns {(fields: Field[], key?: string) => void} What opens it. */
export function mountChart({ store, view, server, words }) {
  const dialog = /** @type {HTMLDialogElement} */ (byId("chart-dialog"));
  const varied = /** @type {HTMLSelectElement} */ (byId("chart-key"));
  const [from, to] = ["chart-from", "chart-to"].map((id) => /** @type {HTMLInputElement} */ (byId(id)));
  const picture = byId("chart");

  async function draw() {
    picture.replaceChildren(element("p", {}, words.chart_waiting));
    const query = { key: varied.value, from: from.value.trim(), to: to.value.trim() };
    const answer = await server.askLatest("chart", { members: [store.member(view.current)] }, query);
    if (!answer) return;
    /** @type {Fault[] | undefined} */
    const faults = answer.faults;
    if (faults) return picture.replaceChildren(...faults.map(({ text }) => element("p", { className: "fault" }, text)));
    picture.innerHTML = answer.html;
    from.value ||= answer.from;
    to.value ||= answer.to;
    byId("chart-unit").textContent = answer.unit;
  }

  function drawAnew() {
    from.value = to.value = byId("chart-unit").textContent = "";
    draw();
  }

  varied.onchange = drawAnew;
  byId("chart-range").onsubmit = (event) => {
    event.preventDefault();
    draw();
  };
  byId("chart-close").onclick = () => dialog.close();

  return (fields, key) => {
    varied.replaceChildren(...fields.map(({ chart, name }) => element("option", { value: chart, selected: chart === key }, name)));
    dialog.showModal();
    drawAnew();
  };
}
