import { afterAll, expect, test } from "vitest";
import { serve } from "./server.js";

const server = await serve({ health: () => ({}) }, 0);
const url = `http://127.0.0.1:${server.address().port}`;
afterAll(() => server.close().closeAllConnections());

test.each([
  ["http://127.0.0.1:5173", true],
  ["http://localhost:3000", true],
  ["http://localhost.example", false],
  ["null", false],
])("a page at %s may call it from a browser: %s", async (origin, allowed) => {
  const headers = { origin };
  const preflight = await fetch(url, { method: "OPTIONS", headers });
  const call = await fetch(url, { method: "POST", headers, body: '{"id":1,"method":"health"}' });

  expect(preflight.status).toBe(204);
  expect(preflight.headers.get("access-control-allow-headers")).toBe(allowed ? "content-type" : null);
  for (const response of [preflight, call]) {
    expect(response.headers.get("access-control-allow-origin")).toBe(allowed ? origin : null);
  }
});
