// Picking a member's bars, and the other ties on offer.

import { byId, element, keepingFocus } from "../shared/dom.js";

/** @import {Data} from "../state/data.js" */
/** @import {Fault} from "../shared/server.js" */
/** @typedef {{member: Data, said: string[], name?: string}} Choice The member as it would be, and what is said of it. */

/** @param {import("../page.js").App} app */
export function mountPicking({ store, view, server, words, signal }) {
  /** They stand only while the member is one of them: any other edit may make a tie fail. @type {Choice[]} */
  let choices = [];

  /** @param {number} id @param {Data} member */
  const take = (id, member) => store.change({ replace: new Map([[id, member]]) });

  function show() {
    const id = view.screen === "member" ? view.current : null;
    const taken = choices.find((choice) => choice.member === store.member(id));
    byId("picked").hidden = !taken;
    if (!taken || id === null) return;
    const buttons = choices.map(({ member, name = "" }, index) =>
      element("button", { id: `offer-${index}`, ariaPressed: String(member === taken.member), onclick: () => take(id, member) }, name),
    );
    const offers = buttons.length > 1 ? [element("p", { id: "offers" }, words.offers, ...buttons)] : [];
    keepingFocus(() => byId("picked").replaceChildren(...offers, ...taken.said.map((line) => element("p", {}, line))));
  }

  async function pick() {
    const [id, member] = [view.current, store.member(view.current)];
    byId("design").ariaBusy = "true";
    const answer = await server.ask("design", { members: [member] });
    byId("design").ariaBusy = null;
    if (id === null || !member || member !== store.member(id)) return;
    /** @type {{name: string, bars: Data, said: string}[]} */
    const offers = answer.offers ?? [];
    choices = offers.map(({ name, bars, said }) => ({ name, member: { ...member, ...bars }, said: [said] }));
    if (choices.length) take(id, choices[0].member);
    else choices = [{ member, said: answer.said ?? answer.faults.map((/** @type {Fault} */ fault) => fault.text) }];
    show();
    byId("picked").scrollIntoView({ block: "nearest" });
  }

  byId("design").onclick = pick;
  store.subscribe(show, signal);
  view.subscribe(show, signal);
  show();
}
