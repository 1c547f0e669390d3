import { fork } from "node:child_process";
import { once } from "node:events";
import type { BackendConfig } from "@crosshold/core";
import type { Devnet, DevnetOptions } from "@crosshold/core/adapter";
import { CHAINS, type ChainName } from "./chains.js";

export interface Started extends Pick<Devnet, "chain" | "accounts" | "token"> {
  readonly url: string;
  readonly configs: { readonly reader: BackendConfig; readonly signers: readonly BackendConfig[] };
}

export interface Command {
  readonly method: "time" | "setTime" | "pause" | "resume";
  readonly argument: number;
}

export type Node = Devnet & { readonly url: string };

/** Starts a devnet in a process of its own, so that its work never holds up the client that is being measured. */
export async function startNode(name: ChainName, options: DevnetOptions = {}): Promise<Node> {
  const child = fork(new URL("./node-process.ts", import.meta.url), [name, JSON.stringify(options)], {
    serialization: "advanced",
  });
  const exited = once(child, "exit");
  const reply = async <T>(): Promise<T> => {
    const ended = exited.then(([code]) =>
      Promise.reject(new Error(`The ${name} devnet ended with ${code}.`)),
    );
    const [{ result }] = await Promise.race([once(child, "message"), ended]);
    return result;
  };
  let previous: Promise<unknown> = Promise.resolve();
  const ask = <T>(method: Command["method"], argument = 0): Promise<T> => {
    const answer = previous.then(() => {
      child.send({ method, argument } satisfies Command);
      return reply<T>();
    });
    previous = answer;
    return answer;
  };

  const [{ configs, ...started }, adapter] = await Promise.all([reply<Started>(), CHAINS[name].adapter()]);
  return {
    ...started,
    adapter,
    config: (account) =>
      configs.signers[started.accounts.findIndex(({ key }) => key === account?.key)] ?? configs.reader,
    time: () => ask("time"),
    setTime: (time) => ask("setTime", time),
    pause: () => ask("pause"),
    resume: () => ask("resume"),
    async stop() {
      if (child.connected) child.disconnect();
      await exited;
    },
  };
}
