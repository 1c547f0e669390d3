import type {
  Asset,
  BackendConfig,
  Capabilities,
  Cost,
  CrossholdError,
  ErrorCode,
  Transaction,
  WriteOptions,
} from "@crosshold/core";
import { type Adapter, type Devnet, type DevnetAccount, NATIVE, type Step } from "@crosshold/core/adapter";
import type { ConformanceOptions } from "../options.js";
import { check, fails, succeeds } from "../verdict.js";
import { Books } from "./books.js";
import { type Client, connect } from "./client.js";
import { draft } from "./draft.js";

/** The devnet's first eight accounts, by the part that each plays. */
const ACTORS = [
  "buyer",
  "seller",
  "arbiter",
  "stranger",
  "second arbiter",
  "third arbiter",
  "other buyer",
  "other seller",
] as const;

export type Actor = (typeof ACTORS)[number];

/** The chain under test, a client for each actor, and the books of the case that is running. */
export class Harness {
  /** Has no signer, and writes nothing. */
  reader!: Client;
  books!: Books;
  /** The chain's clock when the suite last read or set it. */
  now = 0;
  /** The largest of each unit that a dry run has given. */
  highestCost: Cost = { fee: 0n, maxFee: 0n, deposits: [], units: {}, simulated: false, warnings: [] };
  /** Whether any dry run has shown a storage deposit. */
  chargesStorage = false;
  readonly #clients = new Map<Actor, Client>();
  #cleanUps: (() => Promise<void>)[] = [];

  private constructor(
    readonly devnet: Devnet,
    readonly options: ConformanceOptions,
  ) {}

  static async start(options: ConformanceOptions): Promise<Harness> {
    const harness = new Harness(await options.start(), options);
    try {
      harness.reader = await harness.#connect(harness.devnet.config());
      for (const actor of ACTORS) {
        harness.#clients.set(actor, await harness.#connect(harness.devnet.config(harness.account(actor))));
      }
      await harness.#takeFirstCost();
      return harness;
    } catch (error) {
      await harness.stop();
      throw error;
    }
  }

  async stop(): Promise<void> {
    await Promise.allSettled([this.reader, ...this.#clients.values()].map((client) => client?.close()));
    await this.devnet.stop();
  }

  /** Readies the harness for a case, so that it does not depend on how the last one ended. */
  async begin(): Promise<void> {
    const names = new Map(ACTORS.map((actor) => [this.client(actor).address, actor]));
    this.books = new Books(this.reader.tap.connection, names);
    this.now = await this.devnet.time();
  }

  async end(): Promise<void> {
    for (const cleanUp of this.#cleanUps.splice(0).reverse()) await cleanUp();
  }

  /** Runs when the case ends, however it ends. */
  afterwards(cleanUp: () => Promise<void>): void {
    this.#cleanUps.push(cleanUp);
  }

  get capabilities(): Capabilities {
    return this.reader.backend.capabilities;
  }

  /** The asset of a case that is not about assets. */
  get usualAsset(): Asset {
    return this.capabilities.assets.includes("native") ? NATIVE : this.token;
  }

  get token(): Asset {
    check(this.devnet.token, "The backend claims tokens, so its devnet must have a `token`.");
    return this.devnet.token;
  }

  /** Seconds by which a deadline must be passed, for the chain surely to have passed it. */
  get margin(): number {
    return this.options.exactClock === false ? 60 : 1;
  }

  account(actor: Actor): DevnetAccount {
    const account = this.devnet.accounts[ACTORS.indexOf(actor)];
    check(account, `The devnet needs ${ACTORS.length} funded accounts.`);
    return account;
  }

  client(actor: Actor): Client {
    return this.#clients.get(actor) as Client;
  }

  /** A client that knows nothing of what others did, and lasts until the case ends. */
  async newClient(config: BackendConfig, adapter?: Adapter): Promise<Client> {
    const client = await this.#connect(config, adapter);
    this.afterwards(() => client.close());
    return client;
  }

  async setTime(time: number): Promise<void> {
    if (time > (await this.devnet.time())) await this.devnet.setTime(time);
    this.now = await this.devnet.time();
  }

  /** Holds blocks back until the returned function is called, or the case ends. */
  async pause(): Promise<() => Promise<void>> {
    await this.devnet.pause();
    let resumed: Promise<void> | undefined;
    const resume = () => {
      resumed ??= this.devnet.resume();
      return resumed;
    };
    this.afterwards(resume);
    return resume;
  }

  /** A write that must succeed. Its fees and storage deposits go into the books. */
  async write<T extends { readonly transactions: readonly Transaction[] }>(
    client: Client,
    what: string,
    send: (options: WriteOptions) => Promise<T>,
  ): Promise<T> {
    const quoted = new Map<string, Cost>();
    const costs: Cost[] = [];
    const onProgress: WriteOptions["onProgress"] = (progress) => {
      if (progress.stage === "quoted") quoted.set(progress.purpose, progress.cost);
      if (progress.stage === "included") costs.push(quoted.get(progress.purpose) as Cost);
    };
    const result = await succeeds(send({ onProgress }), what);
    for (const [index, { fee }] of result.transactions.entries()) {
      const cost = costs[index];
      check(
        !cost || fee <= cost.maxFee,
        `The fee for ${what} was ${fee}, above its maxFee of ${cost?.maxFee}.`,
      );
      this.books.charge(client.address, fee, cost);
    }
    return result;
  }

  /** A call that must be refused with one of `codes`, with nothing signed or sent. */
  async refuses(
    { tap }: Client,
    what: string,
    codes: ErrorCode | readonly ErrorCode[],
    call: () => Promise<unknown>,
  ): Promise<CrossholdError> {
    const before = tap.signatures + tap.broadcasts.length;
    const error = await fails(call(), codes, what);
    check(tap.signatures + tap.broadcasts.length === before, `${what} was refused only after it was signed.`);
    return error;
  }

  #connect(config: BackendConfig, adapter = this.devnet.adapter): Promise<Client> {
    return connect(adapter, config, (cost, step) => this.#noteCost(cost, step));
  }

  /** A case may force a step before any other has been dry-run, and `highestCost` must have its units by then. */
  async #takeFirstCost(): Promise<void> {
    await this.begin();
    const { input } = await draft(this);
    const estimate = this.client("buyer").backend.estimate("initiate", { ...input, fund: true });
    await succeeds(estimate, "Estimating a funded initiate");
  }

  #noteCost(cost: Cost, step: Step): void {
    this.chargesStorage ||= cost.deposits.some(({ kind }) => kind === "storage");
    if (step.purpose === "deploy") return;
    const larger = (a = 0n, b = 0n) => (a > b ? a : b);
    const { fee, maxFee, units } = this.highestCost;
    const raised = Object.entries(cost.units).map(([unit, value]) => [unit, larger(units[unit], value)]);
    this.highestCost = {
      ...this.highestCost,
      fee: larger(fee, cost.fee),
      maxFee: larger(maxFee, cost.maxFee),
      units: { ...units, ...Object.fromEntries(raised) },
    };
  }
}
