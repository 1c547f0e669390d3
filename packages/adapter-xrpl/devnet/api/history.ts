import * as v from "valibot";
import { FIRST_LEDGER, type Ledger } from "../ledger/ledger.js";
import { countUpTo } from "../ledger/state.js";
import { NotImplemented } from "../rules/transaction.js";
import { renderFields, renderValidated } from "./render.js";
import {
  ApiError,
  accountIn,
  field,
  flag,
  hash256,
  ledgerIn,
  type Method,
  type Request,
  uint32,
} from "./request.js";

const MAX_SEARCH = 1000;
const PAGE = 200;
const bound = v.optional(v.pipe(v.number(), v.integer()), -1);

export const tx: Method = (request, ledger) => {
  if (request.ctid) throw new NotImplemented("Finding a transaction by its CTID");
  const id = field(request, "transaction", hash256, "notImpl");
  const [min, max] = ["min_ledger", "max_ledger"].map((name) =>
    field(request, name, v.optional(uint32), "invalidLgrRange"),
  );
  const ranged = min !== undefined && max !== undefined;
  if (ranged && max < min) throw new ApiError("invalidLgrRange", "Ledger range is invalid.");
  if (ranged && max - min > MAX_SEARCH) throw new ApiError("excessiveLgrRange", "Ledger range exceeds 1000.");
  const found = ledger.transaction(id);
  if (found && "meta" in found) return renderValidated(found, ledger);
  if (found) return { hash: id, tx_json: renderFields(found.tx), validated: false };
  // rippled counts the ledgers in its table of transactions, so an empty ledger looks like a missing one.
  const searched =
    ranged &&
    Array.from({ length: max - min + 1 }, (_, step) => ledger.closed(min + step)?.transactions.length);
  throw new ApiError(
    "txnNotFound",
    "Transaction not found.",
    searched ? { searched_all: searched.every(Boolean) } : {},
  );
};

function rangeIn(request: Request, ledger: Ledger): [number, number] {
  const last = ledger.last.index;
  const single = "ledger_index" in request || "ledger_hash" in request;
  if ("ledger_index_min" in request || "ledger_index_max" in request) {
    if (single) throw new ApiError("invalidParams", "Give a range of ledgers or one ledger, not both.");
    const [min, max] = [field(request, "ledger_index_min", bound), field(request, "ledger_index_max", bound)];
    if (max > last || (min > 0 && min < FIRST_LEDGER))
      throw new ApiError("lgrIdxMalformed", "Ledger index malformed.");
    const range: [number, number] = [Math.max(min, FIRST_LEDGER), max < 0 ? last : max];
    if (range[1] < range[0]) throw new ApiError("invalidLgrRange", "Ledger range is invalid.");
    return range;
  }
  if (!single) return [FIRST_LEDGER, last];
  const { closed } = ledgerIn(request, ledger);
  if (!closed) throw new ApiError("lgrNotValidated", "Ledger not validated.");
  return [closed.index, closed.index];
}

export const account_tx: Method = (request, ledger) => {
  const account = accountIn(request);
  const [min, max] = rangeIn(request, ledger);
  const forward = field(request, "forward", flag);
  const limit = field(request, "limit", v.optional(uint32, 0));
  const marker = field(request, "marker", v.optional(v.object({ ledger: uint32, seq: uint32 })));
  const history = ledger.history(account);
  const [start, end] = [countUpTo(history, min - 1), countUpTo(history, max)];
  let first = forward ? start : end - 1;
  if (marker) {
    first = countUpTo(history, marker.ledger - 1);
    while (history[first]?.ledger === marker.ledger && history[first]?.meta.TransactionIndex !== marker.seq)
      first++;
  }
  const size = Math.min(limit || PAGE, PAGE);
  // One more than a page: a marker names the first transaction of the next.
  const found = forward
    ? history.slice(Math.max(first, start), Math.min(first + size + 1, end))
    : history.slice(Math.max(first - size, start), Math.min(first + 1, end)).reverse();
  const next = found[size];
  return {
    account,
    ledger_index_min: min,
    ledger_index_max: max,
    limit,
    marker: next && { ledger: next.ledger, seq: next.meta.TransactionIndex },
    transactions: found.slice(0, size).map((each) => ({ ...renderValidated(each, ledger), ctid: undefined })),
    validated: true,
  };
};
