import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import test from "node:test";

import { DraftWriter, fromFirstFormat, inputOf } from "../../calcsheet/web/static/drafts/format.js";

const sample = (format) => JSON.parse(readFileSync(new URL(`../stored/drafts/format-${format}.json`, import.meta.url)));
const building = (count) => Array.from({ length: count }, (_, n) => ({ mark: `K${n}` }));

test("each draft of the first format comes through whole, and counts as unsaved", () => {
  for (const [source, record] of Object.entries(sample(1))) {
    const draft = fromFirstFormat(source, record, "key");
    assert.deepEqual(inputOf(draft), record.document);
    assert.deepEqual([draft.head.unsaved, draft.head.source, draft.head.place.lang], [true, source, record.lang]);
  }
});

test("a draft of the second format has its snapshot's members and its changed ones", () => {
  const { project, members } = inputOf(sample(2));
  assert.deepEqual([project.code, ...members.map(({ b }) => b)], ["26-200", 400, "half-typed"]);
});

test("a keystroke writes one member of 3,000, and no title block", async () => {
  const [writer, project, members, written] = [new DraftWriter(), { logo: "data:…" }, building(3000), []];
  const put = async (parts) => void written.push(parts);
  await writer.write({}, { project, members }, put);
  await writer.write({}, { project, members: members.map((each, n) => (n === 7 ? { b: "4" } : each)) }, put);
  assert.deepEqual(Object.keys(written[1]), ["head", "members"]);
  assert.deepEqual(written[1].members.filter((each) => typeof each === "object"), [{ b: "4" }]);
});

test("the stored members are always those of the last write that succeeded", async () => {
  let seed = 1;
  const dice = (sides) => (seed = (seed * 48271) % 2147483647) % sides;
  const [writer, stored, waiting, inputs] = [new DraftWriter(), {}, [], [{ project: {}, members: building(150) }]];
  for (let step = 0; step < 2000; step++) {
    const { project, members } = inputs.at(-1 - dice(Math.min(inputs.length, 4))); // as undo goes back
    const every = [1, 40, 150][dice(3)];
    const input = {
      project: dice(4) ? project : { code: step },
      members: members.map((member, n) => (n % every ? member : { ...member, b: step })),
    };
    inputs.push(input);
    const put = (parts) => new Promise((resolve, reject) => waiting.push({ parts, input, resolve, reject }));
    writer.write({}, input, put).catch(() => {});
    while (waiting.length && dice(3)) {
      const next = waiting.shift();
      if (dice(5)) {
        Object.assign(stored, next.parts);
        assert.deepEqual(inputOf(stored), next.input);
        next.resolve();
      } else next.reject();
      await new Promise(setImmediate);
    }
  }
});
