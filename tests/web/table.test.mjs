import assert from "node:assert/strict";
import { test } from "node:test";

import { Store } from "../../calcsheet/web/static/state/store.js";
import { cellLabel, cellText, faultsAt, withCell } from "../../calcsheet/web/static/table/cells.js";
import { Columns } from "../../calcsheet/web/static/table/columns.js";
import { rowsText } from "../../calcsheet/web/static/table/copy.js";
import { duplicate, fillCells, pickBars, setKey, shift } from "../../calcsheet/web/static/table/edits.js";
import { updated, withBlock, withLine, withoutLine } from "../../calcsheet/web/static/table/loads.js";
import { Report } from "../../calcsheet/web/static/table/report.js";
import { Sheet } from "../../calcsheet/web/static/table/sheet.js";

const field = (key, kind = "number", rare = false) => ({ path: [key], kind, rare, name: key, choices: [] });
const common = [field("mark", "mark"), field("b"), field("note", "text", true)];
const loads = [field("name", "text"), field("F"), field("F_h")];
const TYPES = {
  post: {
    name: "Post",
    fields: [...common, field("a")],
    loads,
    starter: { mark: "P1", b: 1, a: 1, loads: [{ F: 1 }] },
  },
  slab: {
    name: "Slab",
    fields: [...common, field("span")],
    loads,
    starter: { mark: "S1", b: 1, span: 1, loads: [{ F: 1 }] },
  },
};
const post = (mark, ...forces) => ({ mark, type: "post", b: 400, loads: forces.map((F) => ({ F })) });
const ACTIONS = [...loads, field("kind", "choice"), field("wheel")];
const catalogue = new Columns(TYPES, "Type", "ru", ACTIONS);
const [column, known] = [(key) => catalogue.known.get(key), [...catalogue.known.values()]];
const named = (forces) => Object.entries(forces).map(([name, F]) => ({ name, F }));
const marks = (rows) => rows.map((row) => row.data.mark).join(" ");

/** A member is used by its first force over 100, and waits for the server if it has none. */
function sheetOf(...members) {
  const store = new Store({ input: { project: {}, members }, origin: { draft: "d", fileName: "" } });
  const force = (id) => store.member(id).loads?.[0]?.F;
  const of = (id) => force(id) && { utilization: force(id) / 100, faults: [] };
  const standing = (id) => (!force(id) ? "pending" : force(id) > 100 ? "failing" : "holding");
  const sheet = new Sheet(store, { of, standing }, new Columns(TYPES, "Type", "en", ACTIONS));
  store.subscribe(() => sheet.refresh());
  sheet.refresh();
  return { store, sheet, keys: () => sheet.columns.map(({ key }) => key).join(" ") };
}

test("the columns are the types' main keys and whatever a member has, and they stay when cleared", () => {
  const { store, keys } = sheetOf(
    { ...post("A", 1), note: "n", colour: "red", charts: ["b"] },
    { type: "slab" },
    { type: "constructor" },
  );
  assert.equal(keys(), "mark type F b a span note colour");
  store.type(1, ["note"], "");
  assert.equal(keys(), "mark type F b a span note colour");
  store.open({ input: { project: {}, members: [] }, origin: { draft: "e", fileName: "" } });
  assert.equal(keys(), "mark type F b a");
});

test("each load case has a line, and an edit reaches only its own", () => {
  const { store, sheet } = sheetOf(post("A", 10, 20), post("B", 30));
  assert.deepEqual(
    sheet.lines.map(({ row, line }) => cellText(row.data, line, column("F"))),
    ["10", "20", "30"],
  );
  fillCells(store, sheet.lines.slice(1), [column("F")], [["21"]]);
  assert.deepEqual(store.member(1).loads, [{ F: 10 }, { F: "21" }]);
  const faults = [{ path: ["loads", 1, "F"] }, { path: ["b", "inner"] }];
  assert.deepEqual(
    [0, 1].map((line) => ["F", "b"].map((key) => faultsAt(faults, store.member(1), line, column(key)).length)),
    [
      [0, 1],
      [1, 0],
    ],
  );
});

test("a cell reads back what was written, however odd the member", () => {
  const odd = [
    {},
    { F: 5 },
    { loads: [] },
    { loads: "x" },
    { loads: [7] },
    { loads: [null] },
    { b: [1] },
    { b: { x: 1 } },
    { F: 1, loads: [{ F: 2 }] },
  ];
  for (const data of odd) {
    for (const key of ["F", "b", "name"])
      assert.equal(cellText(withCell(data, 0, column(key), "9"), 0, column(key)), "9");
  }
});

