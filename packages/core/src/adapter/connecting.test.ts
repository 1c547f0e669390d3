import { expect, test, vi } from "vitest";
import { closingOnFailure } from "./connecting.js";

test("a node stays open only if the connection was made", async () => {
  const node = { close: vi.fn() };
  expect(await closingOnFailure(node, {}, async () => "open")).toBe("open");
  expect(node.close).not.toHaveBeenCalled();
  await expect(closingOnFailure(node, {}, () => Promise.reject(new Error("no")))).rejects.toThrow("no");
  expect(node.close).toHaveBeenCalledOnce();
});

test.each(["before", "while"])("a backend that closes %s its node is asked ends the wait", async (when) => {
  const backend = new AbortController();
  let close: (error: Error) => void;
  const silence = new Promise((_, reject) => {
    close = reject;
  });
  if (when === "before") backend.abort();
  const connecting = closingOnFailure({ close: () => close(new Error("closed")) }, backend, () => silence);
  backend.abort();
  await expect(connecting).rejects.toThrow("closed");
});
