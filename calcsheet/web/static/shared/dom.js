// Small helpers for the document and for files. Strings given as children become text, never markup.

/** @param {string} id */
export function byId(id) {
  const found = document.getElementById(id);
  if (!found) throw new Error(`the page has no #${id}`);
  return found;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function element(tag, properties = {}, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

/**
 * For a button that removes: the second click of a double one would reach the next item.
 * @param {() => unknown} act @returns {(event: MouseEvent) => void}
 */
export const onFirstClick = (act) => (event) => void (event.detail <= 1 && act());

/** A catalogue's entry with its {placeholders} filled. @param {string} entry @param {Record<string, string | number>} values */
export const filled = (entry, values) => entry.replace(/\{(\w+)\}/g, (_, name) => String(values[name]));

/** @param {Blob} file @returns {Promise<string>} */
export function dataUri(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result));
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
}

/** @param {string} name @param {BlobPart} content @param {string} type */
export function download(name, content, type) {
  const href = URL.createObjectURL(new Blob([content], { type }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Runs what replaces elements, then gives the focus to the new one with the same id. @param {() => void} replace */
export function keepingFocus(replace) {
  const before = document.activeElement;
  replace();
  const after = before?.id && !before.isConnected ? document.getElementById(before.id) : null;
  after?.focus({ preventScroll: true });
  if (after instanceof HTMLInputElement && before instanceof HTMLInputElement && before.selectionStart !== null) {
    const place = Math.max(0, after.value.length - (before.value.length - before.selectionStart));
    after.setSelectionRange(place, place);
  }
}
