import { expect, test } from "vitest";
import { httpTransport } from "./http.js";

test.each(["ws", "wss"])("refuses a %s url as a fault of the config, without repeating it", (scheme) => {
  expect(() => httpTransport(`${scheme}://127.0.0.1/KEY`, () => true)).toThrow(
    expect.objectContaining({ code: "INVALID_CONFIG", message: expect.not.stringContaining("KEY") }),
  );
});
