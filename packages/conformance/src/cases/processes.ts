import type { Prepared, Quote, Role } from "@crosshold/core";
import type { Case } from "../case.js";
import type { Client } from "../harness/client.js";
import { Deal } from "../harness/deal.js";
import { claims, RELEASES } from "../harness/draft.js";
import type { Harness } from "../harness/harness.js";
import { approvals, type Move, ripen } from "../harness/journeys.js";
import { check, fails, same, succeeds } from "../verdict.js";

/** Signs as an offline key would, which sees only JSON. */
async function sign({ tap }: Client, { transactions }: Prepared): Promise<string[]> {
  const { signer } = tap.connection;
  check(signer && "sign" in signer, "The devnet's keys must be able to sign without sending.");
  const signed = await Promise.all(transactions.map(({ unsigned }) => signer.sign({ payload: unsigned })));
  return signed.map(({ raw }) => raw);
}

/** Submits from a client that has no key, and then again, which must change nothing. */
async function submit(harness: Harness, signer: Client, { quote, ...rest }: Prepared & { quote: Quote }) {
  const prepared: Prepared = JSON.parse(JSON.stringify(rest));
  const signed = await sign(signer, prepared);
  const { backend } = harness.reader;
  const { escrow, transactions } = await succeeds(
    backend.submit(prepared, signed),
    `Submitting ${rest.verb}`,
  );
  for (const [index, { fee }] of transactions.entries()) {
    harness.books.charge(signer.address, fee, quote.transactions[index]);
  }
  const again = await succeeds(backend.submit(prepared, signed), `Submitting ${rest.verb} again`);
  same(again.transactions, transactions, "The transactions from submitting again");
  check(escrow, "submit must return the escrow.");
  return escrow;
}

const byRelease = RELEASES.flatMap((release): Case[] => [
  {
    rule: `each step of a ${release} escrow works from a new process that has only the id`,
    async run(harness) {
      if (!(await claims(harness, { release }))) return;
      const deal = await Deal.created(harness, { release });
      const restart = (role: Role) => harness.newClient(harness.devnet.config(harness.account(role)));
      await deal.takeAndCheck("buyer", "deposit", await restart("buyer"));
      await ripen(harness, deal);
      for (const [role, verb] of approvals(deal)) await deal.takeAndCheck(role, verb, await restart(role));
      const { backend } = await harness.newClient(harness.devnet.config());
      deal.compare(await backend.query(deal.id, { final: true }), "in a process that never saw it open");
    },
  },
  {
    rule: `a ${release} escrow can be prepared, signed elsewhere and submitted`,
    async run(harness) {
      if (!(await claims(harness, { release }))) return;
      const buyer = harness.client("buyer");
      const drafted = await Deal.draft(harness, { release });
      const before = buyer.tap.signatures + buyer.tap.broadcasts.length;
      const fund = harness.capabilities.preparesFunded;
      if (!fund) {
        await harness.refuses(buyer, "Preparing a funded initiate", "UNSUPPORTED", () =>
          buyer.backend.prepare("initiate", { ...drafted.input, fund: true }),
        );
      }
      const prepared = await buyer.backend.prepare("initiate", { ...drafted.input, fund });
      same(buyer.tap.signatures + buyer.tap.broadcasts.length - before, 0, "What prepare signed and sent");
      const deal = new Deal(harness, drafted, (await submit(harness, buyer, prepared)).id);
      if (prepared.id) same(prepared.id, deal.id, "The id that prepare foretold");
      if (!fund) await submit(harness, buyer, await prepare(harness, deal, ["buyer", "deposit"]));
      deal.record("buyer", "deposit");
      await deal.check("after a prepared initiate");

      await ripen(harness, deal);
      for (const move of approvals(deal)) {
        await submit(harness, deal.client(move[0]), await prepare(harness, deal, move));
        deal.record(...move);
        await deal.check("after a prepared approval");
      }
    },
  },
]);

/** The seller's side needs no key. The buyer's approval may be derived from one. */
function prepare(harness: Harness, deal: Deal, [role, verb]: Move) {
  const client = deal.client(role);
  const { backend } = role === "buyer" ? client : harness.reader;
  const options = { from: client.address, exposeSecret: true };
  return succeeds(backend.prepare(verb, ...deal.arguments(verb, options)), `Preparing ${verb}`);
}

export const processes: Case[] = [
  ...byRelease,
  {
    rule: "submit refuses a transaction other than the prepared one",
    async run(harness) {
      const buyer = harness.client("buyer");
      const { input, terms } = await Deal.draft(harness);
      const fund = harness.capabilities.preparesFunded;
      const shown = await buyer.backend.prepare("initiate", { ...input, fund });
      const other = await buyer.backend.prepare("initiate", { ...input, amount: terms.amount * 2n, fund });
      const signed = await sign(buyer, other);
      await harness.refuses(harness.reader, "Submitting another transaction", "INVALID_INPUT", () =>
        harness.reader.backend.submit(shown, signed),
      );
    },
  },
  {
    rule: "deploy makes a working contract of its own, or is refused",
    async run(harness) {
      const buyer = harness.client("buyer");
      if (!harness.capabilities.deploy) {
        return void (await harness.refuses(buyer, "deploy", "UNSUPPORTED", () => buyer.backend.deploy()));
      }
      const { contract: old, ...config } = harness.devnet.config(harness.account("buyer"));
      const { contract } = await succeeds((await harness.newClient(config)).backend.deploy(), "deploy");
      check(contract !== old, "deploy returned the contract that was already there.");

      const { backend } = await harness.newClient({ ...config, contract });
      const { input } = await Deal.draft(harness);
      const { escrow } = await succeeds(
        backend.initiate({ ...input, fund: true }),
        "initiate on the new contract",
      );
      same(escrow.state, "funded", "The state on the new contract");
      await fails(harness.reader.backend.query(escrow.id), "FOREIGN_ID", "A query of another contract's id");
    },
  },
];
