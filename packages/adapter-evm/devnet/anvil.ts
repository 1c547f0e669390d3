import { type ChildProcess, spawn } from "node:child_process";
import { createRequire } from "node:module";
import { CrossholdError } from "@crosshold/core";

/** A running anvil. */
export interface Anvil {
  readonly url: string;
  stop(): Promise<void>;
}

const HOST = "127.0.0.1";
const START_TIMEOUT = 60_000;
/** Ends anvil when its own input closes, which happens however this process dies: even by SIGKILL. */
const WATCHDOG = `
  process.on("SIGINT", () => {});
  process.stdin.on("close", () => { try { process.kill(+process.argv[1], "SIGKILL"); } catch {} }).resume();`;

/** Starts anvil on 127.0.0.1. Without a `port`, the system picks a free one as anvil binds it. */
export async function startAnvil({
  port = 0,
  args = [],
}: {
  port?: number;
  args?: readonly string[];
} = {}): Promise<Anvil> {
  if (!Number.isInteger(port) || port < 0 || port > 65_535) {
    throw new CrossholdError("INVALID_INPUT", "A port is a whole number from 1 to 65535.");
  }
  // Like a full node, it keeps recent states only. Otherwise it would write old ones to the home folder.
  const history = args.includes("--prune-history") ? [] : ["--prune-history", "128"];
  const anvil = spawn(findBinary(), ["--host", HOST, "--port", String(port), ...history, ...args], {
    stdio: ["ignore", "pipe", "pipe"],
  });
  const watchdog = spawn(process.execPath, ["-e", WATCHDOG, String(anvil.pid)], {
    stdio: ["pipe", "ignore", "ignore"],
    env: { ...process.env, NODE_OPTIONS: "" },
  });
  anvil.once("close", () => watchdog.kill("SIGKILL"));
  const ended = Promise.all([closed(anvil), closed(watchdog)]);
  const stop = async () => {
    anvil.kill("SIGKILL");
    await ended;
  };

  try {
    const url = `http://${HOST}:${await boundPort(anvil, port)}`;
    // An answer shows that it is ready. Nobody reads its log from here on.
    const reply = await fetch(url, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify({ jsonrpc: "2.0", id: 1, method: "anvil_setLoggingEnabled", params: [false] }),
      signal: AbortSignal.timeout(START_TIMEOUT),
    });
    await reply.json();
    return { url, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

const closed = (child: ChildProcess) =>
  new Promise((resolve) => child.once("close", resolve).once("error", resolve));

/** The binary itself: the package's wrapper is slow to start, and exits 0 when anvil fails. */
function findBinary(): string {
  const platform = `${process.platform}-${process.arch === "x64" ? "amd64" : process.arch}`;
  const file = process.platform === "win32" ? "anvil.exe" : "anvil";
  try {
    const wrapper = createRequire(import.meta.url).resolve("@foundry-rs/anvil/package.json");
    return createRequire(wrapper).resolve(`@foundry-rs/anvil-${platform}/bin/${file}`);
  } catch (cause) {
    throw new CrossholdError(
      "UNSUPPORTED",
      `The EVM devnet needs anvil's binary for ${platform}. Run: npm install --save-dev @foundry-rs/anvil`,
      { cause },
    );
  }
}

function boundPort(anvil: ChildProcess, port: number): Promise<string> {
  let timer: NodeJS.Timeout;
  return new Promise<string>((resolve, reject) => {
    const fail = (reason: string) =>
      reject(
        /already in use|os error 10048/i.test(reason)
          ? new CrossholdError("INVALID_INPUT", `Port ${port} is taken. Choose another, or leave it out.`)
          : new CrossholdError("INTERNAL", `anvil did not start: ${reason.trim()}`),
      );
    let output = "";
    let errors = "";
    timer = setTimeout(fail, START_TIMEOUT, "it opened no port in time.");
    anvil.stdout?.on("data", (chunk) => {
      output = (output + chunk).slice(-4096);
      const bound = /Listening on [\d.]+:(\d+)\s/.exec(output)?.[1];
      if (bound) resolve(bound);
    });
    anvil.stderr?.on("data", (chunk) => {
      errors = (errors + chunk).slice(-4096);
    });
    anvil.once("error", (error) => fail(error.message));
    anvil.once("close", (code, signal) => fail(errors || `it ended with ${code ?? signal}.`));
  }).finally(() => clearTimeout(timer));
}
