// A question in a dialog of its own.

import { element } from "./dom.js";

/**
 * Resolves to the name of the button that was pressed, or to "" if it is cancelled. Enter presses the first.
 * @param {string} title @param {(Node | string)[]} content @param {Record<string, string>} answers
 * @param {string} cancel
 * @returns {Promise<string>}
 */
export function question(title, content, answers, cancel) {
  const buttons = Object.entries({ ...answers, "": cancel }).map(([value, word], n) =>
    element("button", { value, className: n ? "" : "main", formNoValidate: !value }, word),
  );
  const form = element(
    "form",
    { method: "dialog" },
    element("h2", {}, title),
    ...content,
    element("p", { className: "answers" }, ...buttons),
  );
  const dialog = element("dialog", { className: "question", ariaLabel: title }, form);
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.onclose = () => {
      dialog.remove();
      resolve(dialog.returnValue);
    };
  });
}
