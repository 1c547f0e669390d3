import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

/** Runs the example as `pnpm example web` does. */
export async function startExample() {
  const script = fileURLToPath(new URL("../../../scripts/example.mjs", import.meta.url));
  const child = spawn(process.execPath, [script, "web"], { stdio: ["ignore", "pipe", "inherit"] });
  const exited = once(child, "exit");
  const [output] = await Promise.race([once(child.stdout, "data"), exited]);
  const url = /http:\S+/.exec(String(output))?.[0];
  if (!url) throw new Error(`The example printed no URL: ${output}`);
  return {
    url,
    /** Interrupts it, and returns its exit status. */
    async stop() {
      child.kill("SIGINT");
      return (await exited)[0];
    },
  };
}

/** The Chromium on PATH, kept off the network. */
export function launchChromium() {
  const executablePath = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)))
    .find(existsSync);
  if (!executablePath) throw new Error("There is no chromium on PATH. Install it.");
  const off = ["gpu", "quic", "background-networking", "component-update", "sync"];
  return chromium.launch({
    executablePath,
    args: ["--no-first-run", ...off.map((what) => `--disable-${what}`)],
  });
}
