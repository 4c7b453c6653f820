// The control that stands over a cell while it is edited.

import { element } from "../shared/dom.js";
import { cellText, hasCell, withCell } from "./cells.js";
import { titleOf } from "./columns.js";
import { fillCells } from "./edits.js";

/** @import {Column} from "./columns.js" */
/** @import {Sheet} from "./sheet.js" */

/** Down and to the right, by key. @type {Record<string, [number, number]>} */
export const ARROWS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

/**
 * A field for a key's value. A list of choices has the present value too, whatever it is.
 * @param {Column} column @param {string} value
 */
export function controlFor(column, value) {
  if (!column.choices.length)
    return element("input", { value, placeholder: column.example, autocomplete: "off", spellcheck: false });
  const isListed = column.choices.some(([choice]) => choice === value);
  const choices = isListed ? column.choices : [[value, value], ...column.choices];
  return element(
    "select",
    {},
    ...choices.map(([choice, name]) => element("option", { value: choice, selected: choice === value }, name)),
  );
}

/** A key in a list of keys. @param {Column} column @param {import("../state/data.js").Data} [data] */
export function optionOf(column, data) {
  const [symbol, name] = [
    element("span", { innerHTML: column.symbol }).textContent,
    column.names.get(data?.type) ?? column.name,
  ];
  return symbol ? `${[symbol, column.unit].filter(Boolean).join(", ")} — ${name}` : name;
}

export class CellInput {
  /** @type {HTMLInputElement | HTMLSelectElement | null} */
  control = null;
  /** The member whose cell holds something that has not been entered yet. @type {number | null} */
  unentered = null;

  /**
   * @param {Sheet} sheet @param {HTMLElement} grid It has the focus otherwise.
   * @param {HTMLElement} holder @param {() => void} show
   */
  constructor(sheet, grid, holder, show) {
    this.sheet = sheet;
    this.grid = grid;
    this.holder = holder;
    this.show = show;
  }

  /** @param {boolean} overwriting As by typing: the old text goes, and an arrow key ends the edit. */
  open(overwriting) {
    const { sheet } = this;
    const { line, column } = sheet;
    if (this.control || !line || !hasCell(line.row.data, line.line, column)) return;
    const before = cellText(line.row.data, line.line, column);
    const control = (this.control = controlFor(column, overwriting && !column.choices.length ? "" : before));
    const isList = control instanceof HTMLSelectElement;
    /** @param {boolean} keeping */
    const close = (keeping) => {
      if (this.control !== control) return;
      [this.control, this.unentered] = [null, null];
      if (document.activeElement === control) this.grid.focus({ preventScroll: true });
      control.remove();
      if (keeping) fillCells(sheet.store, [line], [column], [[control.value.trim()]]);
      sheet.store.unentered.set(null);
      this.show();
    };
    Object.assign(control, { id: "cell-input", ariaLabel: titleOf(column, line.row.data), onblur: () => close(true) });
    control.toggleAttribute("data-own-undo");
    control.oninput = () => {
      this.unentered = control.value === before ? null : line.row.id;
      sheet.store.unentered.set({ ...line.row, data: withCell(line.row.data, line.line, column, control.value.trim()) });
      this.show();
    };
    control.onkeydown = (event) => {
      const way = event.shiftKey ? -1 : 1;
      const moves = { Enter: [way, 0], Tab: [0, way], ...(overwriting && !isList ? ARROWS : {}) };
      const move = /** @type {Record<string, number[]>} */ (moves)[event.key];
      const isSaving = (event.ctrlKey || event.metaKey) && event.code === "KeyS";
      if (isSaving) return close(true);
      if (event.isComposing || (!move && event.key !== "Escape")) return;
      event.preventDefault();
      close(Boolean(move));
      if (move) sheet.advance(move[0], move[1]);
    };
    this.holder.append(control);
    this.show();
    control.focus({ preventScroll: true });
    if (!isList) control.setSelectionRange(control.value.length, control.value.length);
  }
}