test("a text keeps its other language, and a number is shown with the language's decimal sign", () => {
  assert.deepEqual(withCell({ note: { ru: "а", en: "b" } }, 0, column("note"), "в").note, { ru: "в", en: "b" });
  assert.equal(cellLabel({ b: 1.5 }, 0, column("b")), "1,5");
});

test("a block that does not fit changes nothing", () => {
  const { store, sheet } = sheetOf(post("A", 10, 20), post("B", 30));
  assert.equal(fillCells(store, sheet.lines, [column("b")], [["1"], ["2"], ["3"]]), false);
  assert.equal(fillCells(store, sheet.lines, [column("F")], [["1"], ["2"], ["3"], ["4"]]), false);
  assert.equal(store.canUndo, false);
  assert.equal(fillCells(store, sheet.lines, [column("b")], [["1"], [""], ["3"]]), true);
  assert.deepEqual(
    store.members.map((row) => row.data.b),
    ["1", "3"],
  );
});

test("an edit neither moves a sorted row nor hides a filtered one, but a new failure shows up", () => {
  const { store, sheet } = sheetOf(post("A", 120), post("B", 50), post("C", 150), post("D"));
  sheet.arrange({ sort: { by: "utilization", descending: true } });
  assert.equal(marks(sheet.rows), "C A B D");
  sheet.arrange({ failingOnly: true });
  store.type(3, ["loads", 0, "F"], 10);
  store.change({ replace: new Map([[4, post("D", 130)]]) });
  assert.equal(marks(sheet.rows), "C D A");
  sheet.arrange({});
  assert.equal(marks(sheet.rows), "D A");
});

test("marks sort by their numbers, and a search takes look-alike letters", () => {
  const { sheet } = sheetOf(post("K10", 1), post("K9", 1), post("Б1", 1));
  sheet.arrange({ sort: { by: sheet.columns[0], descending: false }, search: "к post" });
  assert.equal(marks(sheet.rows), "K9 K10");
});

test("no action reaches a member that is filtered out", () => {
  const { sheet } = sheetOf(post("A", 120), post("B", 50), post("C", 150));
  sheet.go(2, 0, true);
  assert.equal(marks(sheet.chosen), "A B C");
  sheet.arrange({ failingOnly: true });
  sheet.arrange({ failingOnly: false });
  assert.equal(marks(sheet.chosen), "A C");
});

test("moving and copying are a step each, and the cursor stays on its member", () => {
  const { store, sheet } = sheetOf(post("K1", 1), post("K2", 1), post("K3", 1));
  for (let n = 0; n < 3; n++) shift(sheet, 1);
  assert.deepEqual([marks(store.members), sheet.line.row.id], ["K2 K3 K1", 1]);
  shift(sheet, -1);
  sheet.select([2, 1]);
  duplicate(sheet);
  assert.deepEqual([marks(store.members), marks(sheet.chosen)], ["K2 K1 K4 K5 K3", "K4 K5"]);
  store.undo();
  assert.equal(marks(store.members), "K2 K1 K3");
});

test("a key is set in every case, and not for a type that lacks it", () => {
  const { store } = sheetOf(post("A", 10, 20), { mark: "S", type: "slab" });
  assert.equal(marks(setKey(store, store.members, column("a"), "5")), "S");
  setKey(store, store.members.slice(0, 1), column("F_h"), "3");
  assert.deepEqual(store.member(1), {
    ...post("A"),
    a: "5",
    loads: [
      { F: 10, F_h: "3" },
      { F: 20, F_h: "3" },
    ],
  });
  assert.deepEqual(store.member(2), { mark: "S", type: "slab" });
});

test("a pasted case updates that of its name, and no other goes unless that is asked for", () => {
  const member = { ...post("К5"), loads: named({ A: 900, B: 800, C: 400 }) };
  const [pasted, columns] = [{ mark: "K5", loads: named({ С: 410, D: 5 }) }, ["mark", "name", "F"].map(column)];
  assert.deepEqual(updated(member, pasted, columns), { ...member, loads: named({ A: 900, B: 800, С: 410, D: 5 }) });
  assert.deepEqual(updated(member, pasted, columns, true).loads, pasted.loads);
  assert.deepEqual(updated(member, { b: 9, loads: [{}] }, [column("b")], true), { ...member, b: 9 });
});

test("cases without names go one for one only if there are as many", () => {
  const [member, columns] = [{ ...post("A"), a: 5, loads: named({ x: 1, y: 3 }) }, ["a", "F"].map(column)];
  assert.deepEqual(updated(member, post("A", 7, 8), columns), { ...post("A"), loads: named({ x: 7, y: 8 }) });
  assert.deepEqual(updated(member, post("A", 7), columns).loads, [...member.loads, { F: 7 }]);
});

