import type { Terms } from "@crosshold/core";
import type { Step } from "@crosshold/core/adapter";
import { networkError, rpcErrorOf } from "@crosshold/core/rpc";
import { getBytes } from "ethers";
import { dataGas } from "./arbitrum.js";
import { tokenAbi } from "./assets.js";
import type { Call, Claim } from "./call.js";
import { type Contract, topicOf } from "./contract.js";
import { explainRevert, parseRevert, revertDataOf } from "./errors.js";
import { isNotServed, type Node, type SimulatedCall, unlessRefused } from "./node.js";
import { type Message, toRpc } from "./transaction.js";
import type { Rehearsal } from "./twin.js";
import { view } from "./view.js";

/** A transaction's gas. It needs more than it uses: refunds come at the end, and a call keeps a 64th back. */
export interface Gas {
  readonly used: bigint;
  readonly needed: bigint;
  readonly simulated: boolean;
  /** A payout would fail, and become a credit. */
  readonly credited: boolean;
}

/** Typical gas with a plain token, for a node that cannot simulate one transaction after another. */
const COMPUTED = { allowance: 47_000n, deposit: 75_000n, initiate: 100_000n, approve: 130_000n };
const CLEARED_SLOT_REFUND = 4_800n;

/** Measures gas on a node, by the most exact method that it serves. */
export class GasMeter {
  readonly #node: Node;
  readonly #contract: Contract | undefined;
  /** There, data is paid for in gas, which only `eth_estimateGas` counts. */
  readonly #arbitrum: boolean;
  #simulates = true;

  constructor(node: Node, contract: Contract | undefined, arbitrum: boolean) {
    this.#arbitrum = arbitrum;
    this.#node = node;
    this.#contract = contract;
  }

  /** A message that can run on the chain as it is. */
  async direct(from: string, message: Message): Promise<Gas> {
    const call = toRpc(from, message);
    // A deployment makes no calls and earns no refund, so it uses all that it needs.
    const [needed, run] = await Promise.all([
      this.#node.request("eth_estimateGas", call, "latest").catch(rethrowRevert),
      message.to ? this.#run(call) : undefined,
    ]);
    // Without logs, the sign of a credit is that the contract demands a payee's whole gas.
    const credited =
      run?.credited ?? (!!message.to && message.to === this.#contract?.address && needed > this.#payoutGas());
    return {
      used: run && !this.#arbitrum && run.used < needed ? run.used : needed,
      needed,
      simulated: true,
      credited,
    };
  }

  /** A step that depends on `earlier` ones, which are not on chain yet. */
  async behind(step: Step<Call>, earlier: readonly Step<Call>[]): Promise<Gas> {
    const [last, data] = await Promise.all([
      this.#simulate([...earlier, step].map(({ from, call }) => toRpc(from, call))),
      this.#dataGas(step.call),
    ]);
    if (!last) {
      const used = COMPUTED[step.purpose as keyof typeof COMPUTED];
      return { used: used + data, needed: 4n * used + data, simulated: false, credited: false };
    }
    if (last.status !== 1) {
      const data = last.error?.data;
      throw explainRevert(last.returnData === "0x" && typeof data === "string" ? data : last.returnData);
    }
    const credited = this.#credits(last);
    // A refund is at most a fifth of the gas, so this covers it and the 64ths.
    const needed = (last.gasUsed * 4n) / 3n + (credited ? this.#payoutGas() : 0n);
    return { used: last.gasUsed + data, needed: needed + data, simulated: true, credited };
  }

  /** A hashlock's claim, without its secret. The contract's `rehearse` judges it, and a twin prices it. */
  async claim(from: string, contract: Contract, { packed, terms }: Claim, twin: Rehearsal): Promise<Gas> {
    const rehearse = {
      from,
      to: contract.address,
      data: contract.abi.encodeFunctionData("rehearse", [packed]),
    };
    const call = toRpc(from, twin.message);
    const [ending, estimated, priced] = await Promise.all([
      this.#node.request("eth_call", rehearse, "latest").then(
        () => Promise.reject(networkError("did not report how a rehearsal ended")),
        (error) => revertDataOf(error) ?? Promise.reject(error),
      ),
      unlessRefused(this.#node.request("eth_estimateGas", call, "latest", twin.overrides)),
      this.#simulate([call], twin.overrides).then(async (run) =>
        run?.status === 1 ? { used: run.gasUsed } : { refund: await this.#refund(contract, terms) },
      ),
    ]);
    const rehearsed = parseRevert(ending);
    if (rehearsed?.name !== "Rehearsed") throw explainRevert(ending);
    const { gasUsed, credited } = rehearsed.args;
    const used =
      priced.used ?? intrinsicGas(twin.message) + BigInt(gasUsed) - (credited ? 0n : priced.refund);
    if (estimated !== undefined)
      return { used: this.#arbitrum ? estimated : used, needed: estimated, simulated: true, credited };
    const data = await this.#dataGas(twin.message);
    return { used: used + data, needed: (used * 4n) / 3n + data, simulated: true, credited };
  }

  async #dataGas(message: Message): Promise<bigint> {
    return this.#arbitrum ? dataGas(this.#node, message) : 0n;
  }

  /** A rehearsal sees no refunds. The usual one is for emptying the contract's balance of a token. */
  async #refund(contract: Contract, { asset, amount }: Terms): Promise<bigint> {
    if (asset.kind === "native") return 0n;
    const held = await view(this.#node, { address: asset.id, abi: tokenAbi }, "balanceOf", [
      contract.address,
    ]);
    return held?.[0] === amount ? CLEARED_SLOT_REFUND : 0n;
  }

  /** The gas that a call uses, which `eth_estimateGas` does not tell. */
  async #run(call: object): Promise<{ used: bigint; credited?: boolean } | undefined> {
    const run = await this.#simulate([call]);
    if (run?.status === 1) return { used: run.gasUsed, credited: this.#credits(run) };
    const listed = await unlessRefused(this.#node.request("eth_createAccessList", call, "latest"));
    if (!listed || listed.error) return undefined;
    // That figure is for a transaction that carries the list, and ours does not. Each entry saves 100 gas,
    // except the callee's address, which is warm anyway and costs 2,400 to list.
    const entries = listed.accessList.reduce((sum, { storageKeys }) => sum + 1 + storageKeys.length, 0);
    return { used: listed.gasUsed + (entries > 0 ? 100n * BigInt(entries - 1) - 2_400n : 0n) };
  }

  /** The last of `calls`, run in order. Nothing, if the node will not do that. */
  async #simulate(calls: readonly object[], stateOverrides?: object): Promise<SimulatedCall | undefined> {
    if (!this.#simulates) return undefined;
    try {
      const request = { blockStateCalls: [{ calls, stateOverrides }] };
      return (await this.#node.request("eth_simulateV1", request, "latest"))[0].calls.at(-1);
    } catch (error) {
      if (!rpcErrorOf(error)) throw error;
      if (isNotServed(error)) this.#simulates = false;
      return undefined;
    }
  }

  #credits({ logs }: SimulatedCall): boolean {
    const emitter = this.#contract?.address.toLowerCase();
    return logs.some(({ address, topics }) => address === emitter && topics[0] === topicOf("Credited"));
  }

  #payoutGas(): bigint {
    return this.#contract?.payoutGas ?? 0n;
  }
}

function rethrowRevert(error: unknown): never {
  const data = revertDataOf(error);
  throw data === undefined ? error : explainRevert(data);
}

function intrinsicGas({ data }: Message): bigint {
  return getBytes(data).reduce((gas, byte) => gas + (byte === 0 ? 4n : 16n), 21_000n);
}
