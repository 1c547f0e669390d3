import { once } from "node:events";
import { request } from "node:http";
import { afterAll, expect, test } from "vitest";
import { startExample } from "./browser.js";

const example = await startExample();
afterAll(example.stop);

/** `fetch` would tidy the path, and would not send another Host. */
async function statusOf(method: string, path: string, headers = {}) {
  const [response] = await once(request(example.url, { method, path, headers }).end(), "response");
  return response.resume().statusCode;
}

test("it serves its own files and no others", async () => {
  for (const path of ["/", "/?chain=ink", "/main.js"]) expect(await statusOf("GET", path)).toBe(200);
  for (const path of ["/main.tsx", "/package.json", "/../package.json", "/%2e%2e/main.ts", "/devnets/evm"]) {
    expect(await statusOf("GET", path)).toBe(404);
  }
  expect(await statusOf("POST", "/devnets/constructor")).toBe(404);
});

test("it refuses another Host or Origin", async () => {
  expect(await statusOf("GET", "/", { host: "other.example" })).toBe(403);
  expect(await statusOf("POST", "/devnets/evm", { origin: "http://other.example" })).toBe(403);
});

test("a devnet starts once, on demand, and stops with the server", async () => {
  const start = async () => (await fetch(`${example.url}devnets/evm`, { method: "POST" })).json();
  const [first, second] = await Promise.all([start(), start()]);
  expect(second.buyer.url).toBe(first.buyer.url);
  await fetch(first.buyer.url);

  expect(await example.stop()).toBe(0);
  await expect(fetch(first.buyer.url)).rejects.toThrow();
});
