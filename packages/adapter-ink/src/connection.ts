import { CrossholdError, type Currency } from "@crosshold/core";
import {
  type AdapterContext,
  type Connection,
  checkChain,
  closingOnFailure,
  deadEnd,
  deployed,
  type ReadOptions,
} from "@crosshold/core/adapter";
import { encodeAddress } from "@polkadot/util-crypto";
import { parseAddress } from "./address.js";
import { Assets } from "./assets.js";
import { broadcast } from "./broadcast.js";
import type { Call } from "./call.js";
import { Substrate } from "./chain.js";
import type { Block, Dialect } from "./dialect.js";
import { dryRun } from "./dry-run.js";
import { Fees } from "./fees.js";
import { forecast } from "./forecast.js";
import { checkPayout } from "./funds.js";
import { type Node, openNode } from "./node.js";
import type { Options } from "./options.js";
import { requirePallet } from "./pallet/errors.js";
import { reprice } from "./reprice.js";
import { integer, loadRuntime } from "./runtime.js";
import { openSigner } from "./signer.js";
import { Tracker } from "./status.js";
import { build, decode, type WeightUnits } from "./transaction.js";

/** What a chain's specification says of it. A chain with several tokens lists its own first. */
interface Properties {
  readonly ss58Format?: number | null;
  readonly tokenDecimals?: number | number[] | null;
  readonly tokenSymbol?: string | string[] | null;
}

const MINUTE = 60_000;
/** A node may refuse an address whose SS58 prefix is not registered, but always takes this one. */
const GENERIC_PREFIX = 42;

export async function connect(
  options: Options,
  context: AdapterContext,
): Promise<Connection<Call, WeightUnits>> {
  const node = await openNode(options);
  return closingOnFailure(node, context, () => open(node, options, context));
}

async function open(
  node: Node,
  options: Options,
  context: AdapterContext,
): Promise<Connection<Call, WeightUnits>> {
  const [genesisHash, properties, runtime] = await Promise.all([
    node.hash("chain_getBlockHash", 0),
    node.request<Properties | null>("system_properties"),
    loadRuntime(node),
  ]);
  const id = `polkadot:${genesisHash.slice(2, 34)}`;
  checkChain(context, id);
  requirePallet(runtime);

  const prefix = properties?.ss58Format ?? Number(integer(runtime.constant("system", "ss58Prefix") ?? 42));
  const chain = new Substrate(node, runtime, genesisHash, prefix);
  const { blocks } = chain;
  const contract = options.contract && parseAddress(options.contract, prefix);
  const assets = new Assets(chain, coinOf(properties ?? {}));
  const dialect =
    options.dialect === "classic"
      ? (await import("./classic/index.js")).openClassic(chain, () => deployed(contract))
      : (await import("./crosshold/index.js")).openCrosshold(chain, () => deployed(contract), assets);
  const [signer] = await Promise.all([
    openSigner(chain, options, context),
    contract && recognise(chain, dialect, contract),
  ]);

  const services = { chain, dialect, assets, signer, fees: new Fees(node) };
  const tracker = new Tracker(chain, options.finality, (records) =>
    contract ? dialect.refOf(chain.emittedIn(records, contract)) : undefined,
  );
  const wantsFinalized = ({ final }: ReadOptions) => final && options.finality === "finalized";
  const blockFor = (read: ReadOptions) => (wantsFinalized(read) ? blocks.finalized() : blocks.newest());

  return {
    chain: id,
    contract,
    capabilities: dialect.capabilities,
    feeCurrency: assets.native,
    signer,
    // Long enough for an era of 12-second blocks to end, so that a lost transaction is found dead.
    timing: { pollInterval: 1_000, timeout: 30 * MINUTE, replaceAfter: 36_000 },

    parseAddress: (text) => ({ address: parseAddress(text, prefix) }),
    parseRef: (text) => dialect.parseRef(text),
    describe: (asset) => assets.describe(asset),
    async checkTerms(terms) {
      const fault = deadEnd(deployed(contract), terms, terms.seller);
      if (fault) throw fault;
      await checkPayout(chain, assets.native, terms);
    },

    head: async (read) => headOf(await blockFor(read)),
    balance: (address, asset) => assets.balance(address, asset),
    async read(ref, read) {
      if (dialect.readNewest && !wantsFinalized(read)) {
        const reading = await dialect.readNewest(ref);
        blocks.height = reading.head.height;
        return reading;
      }
      const block = await blockFor(read);
      return { escrow: await dialect.read(ref, block), head: headOf(block) };
    },
    locate: dialect.locate && (async (terms) => dialect.locate?.(terms)),
    list: async (query) => dialect.list(query),
    events: async (query) => dialect.events(query),

    plan: async (operation) => dialect.plan(operation),
    async dryRun(step, earlier) {
      chain.runtimes.current.requireSignable();
      return dryRun(services, step, earlier);
    },
    forecast: (asset) => forecast(services, deployed(contract), asset),
    nextNonce: async (address) =>
      Number(await node.request("system_accountNextIndex", encodeAddress(address, GENERIC_PREFIX))),
    async build({ from, call }, { units }, nonce, how) {
      // The dry run may have found a new runtime.
      chain.runtimes.current.requireSignable();
      return build(chain, from, call, units, nonce, how?.prepared ?? false);
    },
    reprice: (step, stuck, ceiling) => reprice(services, step, stuck, ceiling),
    decode: async (raw, payload) => decode(chain.runtimes.current, raw, payload),
    broadcast: (signed) => broadcast(node, signed),
    status: (trace) => tracker.status(trace),

    onBlock: node.onBlock,
    close: async () => node.close(),
  };
}

const headOf = ({ height, time }: Block) => ({ height, time });

/** A development chain may state nothing, and its wallets then show 12 decimals of a "Unit". */
function coinOf({ tokenSymbol, tokenDecimals }: Properties): Currency {
  return {
    symbol: String([tokenSymbol].flat()[0] ?? "Unit"),
    decimals: Number([tokenDecimals].flat()[0] ?? 12),
  };
}

async function recognise(chain: Substrate, dialect: Dialect, contract: string): Promise<void> {
  try {
    await dialect.recognise();
  } catch (error) {
    if (await chain.codeHash(contract)) throw error;
    throw new CrossholdError(
      "WRONG_CONTRACT",
      `There is no contract at ${contract} on this chain. Check the backend's contract and url, or deploy one.`,
    );
  }
}
