import assert from "node:assert/strict";
import { test } from "node:test";
import { setImmediate as settled } from "node:timers/promises";

import { Observable } from "../../calcsheet/web/static/state/data.js";
import { Results } from "../../calcsheet/web/static/state/results.js";
import { Store } from "../../calcsheet/web/static/state/store.js";

/** It answers only when told to. A member passes if its force is under 100, and one with none spoils the request. */
class SlowServer extends Observable {
  isReachable = true;
  waiting = [];
  asked = 0;

  ask(_, { members }) {
    this.asked += members.length;
    const statuses = members.map(({ mark, F }) => ({ mark, faults: [], ok: F < 100 }));
    const answer = members.every(({ F }) => F) ? { statuses } : { faults: [{ path: [] }] };
    return new Promise((resolve) => this.waiting.push(() => resolve(answer)));
  }

  async answerAll() {
    for (; this.waiting.length; await settled()) this.waiting.shift()();
  }
}

function resultsOf(forces) {
  const members = forces.map((F, n) => ({ mark: `K${n + 1}`, F }));
  const [store, server] = [new Store({ input: { project: {}, members }, origin: {} }), new SlowServer()];
  const results = new Results(store, server);
  results.forget();
  return { store, server, results };
}

test("each member is asked about once, an edit asks about one, and its undo about none", async () => {
  const { store, server, results } = resultsOf(Array(300).fill(50));
  await server.answerAll();
  store.type(7, ["F"], 150);
  assert.equal(results.standing(7), "pending");
  await server.answerAll();
  assert.deepEqual(results.counts, { failing: 1, faulty: 0, pending: 0 });
  store.undo();
  assert.deepEqual([results.standing(7), server.asked], ["holding", 301]);
});

test("an edit does not wait for the batch that is being worked out", async () => {
  const { store, server, results } = resultsOf(Array(300).fill(50));
  server.waiting.shift()();
  await settled();
  store.type(250, ["F"], 150);
  server.waiting.pop()();
  await settled();
  assert.deepEqual([results.standing(250), results.standing(20)], ["failing", "pending"]);
});

test("an answer about earlier values is never shown for later ones", async () => {
  const { store, server, results } = resultsOf([50]);
  store.type(1, ["F"], 150);
  server.waiting.shift()();
  await settled();
  assert.equal(results.standing(1), "pending");
  await server.answerAll();
  assert.equal(results.standing(1), "failing");
});

test("a repeated mark is a fault before the server answers", async () => {
  const { store, server, results } = resultsOf([50, 50]);
  await server.answerAll();
  store.type(2, ["mark"], "K1");
  assert.deepEqual([results.standing(1), results.standing(2)], ["faulty", "faulty"]);
});

test("a member that has the request refused takes no other with it", async () => {
  const { server, results } = resultsOf([50, 0, 150]);
  await server.answerAll();
  assert.deepEqual(
    [1, 2, 3].map((id) => results.standing(id)),
    ["holding", "faulty", "failing"],
  );
});
