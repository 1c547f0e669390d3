import { compactToU8a } from "@polkadot/util";
import type { Runtime } from "./runtime.js";
import { concat, fromHex, type Hex, hashOf, Reader, toHex, uint, vector } from "./scale.js";
import { Archive, Overlay, type State } from "./state.js";

const NO_HASH = new Uint8Array(32);
/** With no consensus, no header has a digest. */
const NO_DIGEST = vector([]);
const CODE_KEY = toHex(Buffer.from(":code"));

export interface Block {
  readonly hash: Hex;
  readonly height: number;
  /** In Unix milliseconds. */
  readonly time: number;
  /** As JSON-RPC gives it. */
  readonly header: object;
  readonly extrinsics: readonly Hex[];
  readonly state: State;
}

/** A block that is being filled. */
export interface Draft {
  /** Adds an extrinsic, or leaves the block as it was and returns the `TransactionValidityError`. */
  push(extrinsic: Buffer): Buffer | undefined;
  seal(): Block;
}

/** The first state of a chain on which each of `accounts`, a public key, holds `balance`. */
export function genesisState(runtime: Runtime, accounts: Uint8Array[], balance: bigint): Overlay {
  const state = new Overlay(new Archive().at(0));
  state.changes.set(CODE_KEY, runtime.code);
  runtime.call(state, "DevnetApi_build_genesis", concat(vector(accounts), uint(balance, 16)));
  return state;
}

/** One line of blocks, with no forks, and the state after each. */
export class Chain {
  readonly #runtime: Runtime;
  readonly #archive = new Archive();
  readonly #byHeight: Block[] = [];
  readonly #byHash = new Map<string, Block>();
  head: Block;
  finalized: Block;

  constructor(runtime: Runtime, genesis: Overlay) {
    this.#runtime = runtime;
    const stateRoot = fromHex(hashOf(concat(...genesis.keys("0x").map((key) => genesis.get(key) ?? []))));
    this.head = this.#append(concat(NO_HASH, compactToU8a(0), stateRoot, NO_HASH, NO_DIGEST), genesis, 0, []);
    this.finalized = this.head;
  }

  find(hashOrHeight: string | number): Block | undefined {
    return typeof hashOrHeight === "number" ? this.#byHeight[hashOrHeight] : this.#byHash.get(hashOrHeight);
  }

  /** Calls the runtime on a block's state, and discards what it writes. */
  call(name: string, input?: Uint8Array, block = this.head): Buffer {
    return this.#runtime.call(new Overlay(block.state), name, input);
  }

  /** Starts the next block, whose clock reads `time`. */
  draft(time: number): Draft {
    const { hash, height, state: parent } = this.head;
    const state = new Overlay(parent);
    const extrinsics: Hex[] = [];
    const push = (extrinsic: Buffer) => {
      const attempt = new Overlay(state);
      const result = new Reader(this.#runtime.call(attempt, "BlockBuilder_apply_extrinsic", extrinsic));
      if (result.u8()) return result.take();
      state.apply(attempt.changes);
      extrinsics.push(toHex(extrinsic));
      return undefined;
    };

    const header = concat(fromHex(hash), compactToU8a(height + 1), NO_HASH, NO_HASH, NO_DIGEST);
    this.#runtime.call(state, "Core_initialize_block", header);
    const clock = vector([concat(Buffer.from("timstap0"), compactToU8a(8), uint(time, 8))]);
    const inherents = new Reader(
      this.#runtime.call(new Overlay(state), "BlockBuilder_inherent_extrinsics", clock),
    );
    for (const body of inherents.vector(inherents.bytes)) push(concat(compactToU8a(body.length), body));

    const seal = () => {
      this.head = this.#append(
        this.#runtime.call(state, "BlockBuilder_finalize_block"),
        state,
        time,
        extrinsics,
      );
      return this.head;
    };
    return { push, seal };
  }

  #append(encodedHeader: Buffer, { changes }: Overlay, time: number, extrinsics: Hex[]): Block {
    const fields = new Reader(encodedHeader);
    const header = {
      parentHash: toHex(fields.take(32)),
      number: `0x${fields.compact().toString(16)}`,
      stateRoot: toHex(fields.take(32)),
      extrinsicsRoot: toHex(fields.take(32)),
      digest: { logs: [] },
    };
    const height = Number(header.number);
    this.#archive.record(height, changes);
    const block = {
      hash: hashOf(encodedHeader),
      height,
      time,
      header,
      extrinsics,
      state: this.#archive.at(height),
    };
    this.#byHeight.push(block);
    this.#byHash.set(block.hash, block);
    return block;
  }
}
