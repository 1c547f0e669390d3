import type { ErrorCode, State } from "@crosshold/core";

// What every step must do, written out in full. Nothing here comes from core's state machine.

/** Everything about an escrow that decides what a step does to it. */
export type Position =
  | "created"
  | "created, expired"
  | "called off"
  | "mutual"
  | "buyer approved"
  | "seller approved"
  | "arbitrable"
  | "arbitrable, buyer approved"
  | "arbitrable, seller approved"
  | "arbitrable, expired"
  | "disputed"
  | "disputed, buyer approved"
  | "disputed, seller approved"
  | "disputed, expired"
  | "hashlocked"
  | "timelocked"
  | "timelock open"
  | "lock expired"
  | "on offer"
  | "offer expired"
  | "expired"
  | "paid"
  | "split"
  | "refunded";

/** The position that a step leads to, or the code that refuses it. `funded` is the terms' first funded position. */
export type Outcome = Position | "funded" | ErrorCode;

/** The outcome for each account that might take a step, in the order of `ROLES`. */
export type Outcomes = readonly [buyer: Outcome, seller: Outcome, arbiter: Outcome, stranger: Outcome];

export const ROLES = ["buyer", "seller", "arbiter", "stranger"] as const;
export const VERBS = ["deposit", "approve", "cancel", "dispute", "rule", "withdraw"] as const;

export interface Row {
  readonly state: State;
  /** Where it stands once its deadline has passed. */
  readonly lapsesTo?: Position;
  /** Where it stands once its release time has passed. */
  readonly opensTo?: Position;
  readonly expired?: true;
  readonly deposit: Outcomes;
  readonly approve: Outcomes;
  readonly cancel: Outcomes | "by terms";
  readonly dispute: Outcomes;
  readonly rule: Outcomes;
  readonly withdraw: Outcomes;
}

const NOT_YOU = "UNAUTHORIZED";
const AGAIN = "ALREADY_APPROVED";
const LATE = "EXPIRED";
const EARLY = "TOO_EARLY";

const anyone = (outcome: Outcome): Outcomes => [outcome, outcome, outcome, outcome];

const NOTHING = {
  deposit: anyone("INVALID_STATE"),
  approve: anyone("INVALID_STATE"),
  cancel: anyone("INVALID_STATE"),
  dispute: anyone("INVALID_STATE"),
  rule: anyone("INVALID_STATE"),
  withdraw: anyone("NOTHING_TO_WITHDRAW"),
};
const FUNDED = { ...NOTHING, state: "funded", cancel: "by terms", lapsesTo: "expired" } as const;
const LAPSED = { ...NOTHING, state: "funded", cancel: anyone("refunded"), expired: true } as const;
const ARBITRABLE = { ...FUNDED, lapsesTo: "arbitrable, expired" } as const;

/** Cancelling a funded escrow that is neither expired nor disputed. */
// biome-ignore format: a table
export const CANCEL_BY_TERMS = {
  //             buyer       seller      arbiter  stranger
  revocable:    ["refunded", "refunded", NOT_YOU, NOT_YOU],
  withDeadline: [EARLY,      "refunded", NOT_YOU, NOT_YOU],
  openEnded:    [NOT_YOU,    "refunded", NOT_YOU, NOT_YOU],
} as const satisfies Record<string, Outcomes>;

// biome-ignore format: a table
const DISPUTED = { ...NOTHING, state: "funded", lapsesTo: "disputed, expired",
  //         buyer    seller      arbiter  stranger
  cancel:   [EARLY,   "refunded", NOT_YOU, NOT_YOU],
  rule:     [NOT_YOU, NOT_YOU,    "split", NOT_YOU],
} as const;

