import type { AdapterContext } from "../adapter/adapter.js";
import type { Connection } from "../adapter/connection.js";
import type { Settings } from "../config/validate.js";
import { CrossholdError, isCrossholdError } from "../errors.js";
import type { Head } from "../model/escrow.js";
import { quoted } from "../model/quoted.js";
import { firstToAnswer } from "./first-to-answer.js";
import { Node } from "./node.js";
import { rateLimited, requireHeight, setbackOf } from "./setback.js";

/** A node that asks for a longer pause than this is a worse hope than one that has just failed. */
const SHORT_PAUSE = 10_000;

/**
 * A backend's nodes. Every call goes whole to the one in use, until that fails. Nothing is tried twice here:
 * the caller knows whether that is safe, and its next try goes to the next node.
 */
export class Nodes {
  /** The highest block that any node has shown. No node takes over before it has reached it. */
  height = 0;
  /** Told of each node that takes over. */
  onChange: (connection: Connection) => void = () => {};
  readonly #name: string;
  readonly #context: AdapterContext;
  readonly #all: readonly Node[];
  #chain: string | undefined;
  /** The index of the node that is in use, or was last. */
  #index = -1;
  #inUse: Connection | undefined;
  #choosing: Promise<Connection> | undefined;
  #breaks = 0;

  constructor({ name, adapter, nodes, chain }: Settings, context: AdapterContext) {
    this.#name = name;
    this.#context = context;
    this.#chain = chain;
    this.#all = nodes.map(
      ({ options, limit }) =>
        new Node(context.clock, limit, async (signal) => {
          const connection = await adapter.connect(options, { ...context, chain: this.#chain, signal });
          this.#chain ??= connection.chain;
          if (connection.chain === this.#chain) return connection;
          await connection.close();
          throw new CrossholdError(
            "WRONG_CHAIN",
            `The node of backend "${name}" is on ${quoted(connection.chain)}, not "${this.#chain}". Correct its url, or its chain.`,
          );
        }),
    );
  }

  get several(): boolean {
    return this.#all.length > 1;
  }

  /** Runs `call` on the node in use, and leaves that node if it fails with `NETWORK`. */
  async use<T>(call: (connection: Connection) => Promise<T>): Promise<T> {
    const connection = this.#inUse ?? (await this.#choose());
    try {
      return await call(connection);
    } catch (error) {
      if (!isCrossholdError(error, "NETWORK")) throw error;
      const setback = setbackOf(error);
      if (setback?.name !== "RateLimitError") this.#breaks++;
      if (!this.several) throw error;
      this.leave(connection, error);
      // The pause is this node's alone, and the next try goes to another.
      throw setback?.pause ? rateLimited(setback.message, 0) : error;
    }
  }

  /** Calls that fail together move on by one node, not by one each. */
  leave(connection: Connection, cause: unknown): void {
    if (!this.several || connection !== this.#inUse) return;
    this.#inUse = undefined;
    this.#breaks++;
    this.#failed(this.#index, cause);
  }

  /**
   * Gives a test of whether every call from now on has gone to one node, as far as can be told.
   * After a failure or a lag, even the same url may lead to another.
   */
  stay(): () => boolean {
    const breaks = this.#breaks;
    return () => breaks === this.#breaks;
  }

  /** The newest block of the node in use, which counts as lagging if that is below `height`. */
  headSince(height: number): Promise<Head> {
    return this.use(async (connection) => requireHeight(await connection.head({ final: false }), height));
  }

  async close(): Promise<void> {
    await Promise.all(this.#all.map((node) => node.close()));
  }

  #choose(): Promise<Connection> {
    const after = this.#index + 1;
    const tasks = this.#all.map((_, step) => () => this.#examine((after + step) % this.#all.length));
    this.#choosing ??= firstToAnswer(this.#context.clock, tasks).then(
      ({ index, connection }) => {
        this.#choosing = undefined;
        this.#index = index;
        this.#inUse = connection;
        this.onChange(connection);
        return connection;
      },
      ({ errors }: AggregateError) => {
        this.#choosing = undefined;
        throw errors.sort((a, b) => rank(a) - rank(b))[0];
      },
    );
    return this.#choosing;
  }

  async #examine(index: number): Promise<{ index: number; connection: Connection }> {
    const node = this.#all[index] as Node;
    const { obstacle } = node;
    if (obstacle) throw obstacle;
    try {
      const connection = await node.open();
      if (this.#index >= 0) requireHeight(await connection.head({ final: false }), this.height);
      return { index, connection };
    } catch (error) {
      this.#failed(index, error);
      throw error;
    }
  }

  #failed(index: number, cause: unknown): void {
    this.#all[index]?.note(cause);
    if (!this.several || isCrossholdError(cause, "CLOSED")) return;
    const message = isCrossholdError(cause, "WRONG_CHAIN")
      ? "a node is on the wrong chain, and will not be used"
      : "a node failed; trying the next";
    this.#context.logger.warn({ backend: this.#name, node: `url.${index}`, cause }, message);
  }
}

/** Where every node fails, the caller hears of its own fault, or else of the failure that may pass soonest. */
function rank(error: unknown): number {
  if (isCrossholdError(error, "INVALID_CONFIG", "CLOSED")) return -1;
  if (isCrossholdError(error, "NETWORK")) return setbackOf(error)?.pause ?? SHORT_PAUSE;
  return isCrossholdError(error, "WRONG_CHAIN") ? Number.MAX_VALUE : Number.MAX_SAFE_INTEGER;
}
