import { expect, test, vi } from "vitest";
import { JsonOutput } from "./json.js";

function written(act) {
  const write = vi.spyOn(process.stdout, "write").mockReturnValue(true);
  act(JsonOutput.askedFor(["--json"]));
  const text = write.mock.calls.map(([chunk]) => chunk).join("");
  write.mockRestore();
  return JSON.parse(text);
}

test("a stream with no items is an empty array", () => {
  expect(written((json) => json.endItems())).toEqual([]);
});

test("a failure in mid-stream is the array's last item", () => {
  const value = written((json) => {
    json.item({ amount: 2n ** 64n, key: "\u{e0041}" });
    json.finish({ error: { code: "NETWORK" } });
  });
  expect(value).toEqual([
    { amount: "18446744073709551616", key: "\u{e0041}" },
    { error: { code: "NETWORK" } },
  ]);
});
