// The editor: it keeps the form, its faults and the result in step with the store.

import { byId, onFirstClick } from "../shared/dom.js";
import { freeMark } from "../state/data.js";
import { mountCapacity } from "./capacity.js";
import { mountChart } from "./chart.js";
import { Form } from "./form.js";
import { Outcome } from "./outcome.js";
import { mountPicking } from "./picking.js";
import { asText, hasCrane, hasOtherLoads, isMapping, withHeadingSpelledOut, withLoadsListed, withoutEmptyLoads } from "./shapes.js";
import { mountZoom } from "./zoom.js";

/** @import {Data} from "../state/data.js" */
/** @import {App} from "../page.js" */
/** @import {Fault} from "../shared/server.js" */
/** @import {Field, Layout} from "./shapes.js" */
/** @typedef {{title: string, subject: Data, layout: Layout}} Sheet */

/** @param {App} app @param {Data} project @returns {Sheet} */
function headingSheet({ definition, words }, project) {
  const layout = { fields: definition.heading, lists: definition.heading_lists };
  return { title: words.heading, subject: withHeadingSpelledOut(project, layout.lists), layout };
}

/** @param {App} app @param {Data} member @returns {Sheet} */
function memberSheet({ definition, words }, member) {
  const type = Object.hasOwn(definition.types, asText(member.type)) && definition.types[member.type];
  if (!type) return { title: words.untyped, subject: member, layout: { fields: definition.untyped, lists: [] } };
  const [mark, ...others] = type.fields;
  const beside = hasOtherLoads(member) ? { least: 0, remark: words.loads_beside } : { least: 1 };
  const loads = { path: ["loads"], name: words.loads, help: words.loads_help, columns: type.loads, ...beside };
  const actions = { path: ["actions"], name: words.actions, help: words.actions_help, columns: type.actions };
  const last = hasCrane(member) ? ["fatigue", "weld_group"] : [];
  const layout = { fields: [mark, definition.untyped.at(-1), ...others], lists: [loads, actions], last };
  return { title: type.name, subject: withLoadsListed(member, type.loads), layout };
}

/** @param {App} app */
export function mountEditor(app) {
  const { store, view, results, heading, words, signal } = app;
  /** What the form shows. @type {{id: number | "project" | null, data?: Data}} */
  let shown = { id: null };
  /** @type {Field[]} */
  let fields = [];
  /** As the server last gave them for what is shown. @type {Fault[]} */
  let faults = [];
  /** The keys whose chart means something for the member. @type {string[]} */
  let charts = [];
  let isTyping = false;

  const showChart = mountChart(app);
  /** @param {string} [key] */
  const openChart = (key) => showChart(fields.filter(({ chart = "" }) => charts.includes(chart)), key);
  const openCapacity = mountCapacity(app);
  const enlarge = mountZoom();
  const form = new Form(byId("form"), app, {
    onEdit(subject, typedAt) {
      if (shown.id === null) return;
      isTyping = Boolean(typedAt);
      store.write(shown.id, withoutEmptyLoads(subject), typedAt);
      isTyping = false;
    },
    onFocus: (path) => outcome.follow(path),
    onChart: openChart,
  });
  const outcome = new Outcome(app, {
    onAnswer(found, defaults = {}, offered = charts) {
      [faults, charts] = [found, offered];
      form.offerCharts(charts);
      form.showDefaults(defaults);
      showFaults();
    },
    onFault: (path) => form.places.find(path)?.controls[0].focus(),
  });

  function showFaults() {
    const isRepeated = typeof shown.id === "number" && results.isRepeated(shown.id);
    form.places.show(isRepeated ? [{ path: ["mark"], cause: words.mark_taken, text: words.mark_taken }, ...faults] : faults);
  }

  function showHeadingFaults() {
    if (shown.id !== "project") return;
    faults = heading.faults;
    showFaults();
  }

  /** @param {Data | undefined} data */
  function showSheet(data) {
    const subject = isMapping(data) ? data : {};
    const sheet = data !== undefined && (shown.id === "project" ? headingSheet : memberSheet)(app, subject ?? {});
    fields = sheet ? [...sheet.layout.fields, ...sheet.layout.lists.flatMap((list) => list.columns)] : [];
    byId("subject").textContent = sheet ? sheet.title : words.no_members;
    if (sheet) form.show(sheet.subject, sheet.layout);
    else byId("form").replaceChildren();
    form.offerCharts(charts);
    showFaults();
  }

  function show() {
    const id = view.screen === "heading" ? "project" : view.current;
    const data = id === "project" ? store.project : store.member(id);
    const memberId = id === "project" || data === undefined ? null : id;
    byId("tools").hidden = memberId === null;
    byId("outcome").hidden = memberId === null;
    byId("editor").classList.toggle("heading", id === "project");
    if (id === shown.id && data === shown.data && data) return;
    if (id !== shown.id) faults = [];
    shown = { id, data };
    outcome.show(memberId, store.member(memberId));
    if (!isTyping) showSheet(data);
    showHeadingFaults();
  }

  byId("copy").onclick = () => {
    const member = store.member(view.current);
    const mark = freeMark(asText(member?.mark), new Set(store.members.map((row) => asText(row.data.mark))));
    view.show({ current: store.change({ add: [{ ...member, mark }], after: view.current })[0] });
    byId("mark").focus();
  };
  byId("remove").onclick = onFirstClick(() => view.current !== null && store.change({ remove: new Set([view.current]) }));
  byId("result").onclick = ({ target }) => {
    if (target instanceof Element && target.closest("#enlarge, #drawing")) enlarge();
    if (target instanceof Element && target.closest("#open-chart")) openChart();
    if (target instanceof Element && target.closest("#open-capacity")) openCapacity();
  };
  store.subscribe(show, signal);
  view.subscribe(show, signal);
  results.subscribe(showFaults, signal);
  heading.subscribe(showHeadingFaults, signal);
  mountPicking(app);
  show();
}
