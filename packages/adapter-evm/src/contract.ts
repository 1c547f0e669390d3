import { CrossholdError } from "@crosshold/core";
import { Recent } from "@crosshold/core/adapter";
import { Interface, keccak256 } from "ethers";
import { abi } from "../contract/artifacts/escrow.js";
import { Logs } from "./logs.js";
import type { Log, Node } from "./node.js";
import { RecentLogs } from "./recent-logs.js";
import { view } from "./view.js";

const escrowAbi = new Interface(abi);

const NAME = "crosshold-escrow";
const FORMAT = 1n;
/** A reorg can move a new contract's deployment to a somewhat earlier block. */
const REORG_MARGIN = 256;

/** A deployed escrow contract, and what can be remembered of it for good. */
export interface Contract {
  readonly address: string;
  readonly abi: Interface;
  readonly node: Node;
  readonly logs: Logs;
  readonly recentLogs: RecentLogs;
  /** No log of it is older. */
  readonly firstBlock: number;
  /** The gas that it offers each payee. */
  readonly payoutGas: bigint;
  /** Packed terms by ref. A ref is their hash, so no reorg can make an entry wrong. */
  readonly terms: Map<string, string>;
}

/** Checks that `address` says it is Crosshold's contract, in the version that this adapter speaks. */
export async function openContract(node: Node, address: string): Promise<Contract> {
  const ask = (name: string) => view(node, { address, abi: escrowAbi }, name);
  const [version, deployed, payoutGas] = await Promise.all(
    ["version", "deploymentBlock", "PAYOUT_GAS"].map(ask),
  );
  if (version?.[0] === NAME && version[1] !== FORMAT) {
    throw new CrossholdError(
      "WRONG_CONTRACT",
      `The contract at ${address} is version ${version[1]}, and this adapter speaks ${FORMAT}. Use a matching release.`,
    );
  }
  if (version?.[0] !== NAME || !deployed || !payoutGas) {
    throw new CrossholdError(
      "WRONG_CONTRACT",
      `There is no Crosshold contract at ${address} on this chain. Check the backend's contract and url, or deploy one.`,
    );
  }
  return {
    address,
    abi: escrowAbi,
    node,
    logs: new Logs(node, address),
    recentLogs: new RecentLogs(node, address),
    firstBlock: Math.max(0, Number(deployed[0]) - REORG_MARGIN),
    payoutGas: payoutGas[0],
    terms: new Recent(1_024),
  };
}

/** Keeps packed terms for later reads, and returns their ref. */
export function remember(contract: Contract, packed: string): string {
  const ref = keccak256(packed);
  contract.terms.set(ref, packed);
  return ref;
}

const topics = new Map<string, string>();
escrowAbi.forEachEvent(({ name, topicHash }) => topics.set(name, topicHash));

export const topicOf = (event: string) => topics.get(event) ?? "";

/** The arguments of one of the contract's logs, by name. */
export function argumentsOf(event: string, { data, topics }: Log) {
  return escrowAbi.decodeEventLog(event, data, topics);
}
