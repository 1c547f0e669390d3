import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, onTestFinished, test } from "vitest";
import { startAnvil } from "./anvil.js";

const answers = (url) =>
  fetch(url).then(
    () => true,
    () => false,
  );

test("refuses a port that is taken, and frees its own when stopped", async () => {
  const anvil = await startAnvil();
  onTestFinished(anvil.stop);
  await expect(startAnvil({ port: Number(new URL(anvil.url).port) })).rejects.toThrow(/Port \d+ is taken/);
  expect(await answers(anvil.url)).toBe(true);
  await anvil.stop();
  expect(await answers(anvil.url)).toBe(false);
});

test("reports anvil's own reason for not starting", async () => {
  await expect(startAnvil({ args: ["--no-such-flag"] })).rejects.toThrow(/no-such-flag/);
});

test("ends when the process that started it is killed", async () => {
  const module = new URL("../dist/devnet/anvil.js", import.meta.url);
  const script = `const { startAnvil } = await import("${module}"); console.log((await startAnvil()).url)`;
  const parent = spawn(process.execPath, ["--input-type=module", "-e", script]);
  const url = String(await once(parent.stdout, "data")).trim();
  expect(await answers(url)).toBe(true);
  parent.kill("SIGKILL");
  await expect.poll(() => answers(url), { timeout: 30_000 }).toBe(false);
});
