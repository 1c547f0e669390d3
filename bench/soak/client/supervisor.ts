import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import type { BackendConfig } from "@crosshold/core";
import type { ChainName } from "../../chains/chains.js";
import type { Deal } from "../plan/deal.js";
import type { Deadlines } from "../plan/deals.js";

/** All that a client is given, in each of its lives. */
export interface Brief extends Deadlines {
  readonly chain: ChainName;
  /** By address. */
  readonly backends: Record<string, BackendConfig>;
  readonly deals: readonly Deal[];
  readonly journal: string;
  readonly breakRetry: boolean;
}

export type News =
  | "listening"
  | "signed"
  /** Nothing more has to come before the near deadline. */
  | "waiting"
  /** An outcome will not settle. */
  | "stuck"
  | "killed";

/** Runs one client process, and starts it again each time that it is killed. */
export class Supervisor {
  readonly #brief: Brief;
  #child: ChildProcess | undefined;

  constructor(brief: Brief) {
    this.#brief = brief;
  }

  /** Ends when the client has done all its deals and has exited by itself, or else when `signal` aborts. */
  async run(hear: (news: News) => void, signal: AbortSignal): Promise<void> {
    signal.addEventListener("abort", () => this.kill());
    while (!signal.aborted) {
      const child = fork(new URL("./process.ts", import.meta.url), { serialization: "advanced" });
      this.#child = child;
      child.on("message", (news: News) =>
        news === "listening" ? child.send(this.#brief, () => {}) : hear(news),
      );
      const [code, cause] = await once(child, "exit");
      if (code === 0 || signal.aborted) return;
      if (!child.killed) throw new Error(`A client ended with ${code ?? cause}.`);
      hear("killed");
    }
  }

  kill(): void {
    this.#child?.kill("SIGKILL");
  }
}
