import * as v from "valibot";
import { ascii, hash } from "../ledger/indexes.js";
import type { Ledger } from "../ledger/ledger.js";
import { REFERENCE_LEVEL } from "../ledger/queue.js";
import { FEES } from "../rules/accounts.js";
import { completeLedgers } from "./render.js";
import { ApiError, field, type Method } from "./request.js";

const DROPS_PER_XRP = 1_000_000;
/** The amendments that a client of escrows may ask about. None can be turned off. */
const AMENDMENTS = [
  "Credentials",
  "DeepFreeze",
  "DepositAuth",
  "DepositPreauth",
  "ExpandedSignerList",
  "MPTokensV1",
  "TicketBatch",
  "TokenEscrow",
  "fixIncludeKeyletFields",
  "fixTokenEscrowV1",
];

const server = (ledger: Ledger) => ({
  build_version: "3.1.1+simulated",
  complete_ledgers: completeLedgers(ledger),
  network_id: ledger.networkId,
  peers: 0,
  server_state: "full",
  validation_quorum: 0,
});

export const ping: Method = () => ({});

export const server_info: Method = (_, ledger) => ({
  info: {
    ...server(ledger),
    load_factor: ledger.queue.openLevel / REFERENCE_LEVEL,
    validated_ledger: {
      age: 0,
      base_fee_xrp: FEES.base / DROPS_PER_XRP,
      hash: ledger.last.hash,
      reserve_base_xrp: FEES.reserveBase / DROPS_PER_XRP,
      reserve_inc_xrp: FEES.reserveIncrement / DROPS_PER_XRP,
      seq: ledger.last.index,
    },
  },
});

export const server_state: Method = (_, ledger) => ({
  state: {
    ...server(ledger),
    load_base: REFERENCE_LEVEL,
    load_factor: ledger.queue.openLevel,
    load_factor_fee_escalation: ledger.queue.openLevel,
    load_factor_fee_queue: REFERENCE_LEVEL,
    load_factor_fee_reference: REFERENCE_LEVEL,
    load_factor_server: REFERENCE_LEVEL,
    validated_ledger: {
      base_fee: FEES.base,
      close_time: ledger.last.closeTime,
      hash: ledger.last.hash,
      reserve_base: FEES.reserveBase,
      reserve_inc: FEES.reserveIncrement,
      seq: ledger.last.index,
    },
  },
});

/** Apart from the queue and the open ledger's fee, these are the figures of an idle standalone server. */
export const fee: Method = (_, ledger) => {
  const [base, level] = [String(FEES.base), String(REFERENCE_LEVEL)];
  return {
    current_ledger_size: String(ledger.pending.length),
    current_queue_size: String(ledger.queue.size),
    drops: {
      base_fee: base,
      median_fee: "5000",
      minimum_fee: base,
      open_ledger_fee: String(ledger.queue.openFee),
    },
    expected_ledger_size: "1000",
    ledger_current_index: ledger.openIndex,
    levels: {
      median_level: "128000",
      minimum_level: level,
      open_ledger_level: String(ledger.queue.openLevel),
      reference_level: level,
    },
    max_queue_size: "20000",
  };
};

export const feature: Method = (request) => {
  const all = AMENDMENTS.map(
    (name) => [hash(ascii(name)), { enabled: true, name, supported: true }] as const,
  );
  const asked = field(request, "feature", v.optional(v.string()));
  if (asked === undefined) return { features: Object.fromEntries(all) };
  const found = all.filter(([id, { name }]) => asked === name || asked.toUpperCase() === id);
  if (found.length === 0) throw new ApiError("badFeature", "Feature unknown or invalid.");
  return Object.fromEntries(found);
};
