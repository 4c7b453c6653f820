// The "More" menu: what a whole job needs, and one corbel does not.

import { askAboutForces } from "../forces/dialog.js";
import { followTables } from "../forces/rows.js";
import { byId, element } from "../shared/dom.js";
import { mountCage } from "./cage.js";
import { compareWithIssued } from "./issued.js";
import { shareCages } from "./sharing.js";

/** @param {import("../page.js").App} app */
export function mountMenu(app) {
  const { words, signal } = app;
  const menu = element("div", { id: "more-menu", popover: "auto" });
  const opener = element("button", { id: "more-open", popoverTargetElement: menu }, words["job.more"]);
  const cage = mountCage(app);
  const actions = { forces: askAboutForces, cage: cage.toggle, share: shareCages, issued: compareWithIssued };
  const items = Object.entries(actions).map(([name, act]) => {
    const onclick = () => {
      menu.hidePopover();
      opener.focus();
      act(app);
    };
    return element("button", { id: `more-${name}`, autofocus: name === "forces", onclick }, words[`job.${name}`]);
  });
  menu.append(...items);
  menu.addEventListener("beforetoggle", () => {
    const { left, bottom } = opener.getBoundingClientRect();
    Object.assign(menu.style, { left: `${left}px`, top: `${bottom}px` });
    byId("more-cage").textContent = words[cage.isShown() ? "job.cage_hide" : "job.cage"];
  });
  menu.onkeydown = (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step) return;
    event.preventDefault();
    items.at((items.findIndex((item) => item === event.target) + step) % items.length)?.focus();
  };
  byId("to-heading").after(opener, menu);
  signal.addEventListener("abort", () => [opener, menu].forEach((node) => node.remove()));
  followTables(app);
}
