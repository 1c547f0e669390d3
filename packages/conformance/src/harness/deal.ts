import {
  type Dispute,
  type Escrow,
  type EscrowVerb,
  type Gap,
  parseId,
  type Result,
  type Role,
  type Secret,
  type Terms,
  type WriteOptions,
} from "@crosshold/core";
import { NATIVE, type Operation } from "@crosshold/core/adapter";
import { type Position, ROLES, TABLE, VERBS } from "../table.js";
import { check, same } from "../verdict.js";
import type { Client } from "./client.js";
import { type Draft, draft, RULING_PERIOD, type Wishes } from "./draft.js";
import { covers, type Expected, expected, firstFunded } from "./expectation.js";
import { type Forced, force } from "./force.js";
import type { Actor, Harness } from "./harness.js";

/** An escrow on the chain under test, together with what the table says it must look like. */
export class Deal {
  readonly terms: Terms;
  readonly secret?: Secret;
  /** The seller's share in a ruling. */
  share: bigint;
  #position: Position = "created";
  readonly #approvals = { buyer: false, seller: false };
  #dispute?: Pick<Dispute, "endsAt">;
  #payout?: Escrow["payout"];
  /** A forced approval publishes the secret even if it fails, and a chain may then show it. */
  #secretSent = false;

  /** For an escrow that has just been initiated. */
  constructor(
    private readonly harness: Harness,
    readonly draft: Draft,
    readonly id: string,
  ) {
    this.terms = draft.terms;
    this.secret = draft.secret;
    this.share = this.terms.amount / 3n || 1n;
  }

  /** Drafts terms, and starts to follow the balances that they concern. */
  static async draft(harness: Harness, wishes?: Wishes): Promise<Draft> {
    const drafted = await draft(harness, wishes);
    const { asset, release, buyer, seller } = drafted.terms;
    await harness.books.open(
      [buyer, seller, harness.client("arbiter").address, harness.client("stranger").address],
      [NATIVE, asset, ...(release.kind === "payment" ? [release.asset] : [])],
    );
    return drafted;
  }

  static async created(harness: Harness, wishes?: Wishes): Promise<Deal> {
    return Deal.initiate(harness, await Deal.draft(harness, wishes), false);
  }

  static async funded(harness: Harness, wishes?: Wishes): Promise<Deal> {
    return Deal.initiate(harness, await Deal.draft(harness, wishes), true);
  }

  static async initiate(harness: Harness, drafted: Draft, fund: boolean): Promise<Deal> {
    const buyer = harness.client(drafted.buyer);
    const { escrow } = await harness.write(buyer, "Initiating terms within the capabilities", (options) =>
      buyer.backend.initiate({ ...drafted.input, fund }, options),
    );
    const deal = new Deal(harness, drafted, escrow.id);
    if (fund) deal.record("buyer", "deposit", firstFunded(deal.terms));
    deal.compare(escrow, "after initiate");
    return deal;
  }

  get deadline(): number | undefined {
    return this.#dispute?.endsAt ?? this.terms.expiresAt;
  }

  /** Where it stands by the chain's present time. */
  get position(): Position {
    const { lapsesTo, opensTo } = TABLE[this.#position];
    const { release } = this.terms;
    if (lapsesTo && this.harness.now > (this.deadline ?? Number.POSITIVE_INFINITY)) return lapsesTo;
    return opensTo && release.kind === "time" && this.harness.now > release.after ? opensTo : this.#position;
  }

  /** An arbiter of other escrows is a stranger to one that names none. */
  get roles(): readonly Role[] {
    return ROLES.filter((role) => role !== "arbiter" || this.terms.arbitration);
  }

  client(role: Role): Client {
    const actor: Actor = role === "buyer" || role === "seller" ? this.draft[role] : role;
    return this.harness.client(actor);
  }

  expected(role: Role, verb: EscrowVerb): Expected {
    return expected(this.harness.capabilities, this.terms, this.position, role, verb);
  }

  gapFor(role: Role, verb: EscrowVerb): Gap | undefined {
    return this.harness.capabilities.gaps.find((gap) => covers(gap, this.terms, this.position, role, verb));
  }

  describe(role: Role, verb: EscrowVerb): string {
    return `the ${role}'s ${verb} (${this.position})`;
  }

  /** The verb's arguments after the id. */
  #argument(verb: EscrowVerb): readonly unknown[] {
    if (verb === "approve") return [this.secret && { secret: this.secret }];
    if (verb === "rule") return [{ sellerShare: this.share }];
    return verb === "withdraw" ? [undefined] : [];
  }

