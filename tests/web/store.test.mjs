import assert from "node:assert/strict";
import { test } from "node:test";

import { freeMark, withValue } from "../../calcsheet/web/static/state/data.js";
import { Store } from "../../calcsheet/web/static/state/store.js";
import { View } from "../../calcsheet/web/static/state/view.js";

const opening = (marks, draft = "a") => ({
  input: { project: {}, members: [...marks].map((mark) => ({ mark, loads: [{ F: 1 }] })) },
  origin: { draft, fileName: `${draft}.yaml` },
});
const marks = (store) => store.members.map((row) => row.data.mark).join("");

test("an empty value takes its key away, and nothing is changed in place", () => {
  const member = Object.freeze({ b: 1, loads: [{ F: 1 }], signatures: { checked: { name: "N" } } });
  assert.deepEqual(withValue(member, ["signatures", "checked", "name"], ""), { b: 1, loads: [{ F: 1 }] });
  assert.deepEqual(withValue(member, ["loads", 0, "F"], "").loads, [{}]);
  assert.equal(withValue(member, ["F_h"], 0).F_h, 0);
  assert.deepEqual(member.loads, [{ F: 1 }]);
  assert.equal(freeMark("K1", new Set(["K1", "K2"])), "K3");
});

test("undo goes back one change at a time, and redo forward", () => {
  const store = new Store(opening("ABC"));
  store.type(1, ["b"], "400");
  store.change({ remove: new Set([2]) });
  store.type(3, ["b"], "500");
  store.undo();
  store.undo();
  assert.deepEqual([marks(store), store.member(1).b, store.member(2).mark], ["ABC", "400", "B"]);
  store.redo();
  store.redo();
  assert.deepEqual([marks(store), store.member(3).b, store.canRedo], ["AC", "500", false]);
});

test("typing in one field is one step, until the field is left", () => {
  const store = new Store(opening("A"));
  for (const text of ["4", "40"]) store.type(1, ["b"], text);
  store.seal();
  store.type(1, ["b"], "400");
  store.undo();
  assert.equal(store.member(1).b, "40");
  store.undo();
  assert.deepEqual([store.member(1).b, store.canUndo, store.unsaved], [undefined, false, false]);
});

test("a change that changes nothing is no step", () => {
  const store = new Store(opening("AB"));
  store.type(1, ["mark"], "A");
  store.type(1, ["b"], "");
  store.move(new Set([1]), 2);
  store.change({ replace: new Map([[99, {}]]) });
  assert.deepEqual([store.canUndo, store.unsaved], [false, false]);
});

test("members move and are added where asked, and keep their ids", () => {
  const store = new Store(opening("ABCD"));
  store.move(new Set([2, 4]), 1);
  assert.equal(marks(store), "BDAC");
  assert.deepEqual(store.change({ add: [{ mark: "E" }], after: 4 }), [5]);
  store.move(new Set([2]), null);
  assert.equal(marks(store), "DEACB");
  store.arrange([1, 2, 3]);
  assert.deepEqual(store.members.map((row) => row.id), [1, 2, 3, 4, 5]);
});

test("each document knows whether it is saved, through opening and undo", () => {
  const store = new Store(opening("A"));
  store.type(1, ["b"], "1");
  const written = store.state;
  store.type(1, ["b"], "12");
  store.markSaved(written);
  assert.equal(store.unsaved, true);
  store.open(opening("XY", "other"));
  assert.deepEqual([store.unsaved, store.state.origin.fileName], [false, "other.yaml"]);
  store.undo();
  assert.deepEqual([store.unsaved, store.member(1).b, store.state.origin.draft], [true, "12", "a"]);
});

test("the view follows a removed member to its neighbour, and a new document to its table", () => {
  const store = new Store(opening("ABC"));
  const view = new View(store);
  view.show({ screen: "member", current: 3 });
  store.change({ remove: new Set([3]) });
  assert.equal(view.current, 2);
  store.open(opening("XY"));
  assert.deepEqual([view.screen, store.member(view.current).mark], ["table", "X"]);
});

test("any run of changes is undone and redone exactly", () => {
  let seed = 18;
  const dice = (sides) => (seed = (seed * 48271) % 2147483647) % sides;
  const store = new Store(opening("ABCDE"));
  const anyId = () => store.members[dice(store.members.length || 1)]?.id ?? 0;
  const changes = [
    () => store.type(anyId(), ["loads", 0, "F"], String(dice(900))),
    () => store.type("project", ["code"], String(dice(900))),
    () => store.change({ add: [{ mark: "N", loads: [{}] }], after: anyId() }),
    () => store.change({ remove: new Set([anyId()]) }),
    () => store.move(new Set([anyId(), anyId()]), anyId()),
    () => store.open(opening("PQR")),
  ];
  const seen = [JSON.stringify(store.state)];
  for (let step = 0; step < 300; step++) {
    changes[dice(changes.length)]();
    store.seal();
    if (JSON.stringify(store.state) !== seen.at(-1)) seen.push(JSON.stringify(store.state));
    assert.equal(new Set(store.members.map((row) => row.id)).size, store.members.length);
  }
  for (const state of seen.slice(0, -1).reverse()) assert.equal((store.undo(), JSON.stringify(store.state)), state);
  for (const state of seen.slice(1)) assert.equal((store.redo(), JSON.stringify(store.state)), state);
});
