// The grid on the screen: it draws the sheet, and follows its cursor.

import { element } from "../shared/dom.js";
import { VirtualRows } from "../shared/virtual.js";
import { faultsAt } from "./cells.js";
import { CellInput } from "./input.js";
import { capitalized, drawHead, drawRow, faultsOf, OUTCOMES, widthOf } from "./rows.js";

/** @import {App} from "../page.js" */
/** @import {Sheet} from "./sheet.js" */

const [ROW_HEIGHT, CELL_PADDING] = [28, 5];

export class Grid {
  head = element("div", { role: "row", className: "row head", ariaRowIndex: "1" });
  body = element("div", { role: "rowgroup", className: "rows" });
  node = element("div", { id: "grid", role: "grid", tabIndex: 0, ariaMultiSelectable: "true" }, this.head, this.body);
  #fault = element("p", { id: "cell-fault", role: "status", hidden: true });
  /** What the head was drawn for. @type {unknown[]} */
  #drawnFor = [];
  #cursor = "";

  /** @param {App} app @param {Sheet} sheet */
  constructor(app, sheet) {
    this.app = app;
    this.sheet = sheet;
    this.input = new CellInput(sheet, this.node, this.body, () => this.show());
    const source = {
      count: () => sheet.lines.length,
      inputs: (/** @type {number} */ y) => this.#inputs(y),
      draw: (/** @type {number} */ y) => this.#draw(y),
    };
    this.rows = new VirtualRows(this.node, this.body, ROW_HEIGHT, source, app.signal);
    this.node.ariaLabel = app.words.all_members;
    this.node.setAttribute("aria-describedby", "table-hint");
    this.node.append(this.#fault);
    this.node.addEventListener("scroll", () => this.#placeOverlays(), { passive: true });
    window.addEventListener("resize", () => this.show(), { signal: app.signal });
    sheet.subscribe(() => this.show(), app.signal);
  }

  show() {
    const { sheet } = this;
    this.#showHead();
    const cursor = [sheet.line?.row.id, sheet.line?.line, sheet.column.key, Boolean(this.input.control)].join();
    if (cursor === this.#cursor) this.rows.show();
    else this.reveal();
    this.#cursor = cursor;
    this.node.ariaRowCount = String(sheet.lines.length + 1);
    this.node.querySelector(".cursor")?.classList.remove("cursor");
    this.#cell()?.classList.add("cursor");
    this.node.setAttribute("aria-activedescendant", this.#cell()?.id ?? "");
    this.#placeOverlays();
  }

  /** Scrolls the cursor's cell out from under the columns that stand still. */
  reveal() {
    const { y, x } = this.sheet.at;
    this.rows.reveal(y);
    if (!x) return;
    const [mark, own, outcome] = [1, x + 1, this.head.children.length - OUTCOMES.length].map((n) =>
      this.head.children[n].getBoundingClientRect(),
    );
    this.node.scrollLeft += Math.min(own.left - mark.right, Math.max(0, own.right - outcome.left));
  }

  #cell() {
    return document.getElementById(`cell-${this.sheet.at.y}-${this.sheet.at.x}`);
  }

  #showHead() {
    const { columns, order, selected, rows } = this.sheet;
    if (this.#drawnFor[0] !== columns || this.#drawnFor[1] !== order.sort) {
      const focused = [...this.head.children].findIndex((cell) => cell.contains(document.activeElement));
      this.#drawnFor = [columns, order.sort];
      this.node.style.setProperty("--keys", columns.map((column) => `${widthOf(column, this.sheet)}px`).join(" "));
      this.head.replaceChildren(...drawHead(this.app, this.sheet));
      this.head.children[focused]?.querySelector("button")?.focus();
    }
    const isAll = selected.size > 0 && selected.size === rows.length;
    Object.assign(this.head.querySelector("input") ?? {}, {
      checked: isAll,
      indeterminate: selected.size > 0 && !isAll,
    });
  }

  /** @param {number} y */
  #inputs(y) {
    const [{ results }, { row, line }] = [this.app, this.sheet.lines[y]];
    const marks = [results.isRepeated(row.id), this.sheet.selected.has(row.id), this.input.unentered === row.id];
    return [row, line, this.sheet.columns, results.of(row.id), ...marks];
  }

  /** @param {number} y */
  #draw(y) {
    const node = drawRow(this.app, this.sheet, y);
    node.classList.toggle("unentered", this.input.unentered === this.sheet.lines[y].row.id);
    if (y === this.sheet.at.y) node.children[this.sheet.at.x + 1].classList.add("cursor");
    return node;
  }

  /** Half under the columns that stand still, 600 would read as 60. */
  #veilCutColumns() {
    const boxes = [...this.head.children].map((cell) => cell.getBoundingClientRect());
    const edges = [boxes[1]?.right, boxes.at(-OUTCOMES.length)?.left ?? 0];
    for (const cell of this.body.querySelectorAll(".cut")) cell.classList.remove("cut");
    for (let n = 2; n <= this.sheet.columns.length; n++) {
      if (!edges.some((edge) => boxes[n]?.left + CELL_PADDING < edge && edge < boxes[n].right - CELL_PADDING)) continue;
      for (const row of this.body.querySelectorAll(".row")) row.children[n]?.classList.add("cut");
    }
  }

  /** The control of an edit stands over the cursor's cell, and that cell's fault under it. */
  #placeOverlays() {
    this.#veilCutColumns();
    const { line, column, at } = this.sheet;
    const faults = line ? faultsAt(faultsOf(this.app, line.row.id), line.row.data, line.line, column) : [];
    const said = faults.map((fault) => capitalized(fault.cause)).join(" ");
    if (this.#fault.textContent !== said) this.#fault.textContent = said;
    this.#fault.hidden = !said;
    if (!said && !this.input.control) return;
    const left = this.head.children[at.x + 1].getBoundingClientRect().left - this.body.getBoundingClientRect().left;
    const top = at.y * ROW_HEIGHT;
    Object.assign(this.#fault.style, { left: `${left}px`, top: `${this.body.offsetTop + top + ROW_HEIGHT + 2}px` });
    const width = `${Math.max(widthOf(column, this.sheet), 90)}px`;
    Object.assign(this.input.control?.style ?? {}, {
      left: `${left}px`,
      top: `${top}px`,
      width,
      height: `${ROW_HEIGHT}px`,
    });
  }
}
