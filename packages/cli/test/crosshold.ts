import { spawn } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, expect, vi } from "vitest";

const MAIN = fileURLToPath(new URL("../dist/src/main.js", import.meta.url));

/** A scratch folder, and the built command running in it. Both are gone after the file's tests. */
export function sandbox() {
  const dir = mkdtempSync(join(tmpdir(), "crosshold-cli-"));
  const running = new Set<ReturnType<typeof start>>();
  afterAll(async () => {
    for (const { child } of running) child.kill();
    await Promise.all([...running].map(({ done }) => done));
    rmSync(dir, { recursive: true, force: true });
  });

  function start(args: string[], nodeArgs: string[] = []) {
    // CI and FORCE_COLOR make many libraries paint a pipe.
    const env = { ...process.env, CI: "true", FORCE_COLOR: "1" };
    const child = spawn(process.execPath, [...nodeArgs, MAIN, ...args], { cwd: dir, env });
    const output = { stdout: "", stderr: "" };
    for (const name of ["stdout", "stderr"] as const) {
      child[name].setEncoding("utf8").on("data", (text) => {
        output[name] += text;
      });
    }
    const done = new Promise<typeof output & { status: number | null }>((resolve) =>
      child.on("close", (status) => resolve({ ...output, status })),
    );
    const shows = (pattern: RegExp) =>
      eventually(() => expect(output.stdout + output.stderr).toMatch(pattern));
    const started = { child, output, done, shows };
    running.add(started);
    return started;
  }

  const run = (...args: string[]) => start(args).done;

  /** Parsing the whole of standard output also checks that it is exactly one value. */
  async function json(...args: string[]) {
    const { status, stdout, stderr } = await run(...args, "--json");
    expect(status, stdout + stderr).toBe(0);
    return JSON.parse(stdout);
  }

  async function failure(...args: string[]) {
    const { status, stdout } = await run("--json", ...args);
    return { status, ...JSON.parse(stdout).error };
  }

  function save(name: string, content: string | Uint8Array | object) {
    const plain = typeof content === "string" || content instanceof Uint8Array;
    writeFileSync(join(dir, name), plain ? content : JSON.stringify(content));
    return name;
  }

  return { dir, start, run, json, failure, save };
}

export const eventually = <T>(check: () => T) => vi.waitFor(check, { timeout: 90_000, interval: 25 });
