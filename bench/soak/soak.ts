import { join } from "node:path";
import type { ChainName } from "../chains/chains.js";
import { type Node, startNode } from "../chains/start-node.js";
import { audit } from "./audit/audit.js";
import { readJournal } from "./client/journal.js";
import { Supervisor } from "./client/supervisor.js";
import { Conductor } from "./conductor.js";
import { Network } from "./faults/network.js";
import { planDeals } from "./plan/deals.js";
import { planMishaps } from "./plan/mishaps.js";
import { Random } from "./plan/random.js";
import { settingOf } from "./setting.js";
import { type Summary, summarise } from "./summary.js";
import { balancesOf, historySince, openWitness } from "./witness/survey.js";
import type { Witness } from "./witness/witness.js";

/** A restart can outlast an EVM full node's 128 states, and what took a nonce is then known only to an archive. */
const DEVNET = { clock: "live", archive: true } as const;

/** Where using a nonce does not prove every lost transaction dead, so that its last block has to pass. */
const MORTAL: readonly ChainName[] = ["ink", "xrpl"];

export interface SoakOptions {
  readonly seed: string;
  readonly escrows: number;
  readonly breakRetry: boolean;
  /** Where the clients keep their journals. */
  readonly directory: string;
  /** Ends the clients. What they had done by then is still audited. */
  readonly signal: AbortSignal;
}

/** Runs the plan on a chain of its own, and audits what came of it. */
export async function soak(chain: ChainName, options: SoakOptions): Promise<Summary> {
  const node = await startNode(chain, DEVNET);
  let network: Network | undefined;
  let witness: Witness | undefined;
  try {
    network = await Network.start(node.url);
    witness = await openWitness(chain, node);
    return await run(chain, node, network, witness, options);
  } finally {
    await Promise.allSettled([network?.stop(), witness?.close()]);
    await node.stop();
  }
}

async function run(chain: ChainName, node: Node, network: Network, witness: Witness, options: SoakOptions) {
  const { seed, escrows, breakRetry, directory } = options;
  const setting = await settingOf(node);
  const { groups, near, far } = setting;
  const random = new Random(`${seed} ${chain}`);
  const deals = planDeals(random, escrows, setting);
  const mishaps = planMishaps(random, escrows, deals.flatMap(({ steps }) => steps).length);
  const journalOf = (client: number) => join(directory, `${chain}-${client}.log`);

  const clients = groups.map((group, client) => {
    const backends = node.accounts
      .filter(({ address }) => group.includes(address))
      .map((account) => [account.address, { ...node.config(account), url: network.urls, timeout: "30s" }]);
    return new Supervisor({
      chain,
      backends: Object.fromEntries(backends),
      deals: deals.filter((deal) => deal.client === client),
      journal: journalOf(client),
      near,
      far,
      breakRetry,
    });
  });

  const [start, before] = await Promise.all([witness.height(), balancesOf(witness, node)]);
  const conductor = new Conductor({
    node,
    network,
    witness,
    clients,
    mishaps,
    near,
    start,
    mortal: MORTAL.includes(chain),
  });
  const trouble = new AbortController();
  const fail = (error: unknown) => trouble.abort(error);
  const signal = AbortSignal.any([options.signal, trouble.signal]);
  await Promise.all(
    clients.map((client) =>
      client.run((news) => conductor.hear(client, news).catch(fail), signal).catch(fail),
    ),
  );
  trouble.signal.throwIfAborted();
  // A request that is still held back must not land between two of the readings.
  await Promise.all([network.stop(), conductor.rest()]);
  await node.pause();

  const evidence = {
    deals,
    journal: groups.flatMap((_, client) => readJournal(journalOf(client))),
    history: await historySince(witness, start),
    before,
    after: await balancesOf(witness, node),
  };
  return summarise(chain, evidence, conductor.struck, audit(evidence));
}
