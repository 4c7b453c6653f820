// What the keyboard and the mouse do in the grid. It follows a spreadsheet's habits.

import { shift } from "./edits.js";
import { ARROWS } from "./input.js";

/** @import {Grid} from "./grid.js" */
/** @typedef {Record<"open" | "remove" | "clear" | "addLine" | "removeLine" | "leave", () => void>} Actions */

/** @param {Grid} grid @param {Actions} actions */
export function listen(grid, actions) {
  const { sheet, node, head, input } = grid;
  const headings = () => [...head.querySelectorAll("button")].filter((button) => button.offsetWidth);

  /** Where a key takes the cursor. @param {string} key @param {boolean} far @returns {number[] | undefined} */
  function destination(key, far) {
    const [{ y, x }, { page }] = [sheet.at, grid.rows];
    if (key in ARROWS) return ARROWS[key].map((step, axis) => [y, x][axis] + (step && far ? step * Infinity : step));
    return {
      PageUp: [y - page, x],
      PageDown: [y + page, x],
      Home: [far ? 0 : y, 0],
      End: [far ? Infinity : y, Infinity],
    }[key];
  }

  /** False if the key is left to the browser. @param {KeyboardEvent} event */
  function onCellKey({ key, code, shiftKey, altKey, ctrlKey, metaKey, repeat }) {
    const [isCommand, way, { line }] = [(ctrlKey || metaKey) && !altKey, shiftKey ? -1 : 1, sheet];
    const to = destination(key, isCommand);
    if (!line) return false;
    if (altKey && (key === "ArrowUp" || key === "ArrowDown")) shift(sheet, key === "ArrowUp" ? -1 : 1);
    else if (key === "ArrowUp" && !sheet.at.y && !shiftKey && !isCommand) headings()[sheet.at.x].focus();
    else if (to && !altKey) sheet.go(to[0], to[1], shiftKey && !["ArrowLeft", "ArrowRight"].includes(key));
    else if (key === "Tab") return sheet.advance(0, way);
    else if (key === "Enter" && isCommand) actions.open();
    else if (key === "Enter") sheet.advance(way, 0);
    else if (key === "F2") input.open(false);
    else if (key === "Escape") sheet.selected.size ? sheet.select([]) : actions.leave();
    else if (key === " ") sheet.toggle(line.row.id);
    else if (isCommand && code === "KeyA") sheet.select(sheet.rows.map((row) => row.id));
    else if (repeat && ["Insert", "Delete", "Backspace"].includes(key)) return true;
    else if (key === "Insert" && !shiftKey && !isCommand) actions.addLine();
    else if (key === "Delete" && isCommand) actions.removeLine();
    else if (key === "Delete" && sheet.isOnTicked) actions.remove();
    else if (key === "Delete" || key === "Backspace") actions.clear();
    else {
      // The browser then types the character into the control, which has the focus by now.
      if (key.length === 1 && !isCommand) input.open(true);
      return false;
    }
    if (key !== "Escape" && !node.closest("[hidden]")) grid.reveal();
    return true;
  }

  /** @param {KeyboardEvent} event */
  function onHeadKey({ key, target }) {
    const place = headings().findIndex((button) => button === target);
    if (key === "ArrowDown" || key === "Escape") {
      node.focus();
      sheet.go(0, place);
    } else if (key in ARROWS) headings()[place + ARROWS[key][1]]?.focus();
    else return false;
    return true;
  }

  node.onkeydown = (event) => {
    const isInHead = event.target instanceof Node && head.contains(event.target);
    if (isInHead ? onHeadKey(event) : event.target === node && onCellKey(event)) event.preventDefault();
  };

  // On the press, since a row may be drawn anew before the button comes up.
  grid.body.onmousedown = (event) => {
    const [y, cell] = [
      grid.rows.indexAt(event),
      event.target instanceof Element ? event.target.closest("[role=gridcell]") : null,
    ];
    if (y < 0 || !cell || event.button) return;
    event.preventDefault();
    const [{ id }, key] = [sheet.lines[y].row, cell.getAttribute("data-key")];
    node.focus({ preventScroll: true });
    const x = key === null ? sheet.at.x : sheet.columns.findIndex((column) => column.key === key);
    const isTicking = !event.shiftKey && (cell.matches(".pick") || event.ctrlKey || event.metaKey);
    if (isTicking) sheet.toggle(id);
    sheet.go(y, x, event.shiftKey);
    if (event.shiftKey || isTicking) return;
    if (cell.matches(".outcome")) actions.open();
    else if (event.detail > 1) input.open(false);
    else sheet.select([]);
  };
  // The mouse goes through a row's box to its cell. A screen reader presses the box itself.
  grid.body.onchange = (event) => {
    const line = sheet.lines[grid.rows.indexAt(event)];
    if (line) sheet.toggle(line.row.id);
  };
}
