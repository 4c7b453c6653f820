// Picking a member's bars: the wait, then the other ties on offer, or advice where no bars pass.

import { askWithProgress } from "../downloads/stream.js";
import { byId, element, keepingFocus } from "../shared/dom.js";

/** @import {Data} from "../state/data.js" */
/** @import {Fault} from "../shared/server.js" */
/** @typedef {{member: Data, said: string, name: string}} Choice The member as it would be, and what is said of it. */
/** @typedef {{id: number, member: Data, said: string[], advice: {said: string, changes: Data}[]}} Refusal */

/** @param {import("../page.js").App} app */
export function mountPicking({ store, view, server, words, signal }) {
  /** They stand only while the member is one of them: any other edit may make a tie fail. @type {Choice[]} */
  let choices = [];
  /** It outlasts edits, since the user types what it advises. @type {Refusal | null} */
  let refusal = null;
  /** @type {{id: number, member: Data, stage: string, work: AbortController} | null} */
  let running = null;

  /** @param {number} id @param {Data} member */
  const take = (id, member) => store.change({ replace: new Map([[id, member]]) });

  /** @param {string} id @param {string} name @param {() => void} onclick @param {(Node | string)[]} said */
  const withButton = (id, name, onclick, ...said) => element("p", { className: "with-button" }, ...said, element("button", { id, onclick }, name));

  /** @param {string} stage */
  const waiting = (stage) => [withButton("cancel-picking", words.pick_cancel, close, words[`pick_${stage}`], element("progress", { ariaLabel: words.design }))];

  /** @param {number} id @param {Choice} taken */
  function offered(id, taken) {
    const buttons = choices.map(({ member, name }, index) =>
      element("button", { id: `offer-${index}`, ariaPressed: String(member === taken.member), onclick: () => take(id, member) }, name),
    );
    return [...(buttons.length > 1 ? [element("p", { id: "offers" }, words.offers, ...buttons)] : []), element("p", {}, taken.said)];
  }

  /** @param {Refusal} refused */
  function advised({ id, member, said, advice }) {
    const reasons = said.filter((line) => !advice.some((each) => each.said === line));
    const [first, ...others] = member === store.member(id) ? reasons : [words.advice_earlier];
    /** @param {Data} changes */
    const apply = (changes) => {
      take(id, { ...store.member(id), ...changes });
      pick();
    };
    return [
      withButton("close-advice", words.dismiss, close, first),
      ...others.map((line) => element("p", {}, line)),
      ...advice.map(({ said, changes }, index) => withButton(`apply-${index}`, words.apply_advice, () => apply(changes), said)),
    ];
  }

  function lines() {
    const id = view.screen === "member" ? view.current : null;
    if (id === null) return [];
    if (running?.id === id) return waiting(running.stage);
    if (refusal?.id === id && (refusal.advice.length || refusal.member === store.member(id))) return advised(refusal);
    const taken = choices.find((choice) => choice.member === store.member(id));
    return taken ? offered(id, taken) : [];
  }

  function show() {
    // Bars for a member that has since been edited are of no use.
    if (running && running.member !== store.member(running.id)) stop();
    const [shown, hadFocus] = [lines(), byId("picked").contains(document.activeElement)];
    byId("picked").hidden = !shown.length;
    keepingFocus(() => byId("picked").replaceChildren(...shown));
    if (hadFocus && !byId("picked").contains(document.activeElement)) byId("design").focus();
  }

  function stop() {
    running?.work.abort();
    running = null;
  }

  function close() {
    stop();
    refusal = null;
    show();
  }

  async function pick() {
    const [id, member] = [view.current, store.member(view.current)];
    if (id === null || !member) return;
    stop();
    const own = (running = { id, member, stage: "picking", work: new AbortController() });
    [choices, refusal] = [[], null];
    show();
    byId("picked").scrollIntoView({ block: "nearest" });
    /** @param {{stage: string}} step */
    const onStep = ({ stage }) => {
      own.stage = stage;
      show();
    };
    const answer = await askWithProgress(server, "pick", { members: [member] }, {}, onStep, own.work.signal);
    if (!answer) return;
    running = null;
    /** @type {{name: string, bars: Data, said: string}[]} */
    const offers = answer.offers ?? [];
    choices = offers.map(({ name, bars, said }) => ({ name, member: { ...member, ...bars }, said }));
    if (choices.length) take(id, choices[0].member);
    else refusal = { id, member, said: answer.said ?? answer.faults.map((/** @type {Fault} */ fault) => fault.text), advice: answer.advice ?? [] };
    show();
  }

  byId("design").onclick = pick;
  signal.addEventListener("abort", stop);
  store.subscribe(show, signal);
  view.subscribe(show, signal);
  show();
}
