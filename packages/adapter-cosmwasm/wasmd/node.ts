import { spawn } from "node:child_process";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { CrossholdError } from "@crosshold/core";
import type { Devnet } from "@crosshold/core/adapter";
import { build } from "./build.mjs";
import { prepareHome } from "./home.js";

/** A wasmd on a manual clock, which makes blocks only for transactions. */
export interface WasmdNode extends Pick<Devnet, "time" | "setTime" | "pause" | "resume" | "stop"> {
  readonly url: string;
}

/** Starts a new chain with the devnet's accounts, in a temporary folder. It ends with this process. */
export async function startNode(version: string): Promise<WasmdNode> {
  const { wasmd, signer } = build(version);
  const home = await mkdtemp(join(tmpdir(), "wasmd-"));
  const removeHome = () => rm(home, { recursive: true, force: true });
  const { url, grpc } = await prepareHome(wasmd, home).catch(async (error) => {
    await removeHome();
    throw error;
  });

  // The signer starts wasmd, and kills it when its own input closes.
  const child = spawn(signer, [home, url, grpc, wasmd, "start", "--home", home], {
    // A node this small has memory to spare, and tests compete with its collector for the CPU.
    env: { HOME: home, GOGC: "400" },
    detached: true,
  });
  let log = "";
  child.stderr.on("data", (text) => {
    log = (log + text).slice(-8_000);
  });
  child.stdin.on("error", () => {}); // A signer that has gone is reported by `acknowledged`.
  child.on("exit", (_, signal) => {
    // A signer that was killed has left wasmd behind, in its process group.
    if (signal && child.pid) process.kill(-child.pid, "SIGKILL");
  });
  const closed = new Promise((resolve) => child.on("close", resolve)).then(removeHome);

  const replies = createInterface(child.stdout)[Symbol.asyncIterator]();
  async function acknowledged() {
    if (!(await replies.next()).done) return;
    await closed;
    throw new CrossholdError("NETWORK", `wasmd ${version} has stopped. The end of its log:\n${log}`);
  }
  function command(line: string) {
    child.stdin.write(`${line}\n`);
    return acknowledged();
  }
  async function time() {
    const { result } = await (await fetch(`${url}/status`)).json();
    return Math.floor(Date.parse(result.sync_info.latest_block_time) / 1_000);
  }

  await acknowledged();
  return {
    url,
    time,
    async setTime(to) {
      const now = await time();
      if (!Number.isSafeInteger(to) || to < now) {
        throw new RangeError(`The clock moves only forward, in whole seconds. It is at ${now}.`);
      }
      await command(`time ${to}`);
    },
    pause: () => command("pause"),
    resume: () => command("resume"),
    async stop() {
      child.stdin.end();
      await closed;
    },
  };
}
