// The reinforcement drawing. Once asked for, it stands under the scheme of every result.

import { byId, element } from "../shared/dom.js";

/** @import {Fault} from "../shared/server.js" */

let isShown = false;

/** @param {import("../page.js").App} app */
export function mountCage({ store, view, server, words, signal }) {
  const content = element("div");
  const panel = element("section", { id: "cage" }, element("h3", {}, words["job.cage_title"]), content);
  let [drawn, isToReveal] = [view.current, false];

  /** @param {Fault} fault */
  function lack({ path, text }) {
    const onclick = () => {
      const field = document.getElementById(path.slice(2).join("-"));
      field?.closest("details")?.setAttribute("open", "");
      field?.focus();
    };
    return element("li", {}, element("button", { onclick }, text));
  }

  async function draw() {
    const [figure, member] = [document.getElementById("figure"), store.member(view.current)];
    if (!isShown || !figure || !member) return panel.remove();
    if (drawn !== view.current) content.replaceChildren();
    drawn = view.current;
    figure.append(panel);
    panel.ariaBusy = "true";
    const answer = await server.askLatest("cage", { members: [member] });
    if (!answer || signal.aborted) return;
    panel.ariaBusy = null;
    if (answer.faults) content.replaceChildren(element("ul", {}, ...answer.faults.map(lack)));
    else content.innerHTML = answer.html;
    if (isToReveal) panel.scrollIntoView({ block: "start" });
    isToReveal = false;
  }

  function toggle() {
    isToReveal = isShown = !isShown;
    if (isShown) view.show({ screen: "member" });
    draw();
  }

  const observer = new MutationObserver(draw);
  observer.observe(byId("result"), { childList: true });
  signal.addEventListener("abort", () => observer.disconnect());
  return { toggle, isShown: () => isShown };
}
