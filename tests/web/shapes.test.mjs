import assert from "node:assert/strict";
import { test } from "node:test";

import { valueAt } from "../../calcsheet/web/static/state/data.js";
import { edited, strays, withHeadingSpelledOut, withLoadsListed, without } from "../../calcsheet/web/static/member/shapes.js";

const field = (kind, ...path) => ({ kind, path });
const loads = { path: ["loads"], columns: [field("text", "name"), field("number", "F")] };
const references = { path: ["references"], columns: [field("text")] };
const layout = { fields: [field("number", "b"), field("text", "note"), field("text", "signatures", "chief", "name")], lists: [loads] };

test("loads at the member's level become its one case, unless it has a list", () => {
  assert.deepEqual(withLoadsListed({ b: 1, F: 2, name: "x" }, loads.columns), { b: 1, name: "x", loads: [{ F: 2 }] });
  const both = { F: 2, loads: [{ F: 3 }] };
  assert.equal(withLoadsListed(both, loads.columns), both);
  assert.deepEqual(strays(both, layout), [["F"]]);
});

test("the title block's short forms are written out", () => {
  const short = { references: "One", signatures: { chief: { ru: "О" }, checked: "П", designed: { date: "x" } } };
  assert.deepEqual(withHeadingSpelledOut(short, [references]), {
    references: ["One"],
    signatures: { chief: { name: { ru: "О" } }, checked: { name: "П" }, designed: { date: "x" } },
  });
});

test("what has no field is found at any depth", () => {
  const subject = { b: [1], bb: "", note: { ru: "а", de: "b" }, signatures: "x", loads: [{ F: 1, G: 2 }, 5] };
  assert.deepEqual(strays(subject, layout), [["bb"], ["note", "de"], ["signatures"], ["loads", 0, "G"], ["loads", 1]]);
  assert.deepEqual(strays({ loads: { F: 1 } }, layout), [["loads"]]);
});

test("any data can be typed into, and cleared of its strays, and is never changed in place", () => {
  let seed = 1;
  const pick = (items) => items[(seed = (seed * 48271) % 2147483647) % items.length];
  const keys = ["b", "note", "signatures", "chief", "name", "loads", "F", "ru", "constructor"];
  const mapping = (depth) => Object.freeze(Object.fromEntries([1, 2, 3].map(() => [pick(keys), any(depth - 1)])));
  const list = (depth) => Object.freeze([any(depth - 1), any(depth - 1)]);
  const any = (depth) => pick(depth ? [mapping, mapping, list, () => "text", () => null] : [() => 5, () => ""])(depth);
  for (let round = 0; round < 300; round++) {
    let subject = mapping(4);
    for (const path of [["b"], ["loads", 0, "F"], ["signatures", "chief", "name"]]) {
      assert.equal(valueAt(edited(subject, path, "7"), path), "7");
    }
    for (let left = strays(subject, layout).length; left > 0; left--) {
      const [stray] = strays(subject, layout);
      if (stray) subject = without(subject, stray);
    }
    assert.deepEqual(strays(subject, layout), []);
  }
});