  /** The arguments of a verb, for `estimate` and `prepare` too. No one type fits every verb's list. */
  arguments(verb: EscrowVerb, options?: object): [id: string] {
    return [this.id, ...this.#argument(verb), options] as unknown as [string];
  }

  call({ backend }: Client, verb: EscrowVerb, options?: WriteOptions): Promise<Result> {
    return Reflect.apply(backend[verb], backend, this.arguments(verb, options));
  }

  /** Takes a step that the table allows, and checks the escrow that it returns. */
  async take(role: Role, verb: EscrowVerb, client = this.client(role)): Promise<Result> {
    const step = this.describe(role, verb);
    const result = await this.harness.write(client, step, (options) => this.call(client, verb, options));
    this.record(role, verb);
    this.compare(result.escrow, `after ${step}`);
    return result;
  }

  /** Takes a step, and checks the balances and what a reader sees too. */
  async takeAndCheck(role: Role, verb: EscrowVerb, client?: Client): Promise<Result> {
    const step = this.describe(role, verb);
    const result = await this.take(role, verb, client);
    await this.check(`after ${step}`);
    return result;
  }

  /** Core must refuse a step that the table forbids, with the table's code. */
  async refuse(role: Role, verb: EscrowVerb): Promise<void> {
    const outcome = this.expected(role, verb);
    const client = this.client(role);
    check("codes" in outcome, `The table allows ${this.describe(role, verb)}.`);
    await this.harness.refuses(client, this.describe(role, verb), outcome.codes, () =>
      this.call(client, verb),
    );
  }

  /** Sends a step straight to the chain. `instead` replaces its secret or its share. */
  async force(role: Role, verb: EscrowVerb, instead: object = {}): Promise<Forced> {
    const client = this.client(role);
    const { connection } = client.tap;
    const ref = connection.parseRef(parseId(this.id).ref);
    const { escrow } = await connection.read(ref, { final: false });
    check(escrow, "The escrow is gone from the chain.");
    this.#secretSent ||= verb === "approve" && !("secret" in instead);
    const from = client.address;
    const own = {
      approve: { secret: this.secret },
      rule: { sellerShare: this.share },
      withdraw: { to: from },
    };
    const operation = { verb, from, ref, escrow, ...own[verb as keyof typeof own], ...instead };
    return force(this.harness, client, operation as Operation);
  }

  /** The chain must refuse a step too, or let it count for nothing. A declared gap has a case of its own. */
  async forceInVain(role: Role, verb: EscrowVerb, instead?: object): Promise<void> {
    if (!instead && this.gapFor(role, verb)) return;
    const step = this.describe(role, verb);
    const { kind } = await this.force(role, verb, instead);
    const movesMoney = TABLE[this.position].state === "funded" && (verb === "approve" || verb === "cancel");
    check(
      kind !== "inexpressible" || !movesMoney,
      `plan must encode ${step}, so that the chain can judge it.`,
    );
    if (kind === "ran") await this.check(`after the chain accepted ${step}, which it must refuse`);
  }

  /** Notes that a step has happened, and the money that must have moved with it. */
  record(role: Role, verb: EscrowVerb, position?: Position): void {
    const outcome = position ? { position } : this.expected(role, verb);
    check("position" in outcome, `The table forbids ${this.describe(role, verb)}.`);
    const { buyer, seller, asset, amount, release, expiresAt = 0 } = this.terms;
    const { books, now } = this.harness;
    this.#position = outcome.position;

    if (verb === "deposit") books.move(buyer, asset, -amount);
    if (verb === "dispute") this.#dispute = { endsAt: Math.max(now + RULING_PERIOD, expiresAt) };
    if (verb === "approve" && release.kind === "mutual" && (role === "buyer" || role === "seller")) {
      this.#approvals[role] = true;
    }
    const sellerShare = { paid: amount, split: this.share, refunded: 0n }[this.#position as string];
    if (sellerShare === undefined) return;
    this.#payout = { buyer: amount - sellerShare, seller: sellerShare };
    books.move(buyer, asset, this.#payout.buyer);
    books.move(seller, asset, this.#payout.seller);
    if (this.#position === "paid" && release.kind === "payment") {
      books.move(seller, release.asset, -release.amount);
      books.move(buyer, release.asset, release.amount);
    }
  }

  /** Checks the escrow as someone with only its id sees it, and every balance. */
  async check(when: string): Promise<void> {
    this.compare(await this.harness.reader.backend.query(this.id), when);
    await this.harness.books.check(when);
  }

  compare(escrow: Escrow, when: string): void {
    const { position } = this;
    const { state, expired = false } = TABLE[position];
    this.#allowForDrift(escrow);
    const fields: Partial<Escrow> = {
      state,
      expired,
      id: this.id,
      approvals: this.#approvals,
      disputed: this.#dispute !== undefined,
      payout: this.#payout,
      secret: position === "paid" || (this.#secretSent && escrow.secret) ? this.secret?.reveal() : undefined,
      credits: [],
      expiresAt: undefined,
      arbitration: undefined,
      ...this.terms,
      key: this.terms.key || escrow.key,
    };
    for (const [field, value] of Object.entries(fields)) {
      same(escrow[field as keyof Escrow], value, `Checked ${when}: \`${field}\``);
    }
    same(escrow.dispute?.endsAt, this.#dispute?.endsAt, `Checked ${when}: \`dispute.endsAt\``);
    for (const role of this.roles) {
      const allowed = VERBS.filter((verb) => "position" in this.expected(role, verb));
      same(escrow.next[role].toSorted(), allowed.toSorted(), `Checked ${when}: \`next.${role}\``);
    }
  }

  /** On a clock that runs on, only the chain knows the second at which a dispute began. */
  #allowForDrift({ dispute, asOf }: Escrow): void {
    if (this.harness.options.exactClock !== false || !dispute || !this.#dispute) return;
    const { endsAt } = dispute;
    if (endsAt >= this.#dispute.endsAt && endsAt <= asOf.time + RULING_PERIOD) this.#dispute = { endsAt };
  }
}
