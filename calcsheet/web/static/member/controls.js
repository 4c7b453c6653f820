// The boxes of one field. Whatever the value is, they show it, and an edit replaces it.

import { dataUri, element } from "../shared/dom.js";
import { withValue } from "../state/data.js";
import { LANGUAGES, asText, isMapping, isText } from "./shapes.js";

/** @import {Field} from "./shapes.js" */
/** @typedef {{read: () => any, write: (value: any) => void}} Access */
/** @typedef {{controls: HTMLElement[], extras?: HTMLElement[]}} Boxes The extras take no focus of their own. */

/** @param {Field} field @param {Access} access @param {Record<string, string>} words @returns {Boxes} */
export function boxesFor(field, access, words) {
  if (field.choices.length) return { controls: [choice(field, access)] };
  if (field.kind === "picture") return picture(access, words);
  if (isText(field)) return { controls: texts(field, access, field.kind === "prose" ? "textarea" : "input") };
  return { controls: [box("input", access.read(), field.default || field.example, access.write)] };
}

/** @param {"input" | "textarea"} tag @param {any} value @param {string} placeholder @param {(text: string) => void} write */
function box(tag, value, placeholder, write) {
  const input = element(tag, { value: asText(value), placeholder, autocomplete: "off", spellcheck: false });
  input.oninput = () => write(input.value.trim());
  return input;
}

/** A value that is not among the choices is shown as it was written. @param {Field} field @param {Access} access */
function choice({ choices, chosen }, { read, write }) {
  const value = asText(read()) || chosen;
  const all = choices.some(([each]) => each === value) ? choices : [[value, value], ...choices];
  const select = element("select", {}, ...all.map(([each, name]) => element("option", { value: each }, name)));
  select.value = value;
  select.onchange = () => write(select.value);
  return select;
}

/** A text is one string, or one a language. @param {Field} field @param {Access} access @param {"input" | "textarea"} tag */
function texts({ in_words }, { read, write }, tag) {
  const isCode = () => Object.hasOwn(in_words, asText(read()));
  const versions = () => (isMapping(read()) ? read() : read() == null || read() === "" || isCode() ? {} : { ru: read() });
  const inputs = LANGUAGES.map((lang) => {
    const input = box(tag, (isCode() ? in_words[read()] : versions())[lang], lang, (text) => {
      // The other language would go on saying what the code did.
      if (isCode()) for (const other of inputs) if (other !== input) other.value = "";
      const edited = withValue(versions(), [lang], text);
      const langs = Object.keys(edited).join();
      write(["", "ru"].includes(langs) ? (edited.ru ?? "") : edited);
    });
    return Object.assign(input, { lang });
  });
  return inputs;
}

/** @param {Access} access @param {Record<string, string>} words @returns {Boxes} */
function picture({ read, write }, words) {
  const input = element("input", { type: "file", accept: "image/png,image/jpeg", hidden: true });
  const preview = element("img", { alt: "" });
  const name = element("span", { className: "written" });
  const clear = element("button", { ariaLabel: words.remove, onclick: () => choose("") }, "×");

  // Anything but a picture's own bytes, such as a file's name, is shown and never fetched.
  function show() {
    const source = asText(read());
    preview.hidden = !source.startsWith("data:image/");
    clear.hidden = !source;
    name.textContent = preview.hidden ? source : "";
    if (!preview.hidden) preview.src = source;
  }

  /** @param {string} source */
  function choose(source) {
    write(source);
    input.value = "";
    show();
  }

  input.onchange = async () => input.files?.length && choose(await dataUri(input.files[0]));
  show();
  return { controls: [element("button", { onclick: () => input.click() }, words.choose)], extras: [input, preview, name, clear] };
}
