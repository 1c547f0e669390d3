import {
  type AdapterContext,
  type Connection,
  checkChain,
  closingOnFailure,
  deadEnd,
  deployed,
  FULL_CAPABILITIES,
  type ReadOptions,
} from "@crosshold/core/adapter";
import { parseAddress, parseRef } from "./address.js";
import { isArbitrum } from "./arbitrum.js";
import { Assets } from "./assets.js";
import { newestBlock } from "./blocks.js";
import { broadcast } from "./broadcast.js";
import type { Call } from "./call.js";
import { openContract, remember } from "./contract.js";
import { dryRun } from "./dry-run.js";
import { events } from "./events.js";
import { DATA_FEE_ORACLE } from "./fees.js";
import { forecast } from "./forecast.js";
import { list } from "./list.js";
import { GasMeter } from "./measure.js";
import { type Node, openNode } from "./node.js";
import type { Confirmations, Options } from "./options.js";
import { plan, planDeploy } from "./plan.js";
import { read } from "./read.js";
import { reprice } from "./reprice.js";
import { openSigner } from "./signer.js";
import { noFindings, status } from "./status.js";
import { encodeTerms } from "./terms.js";
import { build, decode, type GasUnits } from "./transaction.js";

const MINUTE = 60_000;

export async function connect(
  options: Options,
  context: AdapterContext,
): Promise<Connection<Call, GasUnits>> {
  const node = await openNode(options);
  return closingOnFailure(node, context, () => open(node, options, context));
}

async function open(
  node: Node,
  options: Options,
  context: AdapterContext,
): Promise<Connection<Call, GasUnits>> {
  const address = options.contract && parseAddress(options.contract);
  const signer = await openSigner(node, context);
  const [chainId, oracleCode, arbitrum, [opened]] = await Promise.all([
    node.request("eth_chainId"),
    node.request("eth_getCode", DATA_FEE_ORACLE, "latest"),
    isArbitrum(node),
    Promise.allSettled([address ? openContract(node, address) : undefined]),
  ]);
  const chain = `eip155:${chainId}`;
  checkChain(context, chain);
  if (opened.status === "rejected") throw opened.reason;

  const contract = opened.value;
  const { confirmations } = options;
  const depth = ({ final }: ReadOptions) => (final ? confirmations : 1);
  const assets = new Assets(node, options.symbol);
  const meter = new GasMeter(node, contract, arbitrum);
  const findings = noFindings();
  const services = { node, chainId, contract, assets, meter, chargesForData: oracleCode !== "0x" };

  return {
    chain,
    contract: contract?.address,
    capabilities: FULL_CAPABILITIES,
    feeCurrency: assets.native,
    signer,
    timing: { pollInterval: 1_000, timeout: timeToFinality(confirmations), replaceAfter: 36_000 },

    parseAddress: (text) => ({ address: parseAddress(text) }),
    parseRef,
    describe: (asset) => assets.describe(asset),
    async checkTerms(terms) {
      const fault = deadEnd(deployed(contract).address, terms, terms.seller);
      if (fault) throw fault;
    },

    async head(options) {
      const { height, time } = await newestBlock(node, depth(options));
      return { height, time };
    },
    balance: (address, asset) => assets.balance(address, asset),
    read: async (ref, options) => read(deployed(contract), ref, depth(options)),
    locate: async (terms) => remember(deployed(contract), encodeTerms(terms)),
    list: async (query) => list(deployed(contract), query),
    events: async (query) => events(deployed(contract), query),

    plan: async (operation) =>
      operation.verb === "deploy" ? planDeploy(operation.from) : plan(deployed(contract), assets, operation),
    dryRun: (step, earlier) => dryRun(services, step, earlier),
    forecast: async (asset) => forecast(node, deployed(contract).payoutGas, asset),
    nextNonce: (address) => node.request("eth_getTransactionCount", address, "pending"),
    build: async ({ from, call }, { units }, nonce) => build(chainId, from, call, units, nonce),
    reprice: (step, stuck, ceiling) => reprice(node, chainId, step, stuck, ceiling),
    decode: async (raw, payload) => decode(raw, payload),
    broadcast: (signed) => broadcast(node, signed),
    status: (trace) => status(node, confirmations, findings, trace),

    onBlock: node.onBlock,
    close: async () => node.close(),
  };
}

/** Ethereum makes a block in 12 s and finalises it in 13 to 19 minutes. A rollup adds the wait for its batch. */
function timeToFinality(confirmations: Confirmations): number {
  return typeof confirmations === "number" ? 3 * MINUTE + confirmations * 15_000 : 60 * MINUTE;
}
