import { formatAmount, formatAsset } from "@crosshold/core";
import { stringify } from "csv-stringify/sync";
import type { Leg, Swap } from "./swap.js";

type Columns<Row> = Readonly<Record<string, (row: Row) => string | undefined>>;

const iso = (time?: number) =>
  time === undefined ? undefined : new Date(time * 1000).toISOString().replace(".000", "");

const LEG: Columns<Leg> = {
  chain: (leg) => leg.chain,
  asset: (leg) => formatAsset(leg.asset),
  amount: (leg) => formatAmount(leg.amount, leg.decimals),
  net_amount: (leg) => formatAmount(leg.netAmount, leg.decimals),
  symbol: (leg) => leg.symbol,
  state: (leg) => leg.state,
  fees: (leg) => formatAmount(leg.fees, leg.feeCurrency.decimals),
  fee_symbol: (leg) => leg.feeCurrency.symbol,
  payer: (leg) => leg.payer,
  payee: (leg) => leg.payee,
  escrow: (leg) => leg.id,
};

const legColumns = (which: "give" | "get"): Columns<Swap> =>
  Object.fromEntries(
    Object.entries(LEG).map(([name, cell]) => [
      `${which}_${name}`,
      ({ [which]: leg }: Swap) => leg && cell(leg),
    ]),
  );

const COLUMNS: Columns<Swap> = {
  id: (swap) => swap.id,
  side: (swap) => swap.side,
  state: (swap) => swap.state,
  created_at: (swap) => iso(swap.createdAt),
  settled_at: (swap) => iso(swap.settledAt),
  ...legColumns("give"),
  ...legColumns("get"),
  hash: (swap) => swap.hash,
  note: (swap) => swap.note,
};

// Where the list separator is a semicolon, a spreadsheet starts a new cell after one, even inside quotes.
const FORMULA = /(^|;)(?=[\s"]*[=+\-@＝＋－＠])/g;
const INVISIBLE = /[\p{Cc}\p{Cf}\u2028\u2029]/gu;

/** A note is the maker's, and a symbol is its token's: neither may become a formula, or act on a terminal. */
const inert = (text = "") => text.replace(INVISIBLE, " ").replace(FORMULA, "$1'");

/** Swaps and their fees as CSV, with a header. Amounts are exact, in whole coins. No cell is a formula. */
export function toCsv(swaps: readonly Swap[]): string {
  const rows = swaps.map((swap) => Object.values(COLUMNS).map((cell) => inert(cell(swap))));
  return stringify([Object.keys(COLUMNS), ...rows], { record_delimiter: "windows" });
}
