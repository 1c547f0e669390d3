import type { Node } from "../chains/start-node.js";
import type { News, Supervisor } from "./client/supervisor.js";
import type { Network } from "./faults/network.js";
import { KINDS, type Kind, type Mishap } from "./plan/mishaps.js";
import type { Witness } from "./witness/witness.js";

/** How far behind a lagging node starts. It then stands still while the chain goes on. */
const LAG_BLOCKS = 3;
/** How many blocks pass at once for a client that waits for a transaction's last block. */
const HURRY_BLOCKS = 48;
/** Each step of the clock must be longer than a busy machine takes to make it. */
const CLOCK_STEP = 60;

export interface Stage {
  readonly node: Node;
  readonly network: Network;
  readonly witness: Witness;
  readonly clients: readonly Supervisor[];
  readonly mishaps: readonly Mishap[];
  readonly near: number;
  /** The height before the run. */
  readonly start: number;
  /** Whether a client that is stuck may be waiting for blocks. */
  readonly mortal: boolean;
}

/** Brings on the planned faults and moves the chain's clock, as the clients get on. */
export class Conductor {
  /** How often each kind of fault has really struck. */
  readonly struck = Object.fromEntries(KINDS.map((kind) => [kind, 0])) as Record<Kind, number>;
  readonly #stage: Stage;
  readonly #waiting = new Set<Supervisor>();
  #signatures = 0;
  #clock: Promise<void> = Promise.resolve();
  #hurrying = false;

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  async hear(client: Supervisor, news: News): Promise<void> {
    const { mishaps, clients, near, mortal } = this.#stage;
    if (news === "killed") this.struck.kill++;
    if (news === "signed") {
      this.#signatures++;
      const due = mishaps.filter(({ after }) => after === this.#signatures);
      await Promise.all(due.map((mishap) => this.#bringOn(mishap, client)));
    }
    if (news === "waiting" && !this.#waiting.has(client) && this.#waiting.add(client).size === clients.length)
      await this.#makeBlock(near);
    if (news === "stuck" && mortal && !this.#hurrying) {
      this.#hurrying = true;
      for (let block = 0; block < HURRY_BLOCKS; block++) await this.#makeBlock();
      this.#hurrying = false;
    }
  }

  /** Ends once the chain is left alone. */
  async rest(): Promise<void> {
    while (this.#hurrying) await this.#clock;
    await this.#clock;
  }

  async #bringOn(mishap: Mishap, client: Supervisor): Promise<void> {
    const { network, witness, start } = this.#stage;
    const count = () => void this.struck[mishap.kind]++;
    if (mishap.kind === "lag") {
      const behind = async () => witness.laggard(Math.max(start, (await witness.height()) - LAG_BLOCKS));
      await network.lag(mishap, behind, count);
    } else if (mishap.kind === "kill") {
      // The client has just signed, so the kill comes around its broadcast.
      setTimeout(() => client.kill(), mishap.size * 20);
    } else {
      network.arm(mishap, count);
    }
  }

  #makeBlock(after = 0): Promise<void> {
    const { node } = this.#stage;
    this.#clock = this.#clock.then(async () => node.setTime(Math.max(after, await node.time()) + CLOCK_STEP));
    return this.#clock;
  }
}
