import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { type Finding, type Measure, summarize } from "../measure.js";
import { ownChain } from "./start-up/own-chain.js";

const BENCH = fileURLToPath(new URL("..", import.meta.url));
const CLI = fileURLToPath(new URL("../../packages/cli/dist/src/main.js", import.meta.url));

const TIMED_IMPORT = `
  const [cpu, start] = [process.cpuUsage(), performance.now()];
  await import("@crosshold/core");
  const [wall, { user, system }] = [performance.now() - start, process.cpuUsage(cpu)];
  console.log(JSON.stringify({ wall, cpu: (user + system) / 1000 }));
`;

/** A fresh process, without the loader that runs the benchmarks. */
function node(...args: string[]): string {
  const env = { ...process.env, NODE_OPTIONS: "" };
  return execFileSync(process.execPath, args, { cwd: BENCH, env, encoding: "utf8" });
}

function importTime(rounds: number): Finding {
  const sample = (): { wall: number; cpu: number } =>
    JSON.parse(node("--input-type=module", "--eval", TIMED_IMPORT));
  const samples = Array.from({ length: rounds }, sample);
  const wall = summarize(samples.map((each) => each.wall));
  const from = { "wall ms": wall, "CPU ms": summarize(samples.map((each) => each.cpu)) };
  return { what: "Importing core", value: wall.median, unit: "ms", atMost: 60, from };
}

async function browserSize(): Promise<Finding> {
  const { outputFiles } = await build({
    stdin: { contents: 'export * from "@crosshold/core";', resolveDir: BENCH },
    platform: "browser",
    format: "esm",
    bundle: true,
    minify: true,
    write: false,
  });
  const code = Buffer.concat(outputFiles.map(({ contents }) => contents));
  return {
    what: "Core for a browser, minified and gzipped",
    value: gzipSync(code).length / 1000,
    unit: "kB",
    atMost: 40,
    from: { "minified kB": code.length / 1000 },
  };
}

function helpTime(rounds: number): Finding {
  const timed = (...args: string[]) => {
    const start = performance.now();
    node(...args);
    return performance.now() - start;
  };
  const pairs = Array.from({ length: rounds }, () => [timed("--eval", ""), timed(CLI, "--help")] as const);
  const [empty, help] = [summarize(pairs.map(([each]) => each)), summarize(pairs.map(([, each]) => each))];
  return {
    what: "crosshold --help, against an empty Node process",
    value: help.median / empty.median,
    unit: "×",
    atMost: 5,
    from: { "--help ms": help, "empty ms": empty },
  };
}

export const measure: Measure = async function* ({ chains, rounds }) {
  yield importTime(rounds);
  yield await browserSize();
  yield helpTime(rounds);
  for (const chain of chains) yield await ownChain(CLI, chain);
};
