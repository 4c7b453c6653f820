// One load by kind, as a card: its kind, name and forces, a crane's data for a crane, and the rest folded.

import { element } from "../shared/dom.js";

/** @import {Field} from "./shapes.js" */
/**
 * @typedef {object} Parts What the form makes for this action.
 * @property {(field: Field) => {holder: HTMLElement, message: HTMLElement}} cell
 * @property {(field: Field) => HTMLElement} row
 * @property {HTMLElement} remove
 */

/**
 * A value is never hidden: a crane's data stay in sight when the kind changes, until they are cleared.
 * @param {any} action @param {number} index @param {Field[]} fields @param {Parts} parts @param {Record<string, string>} words
 */
export function actionCard(action, index, fields, { cell, row, remove }, words) {
  /** @param {Field} field */
  const isGiven = ({ path }) => action?.[path[0]] !== undefined;
  const [name, kind, ...others] = fields.filter((field) => !field.of_crane || action?.kind === "crane" || isGiven(field));
  const head = [kind, name].map(cell);
  for (const box of head[1].holder.querySelectorAll("input")) box.placeholder = `${words.action_name}, ${box.lang}`;
  const forces = others.filter((field) => field.is_force).map((field) => ({ field, ...cell(field) }));
  const labels = forces.map(({ field, holder }) =>
    element("label", { title: field.name }, element("span", { className: "symbol", innerHTML: field.symbol }), holder, element("span", { className: "unit" }, field.unit)),
  );
  const rare = others.filter((field) => field.rare);
  const id = `actions-${index}-more`;
  const open = rare.some(isGiven) || Boolean(document.getElementById(id)?.closest("details")?.open);
  return element(
    "fieldset",
    { className: "action", ariaLabel: `${words.action} ${index + 1}` },
    element("div", { className: "line" }, ...head.map(({ holder }) => holder), remove),
    element("div", { className: "line" }, ...labels),
    ...[...head, ...forces].map(({ message }) => message),
    ...others.filter((field) => !field.is_force && !field.rare).map(row),
    element("details", { open }, element("summary", { id }, words.more), ...rare.map(row)),
  );
}