test("actions are lines after the cases, and bring their columns", () => {
  const { store, sheet, keys } = sheetOf(post("A", 10));
  const { data, line } = withLine(store.member(1), 0, "crane", known);
  store.write(1, data);
  assert.match(keys(), /^mark type name kind F F_h wheel b /);
  fillCells(store, sheet.lines.slice(line), [column("wheel")], [["85"]]);
  assert.equal(fillCells(store, sheet.lines, [column("wheel")], [["85"]]), false);
  setKey(store, store.members, column("F"), "20");
  const actions = [{ kind: "crane", wheel: "85" }];
  assert.deepEqual(store.member(1), { ...post("A", "20"), actions });
  assert.deepEqual(withoutLine(store.member(1), 0, known), { mark: "A", type: "post", b: 400, actions });
  const pasted = { actions: [{ kind: "snow", F: 3 }] };
  assert.deepEqual(updated(store.member(1), pasted, ["kind", "F"].map(column)).actions, [...actions, ...pasted.actions]);
});

test("a block of loads can grow its member", () => {
  assert.deepEqual(withBlock(post("A", 1, 2), 1, [column("F")], [["5"], ["6"]], known), post("A", 1, "5", "6"));
  assert.deepEqual(withLine({ F: 1 }, 0, "", known), { data: { loads: [{ F: 1 }, {}] }, line: 1 });
});

test("a move drops a selection that is not of ticks", () => {
  const { sheet } = sheetOf(post("A", 1, 2), post("B", 1), post("C", 1));
  sheet.present([1, 2]);
  assert.equal(sheet.isOnTicked, false);
  sheet.go(1, 2);
  assert.equal(sheet.selected.size, 0);
  sheet.go(2, 2, true);
  assert.deepEqual(sheet.stretch.map(({ row, line }) => row.data.mark + line), ["A1", "B0"]);
  sheet.select([1, 2]);
  sheet.go(3, 2);
  assert.deepEqual([marks(sheet.chosen), sheet.isOnTicked], ["A B", false]);
});

test("separate members move one place each", () => {
  const { store, sheet } = sheetOf(..."ABCDE".split("").map((mark) => post(mark, 1)));
  sheet.select([1, 3]);
  shift(sheet, 1);
  assert.equal(marks(store.members), "B A D C E");
  shift(sheet, -1);
  assert.equal(marks(store.members), "A B C D E");
});

test("a report names each line and value that changed", () => {
  const words = { table_line_of_loads: "case {name}", table_quoted: "{text}" };
  Object.assign(words, { table_line_added: "+{line}", table_line_removed: "-{line}" });
  const before = { ...post("K"), loads: named({ A: 1, B: 2 }) };
  const after = { ...before, b: undefined, loads: named({ B: 2.5, C: 3 }) };
  assert.deepEqual(new Report(words, catalogue).of([{ id: 1, data: before }], [{ id: 1, data: after }]), [
    "K: -case A; case B: f 2 → 2,5; +case C (f 3); b 400 → —.",
  ]);
});

test("copied rows have a header and their marks, and hold no formula", () => {
  const text = rowsText([{ ...post("A", -1.5, 2), note: '=1+"2"' }], ["mark", "F", "note"].map(column));
  assert.equal(text, 'mark\tF\tnote\r\nA\t-1,5\t"\'=1+""2"""\r\nA\t2\t\r\n');
});

test("picking leaves a member that was edited meanwhile, and says which it could not pick for", async () => {
  const { store } = sheetOf(post("A", 1), post("B", 1), post("C", 1));
  const answers = { A: { bars: { tie: "2Ø12" } }, B: { bars: { tie: "2Ø12" } }, C: { bars: {}, said: ["too small"] } };
  const server = { isReachable: true, ask: async (_, { members }) => answers[members[0].mark] };
  const cancel = new AbortController();
  assert.equal(await pickBars(store, server, store.members, () => cancel.abort(), cancel.signal), null);
  assert.equal(store.canUndo, false);
  const edit = (done) => done === 3 && store.type(2, ["b"], "500");
  const { edited, refused } = await pickBars(store, server, store.members, edit, new AbortController().signal);
  assert.deepEqual([marks(edited), refused.map(({ said }) => said)], ["B", [["too small"]]]);
  assert.deepEqual(
    store.members.map(({ data }) => [data.tie, data.b]),
    [
      ["2Ø12", 400],
      [undefined, "500"],
      [undefined, 400],
    ],
  );
});
