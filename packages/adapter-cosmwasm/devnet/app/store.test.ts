import { expect, test } from "vitest";
import { History } from "./store.js";

function written(history, height, writes) {
  const state = history.at(height - 1);
  for (const [key, value] of Object.entries(writes)) state.set(key, value);
  return state;
}

test("a range sees a branch's writes and deletions over its own height, in either order", () => {
  const history = new History();
  history.commit(1, written(history, 1, { a: 1, c: 1, d: 1, f: 1 }));
  history.commit(2, written(history, 2, { d: 2, e: 2 }));
  const state = written(history, 2, { b: 3, c: undefined });
  const entries = [
    ["a", 1],
    ["b", 3],
    ["d", 1],
  ];
  expect([...state.entries({ from: "a", to: "f" })]).toEqual(entries);
  expect([...state.entries({ from: "a", to: "f", descending: true })]).toEqual(entries.toReversed());
});
