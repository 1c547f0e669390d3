import type { StdSignDoc } from "@cosmjs/amino";
import { CrossholdError, type Currency, isCrossholdError, type Json } from "@crosshold/core";
import {
  type AdapterContext,
  type Connection,
  checkChain,
  closingOnFailure,
  deadEnd,
  deployed,
  NATIVE,
} from "@crosshold/core/adapter";
import { Accounts } from "./accounts.js";
import { broadcast } from "./broadcast.js";
import type { Call } from "./call.js";
import { Cosmos } from "./chain.js";
import { compress } from "./compress.js";
import { dryRun } from "./dry-run.js";
import { feesOf } from "./fees.js";
import { forecast } from "./forecast.js";
import { type Node, openNode } from "./node.js";
import type { Options } from "./options.js";
import { Pool } from "./pool.js";
import { openSigner } from "./signer.js";
import { status } from "./status.js";
import { build, decode, type GasUnits, LIFETIME, PREPARED_LIFETIME } from "./transaction.js";

const MINUTE = 60_000;

export async function connect(
  options: Options,
  context: AdapterContext,
): Promise<Connection<Call, GasUnits>> {
  const node = openNode(options);
  return closingOnFailure(node, context, () => open(node, options, context));
}

async function open(
  node: Node,
  options: Options,
  context: AdapterContext,
): Promise<Connection<Call, GasUnits>> {
  const [signer, { id }] = await Promise.all([openSigner(options, context), node.status()]);
  checkChain(context, `cosmos:${id}`);

  const fees = feesOf(options);
  const chain = new Cosmos(node, id, fees.denom, options);
  const contract = options.contract && chain.address(options.contract);
  const dialect =
    options.dialect === "plasma"
      ? (await import("./plasma/index.js")).openPlasma(chain, () => deployed(contract))
      : (await import("./crosshold/index.js")).openCrosshold(chain, () => deployed(contract));
  const accounts = new Accounts(node);
  const pool = new Pool();
  const [feeCurrency, account] = await Promise.all([
    feeCurrencyOf(chain),
    signer && accounts.read(signer.address),
    contract && dialect.recognise(),
  ]);
  if (signer) pool.placeOf(signer.address).sequence = account?.sequence;
  const services = { chain, contract, dialect, accounts, pool, fees, signer };

  return {
    chain: `cosmos:${id}`,
    contract,
    capabilities: dialect.capabilities,
    extension: dialect.extension,
    feeCurrency,
    signer,
    // Long enough for a transaction's lifetime in 6-second blocks to end, so that a lost one is found dead.
    timing: { pollInterval: 500, timeout: 30 * MINUTE },

    parseAddress: (text) => ({ address: chain.address(text) }),
    parseRef: (text) => dialect.parseRef(text),
    describe: (asset) => chain.describe(asset),
    async checkTerms(terms) {
      const fault = deadEnd(deployed(contract), terms, terms.seller);
      if (fault) throw fault;
      await dialect.checkTerms?.(terms);
    },

    head: () => chain.head(),
    balance: (address, asset) => chain.assets.balance(address, asset),
    read: async (ref) => dialect.read(ref),
    locate: dialect.locate && (async (terms) => dialect.locate?.(terms)),
    list: async (query) => dialect.list(query),
    events: async (query) => dialect.events(query),

    async plan(operation) {
      const plan = await dialect.plan(operation);
      return { ...plan, steps: await Promise.all(plan.steps.map(compress)) };
    },
    dryRun: (step) => dryRun(services, step),
    forecast: async (asset) => forecast(services.fees, asset),
    nextNonce: async (address) => (await accounts.read(address)).sequence,
    async build({ from, call: { messages, memo } }, { units: { gasLimit } }, sequence, how) {
      const doc = build({
        chainId: id,
        from,
        accountNumber: await accounts.number(from),
        sequence,
        messages,
        memo,
        gasLimit,
        fee: { denom: fees.denom, amount: fees.feeFor(gasLimit) },
        timeoutHeight: node.height + (how?.prepared ? PREPARED_LIFETIME : LIFETIME),
      });
      return { payload: doc as unknown as Json };
    },
    decode: async (raw, payload) => decode(raw, payload as unknown as StdSignDoc),
    broadcast: (signed) => broadcast(node, pool, signed),
    status: (trace) => status(services, trace),

    close: async () => node.close(),
  };
}

async function feeCurrencyOf(chain: Cosmos): Promise<Currency> {
  try {
    const { symbol, decimals } = await chain.describe(NATIVE);
    return { symbol, decimals };
  } catch (error) {
    if (!isCrossholdError(error, "INVALID_ASSET")) throw error;
    throw new CrossholdError("INVALID_CONFIG", `The gasPrice names the native coin. ${error.message}`);
  }
}
