import assert from "node:assert/strict";
import { test } from "node:test";
import { UndoHistory } from "../../main/resources/nerode/page/history.js";
import * as model from "../../main/resources/nerode/page/sketch.js";
import { Store, typedAnswer } from "../../main/resources/nerode/page/store.js";

const AB = ["a", "b"];
const three = () => [0, 1, 2].reduce((sketch) => model.addState(sketch, model.freePlace(sketch, 2)), model.BLANK);
const spoken = (sketch) =>
  model
    .itemsOf(sketch)
    .filter(model.isStateItem)
    .map((item) => model.describeItem(sketch, item, AB));

test("deleting a state takes its arrows and keeps the others", () => {
  const sketch = [
    [0, 1],
    [0, 2],
    [2, 2],
  ].reduce((drawn, [from, to]) => model.addWords(drawn, from, to, ["a"]), three());
  const left = model.removeItems(model.toggleAccepting(sketch, ["2"]), ["1"]);
  assert.deepEqual(spoken(left), ["State q0, start. On a to q2.", "State q2, accepting. On a to q2."]);
  assert.equal(model.addState(left, { x: 0, y: 0 }).states[2].name, "q1");
});

test("a second arrow between two states joins the first", () => {
  const sketch = model.addWords(model.addWords(three(), 0, 1, ["a"]), 0, 1, ["", "a"]);
  assert.equal(model.describeItem(sketch, "0 1", AB), "Arrow from q0 to q1, on a or ε.");
});

test("a label is read without a guess", () => {
  assert.deepEqual(model.parseLabel("a, b eps", AB), ["a", "b", ""]);
  assert.deepEqual(model.parseLabel("e , x", ["e", ",", "x"]), ["e", ",", "x"]);
  assert.match(model.parseLabel("ab", AB), /write a,b/);
  assert.match(model.parseLabel("A", AB), /not in the alphabet/);
  assert.match(model.renameState(three(), 0, " q1 "), /Another state/);
});

test("random edits change no earlier value, cross to the grader whole, and can all be undone", () => {
  let seed = 1;
  const random = (below) => {
    seed = (seed * 48271) % 2147483647;
    return seed % below;
  };
  const history = new UndoHistory(three());
  const snapshots = [];
  for (let step = 0; step < 2000; step++) {
    const sketch = history.present;
    const [p, q] = [random(sketch.states.length), random(sketch.states.length)];
    const edits = [
      () => model.addState(sketch, { x: random(500), y: random(500) }),
      () => model.addWords(sketch, p, q, [["a", "b", "", "a\tb"][random(4)]]),
      () => model.bendArrow(sketch, `${p} ${q}`, random(90)),
      () => model.setStart(model.moveStates(sketch, [`${p}`], { x: 3, y: -7 }), q),
      () => model.removeItems(sketch, [sketch.states.length > 4 ? `${p}` : `${p} ${q}`]),
    ];
    snapshots.push(JSON.stringify(sketch));
    history.push(edits[random(edits.length)]());
    assert.deepEqual(model.unflatten(model.flatten(history.present, AB)), history.present);
  }
  const last = history.present;
  for (const snapshot of snapshots.toReversed()) {
    history.undo();
    assert.equal(JSON.stringify(history.present), snapshot);
  }
  for (const _ of snapshots) history.redo();
  assert.equal(history.present, last);
});

test("work is kept apart by assignment, follows a corrected pack, and is found where 1.0 left it", () => {
  const items = new Map([["nerode/HW/q2", "old"]]);
  const storage = () => ({
    length: items.size,
    key: (i) => [...items.keys()][i],
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, text) => items.set(key, text),
  });
  new Store(storage, "HW", "first").save("q1", "question", typedAnswer("a*"));
  const second = new Store(storage, "HW", "second");
  assert.deepEqual(second.load("q1", "another question"), { own: typedAnswer(""), other: typedAnswer("a*") });
  assert.equal(second.load("q1", "question").own.source, "a*");
  assert.equal(second.load("q2", "").own.source, "old");
  second.save("q2", "", typedAnswer(""));
  assert.equal(second.load("q2", "").own.source, "");
});
