// What the dialogs of the "More" menu share.

import { dataUri, element } from "../shared/dom.js";

/** @import {App} from "../page.js" */

/** @param {HTMLElement} place @param {string[]} texts */
export function showFaults(place, texts) {
  place.replaceChildren(...texts.map((text) => element("p", { className: "warning" }, text)));
  if (texts.length) place.scrollIntoView({ block: "nearest" });
}

/**
 * Gives what makes a button that chooses a file, with its hidden input.
 * @param {App} app @param {string} accept @param {HTMLElement} faults @param {(name: string, base64: string) => void} onFile
 */
export function fileChooser({ definition, words }, accept, faults, onFile) {
  const input = element("input", { type: "file", accept, hidden: true });
  input.onchange = async () => {
    const [file] = input.files ?? [];
    input.value = "";
    if (!file) return;
    if (file.size > definition.largest) return showFaults(faults, [words.too_large]);
    const uri = await dataUri(file).catch(() => "");
    if (uri) onFile(file.name, uri.split(",")[1] ?? "");
    else showFaults(faults, [words.unreadable]);
  };
  return (/** @type {string} */ id, /** @type {string} */ word) => [element("button", { id, type: "button", onclick: () => input.click() }, word), input];
}
