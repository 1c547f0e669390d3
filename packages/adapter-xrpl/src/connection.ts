import { CrossholdError } from "@crosshold/core";
import { type AdapterContext, type Connection, closingOnFailure } from "@crosshold/core/adapter";
import { isValidClassicAddress } from "xrpl";
import { parseAddress, parseRef } from "./address.js";
import { balance, describer, XRP } from "./assets.js";
import { broadcast } from "./broadcast.js";
import type { Call } from "./call.js";
import { CAPABILITIES } from "./capabilities.js";
import { dryRun } from "./dry-run.js";
import { fault } from "./errors.js";
import { events } from "./events.js";
import { forecast } from "./forecast.js";
import { CONTRACT } from "./id.js";
import { list, locate } from "./list.js";
import { type Node, openNode, unless } from "./node.js";
import type { Options } from "./options.js";
import { plan } from "./plan.js";
import { Reader } from "./read.js";
import { reprice } from "./reprice.js";
import { approver, openWallet, signerOf } from "./signer.js";
import { status } from "./status.js";
import { checkTerms } from "./terms.js";
import { build, type DropUnits, decode } from "./transaction.js";

/** How many ledgers a transaction that is sent at once stays valid for: about three minutes, within the timeout. */
const LIVE_WINDOW = 50;

export async function connect(
  options: Options,
  context: AdapterContext,
): Promise<Connection<Call, DropUnits>> {
  const node = await openNode(options);
  return closingOnFailure(node, context, () => open(node, options, context));
}

async function open(
  node: Node,
  options: Options,
  context: AdapterContext,
): Promise<Connection<Call, DropUnits>> {
  if (options.account !== undefined && !isValidClassicAddress(options.account)) {
    throw new CrossholdError(
      "INVALID_CONFIG",
      '"account" is not a classic address. Give one that starts with r.',
    );
  }
  const wallet = openWallet(context);
  const signer =
    wallet && signerOf(wallet, options.account ?? wallet.classicAddress, context.signer?.kind === "key");
  const [{ info }, approvalSecret] = await Promise.all([
    node.request<{ info: { network_id?: number } }>("server_info"),
    options.approvalSecret && context.readSecret(options.approvalSecret),
    node.head(),
  ]);
  // A server with no network id in its config is on mainnet.
  const network = info.network_id ?? 0;
  const chain = `xrpl:${network}`;
  const reader = new Reader(node, signer?.address);
  const own = { address: signer?.address, seed: wallet?.seed };
  const { signers } = options;
  const services = {
    node,
    network,
    signers,
    reader,
    approver: approver(chain, approvalSecret, own, context.conceal),
  };

  return {
    chain,
    contract: CONTRACT,
    capabilities: CAPABILITIES,
    feeCurrency: XRP,
    signer,
    timing: { pollInterval: 1_000, timeout: 5 * 60_000, replaceAfter: 12_000 },

    parseAddress: (text) => parseAddress(text, network),
    parseRef,
    describe: describer(node),
    checkTerms: async (terms) => checkTerms(terms),

    head: () => node.head(),
    balance: (address, asset) => balance(node, address, asset),
    async read(ref) {
      const { story, head } = await reader.read(ref);
      return { escrow: story?.escrow, head };
    },
    locate: (terms) => locate(node, terms, options.keyWindow, context.logger),
    list: (query) => list(node, reader, query),
    events: (query) => events(node, reader, query),

    plan: (operation) => plan(services, operation),
    dryRun: (step) => dryRun(services, step),
    forecast: () => forecast(node, signers),
    nextNonce: (address) => nextSequence(node, address),
    async build({ call }, { fee }, nonce, { prepared } = { prepared: false }) {
      const lastLedger = node.height + (prepared ? options.preparedWindow : LIVE_WINDOW);
      return build(call, { network, fee, nonce, lastLedger });
    },
    reprice: (_, stuck) => reprice(node, signers, stuck),
    decode: async (raw, payload) => decode(raw, payload),
    broadcast: (signed) => broadcast(node, signed),
    status: (trace) => status(node, trace),

    onBlock: node.onBlock,
    close: async () => node.close(),
  };
}

async function nextSequence(node: Node, account: string): Promise<number> {
  type Info = { account_data: { Sequence: number }; queue_data?: { highest_sequence?: number } };
  const request = node.request<Info>("account_info", { account, ledger_index: "current", queue: true });
  const info = await unless(request, "actNotFound");
  if (!info) throw fault("reserve");
  return Math.max(info.account_data.Sequence, (info.queue_data?.highest_sequence ?? 0) + 1);
}