/** A `hashlocked` escrow is approved with the right secret, and one arbiter is enough to rule. */
// biome-ignore format: a table
export const TABLE: Readonly<Record<Position, Row>> = {
  //           buyer                         seller                         arbiter  stranger
  created: { ...NOTHING, state: "created", lapsesTo: "created, expired",
    deposit:  ["funded",                     NOT_YOU,                       NOT_YOU, NOT_YOU],
    cancel:   ["called off",                 "called off",                  NOT_YOU, NOT_YOU] },
  "created, expired": { ...NOTHING, state: "created", expired: true,
    deposit:  [LATE,                         NOT_YOU,                       NOT_YOU, NOT_YOU],
    cancel:   ["called off",                 "called off",                  NOT_YOU, NOT_YOU] },

  mutual: { ...FUNDED,
    approve:  ["buyer approved",             "seller approved",             NOT_YOU, NOT_YOU] },
  "buyer approved": { ...FUNDED,
    approve:  [AGAIN,                        "paid",                        NOT_YOU, NOT_YOU] },
  "seller approved": { ...FUNDED,
    approve:  ["paid",                       AGAIN,                         NOT_YOU, NOT_YOU] },
  expired: { ...LAPSED,
    approve:  [LATE,                         LATE,                          NOT_YOU, NOT_YOU] },

  arbitrable: { ...ARBITRABLE,
    approve:  ["arbitrable, buyer approved", "arbitrable, seller approved", NOT_YOU, NOT_YOU],
    dispute:  ["disputed",                   "disputed",                    NOT_YOU, NOT_YOU] },
  "arbitrable, buyer approved": { ...ARBITRABLE,
    approve:  [AGAIN,                        "paid",                        NOT_YOU, NOT_YOU],
    dispute:  ["disputed, buyer approved",   "disputed, buyer approved",    NOT_YOU, NOT_YOU] },
  "arbitrable, seller approved": { ...ARBITRABLE,
    approve:  ["paid",                       AGAIN,                         NOT_YOU, NOT_YOU],
    dispute:  ["disputed, seller approved",  "disputed, seller approved",   NOT_YOU, NOT_YOU] },
  "arbitrable, expired": { ...LAPSED,
    approve:  [LATE,                         LATE,                          NOT_YOU, NOT_YOU],
    dispute:  [LATE,                         LATE,                          NOT_YOU, NOT_YOU] },

  disputed: { ...DISPUTED,
    approve:  ["disputed, buyer approved",   "disputed, seller approved",   NOT_YOU, NOT_YOU] },
  "disputed, buyer approved": { ...DISPUTED,
    approve:  [AGAIN,                        "paid",                        NOT_YOU, NOT_YOU] },
  "disputed, seller approved": { ...DISPUTED,
    approve:  ["paid",                       AGAIN,                         NOT_YOU, NOT_YOU] },
  "disputed, expired": { ...LAPSED,
    approve:  [LATE,                         LATE,                          NOT_YOU, NOT_YOU],
    rule:     [NOT_YOU,                      NOT_YOU,                       LATE,    NOT_YOU] },

  hashlocked: { ...FUNDED, lapsesTo: "lock expired",
    approve:  ["paid",                       "paid",                        "paid",  "paid"] },
  timelocked: { ...FUNDED, lapsesTo: "lock expired", opensTo: "timelock open",
    approve:  [EARLY,                        EARLY,                         EARLY,   EARLY] },
  "timelock open": { ...FUNDED, lapsesTo: "lock expired",
    approve:  ["paid",                       "paid",                        "paid",  "paid"] },
  "lock expired": { ...LAPSED,
    approve:  [LATE,                         LATE,                          LATE,    LATE] },

  "on offer": { ...FUNDED, lapsesTo: "offer expired",
    approve:  [NOT_YOU,                      "paid",                        NOT_YOU, NOT_YOU] },
  "offer expired": { ...LAPSED,
    approve:  [NOT_YOU,                      LATE,                          NOT_YOU, NOT_YOU] },

  paid:         { ...NOTHING, state: "completed" },
  split:        { ...NOTHING, state: "completed" },
  refunded:     { ...NOTHING, state: "cancelled" },
  "called off": { ...NOTHING, state: "cancelled" },
};

export const isAllowed = (outcome: Outcome): outcome is Position | "funded" =>
  outcome === "funded" || outcome in TABLE;
