import * as v from "valibot";
import { unixTimeToRippleTime } from "xrpl";
import { ZERO_HASH } from "../ledger/order.js";
import { isoTime, renderFields, renderValidated } from "./render.js";
import { field, flag, ledgerIn, type Method, uint32 } from "./request.js";

export const ledger: Method = (request, chain) => {
  const { closed, where } = ledgerIn(request, chain);
  const [listed, expand] = [field(request, "transactions", flag), field(request, "expand", flag)];
  if (!closed) {
    const transactions = chain.pending.map(({ hash, tx }) =>
      expand ? { hash, tx_json: renderFields(tx), validated: false } : hash,
    );
    return {
      ledger: {
        closed: false,
        ledger_index: chain.openIndex,
        parent_hash: chain.last.hash,
        ...(listed && { transactions }),
      },
      ...where,
    };
  }
  const parent = chain.closed(closed.index - 1);
  const header = {
    close_flags: 0,
    close_time: closed.closeTime,
    close_time_iso: isoTime(closed.closeTime),
    close_time_resolution: 10,
    closed: true,
    ledger_hash: closed.hash,
    ledger_index: closed.index,
    parent_close_time: parent?.closeTime ?? 0,
    parent_hash: parent?.hash ?? ZERO_HASH,
    total_coins: String(closed.drops),
    ...(listed && {
      transactions: closed.transactions.map((each) => (expand ? renderValidated(each, chain) : each.hash)),
    }),
  };
  return { ledger: header, ...where };
};

export const ledger_current: Method = (_, chain) => ({ ledger_current_index: chain.openIndex });

export const ledger_closed: Method = (_, { last }) => ({ ledger_hash: last.hash, ledger_index: last.index });

/** `close_time` is this ledger's own addition. Unlike on a real one, it may equal the last. */
export const ledger_accept: Method = (request, chain) => {
  const { closeTime } = chain.last;
  const asked = field(request, "close_time", v.optional(v.pipe(uint32, v.minValue(closeTime))));
  chain.close(asked ?? Math.max(Math.floor(unixTimeToRippleTime(Date.now())), closeTime + 1));
  return { ledger_current_index: chain.openIndex };
};
