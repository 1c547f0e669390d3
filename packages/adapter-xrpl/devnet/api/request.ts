import * as v from "valibot";
import { isValidClassicAddress } from "xrpl";
import type { Closed, Ledger } from "../ledger/ledger.js";
import type { View } from "../ledger/view.js";

export type Request = Record<string, unknown>;
export type Method = (request: Request, ledger: Ledger) => object;

/** An error reply, under rippled's name for it. */
export class ApiError extends Error {
  constructor(
    readonly error: string,
    message: string,
    readonly extra: object = {},
  ) {
    super(message);
  }
}

export const uint32 = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(2 ** 32 - 1));
export const hexOf = (pattern: string) =>
  v.pipe(v.string(), v.regex(new RegExp(`^(?:[0-9a-f]{2})${pattern}$`, "i")), v.toUpperCase());
export const hash256 = hexOf("{32}");
export const address = v.pipe(v.string(), v.check(isValidClassicAddress));
export const flag = v.optional(v.boolean(), false);

/** Reads one field of a request, or refuses it with `error`. */
export function field<S extends v.GenericSchema>(
  request: Request,
  name: string,
  schema: S,
  error = "invalidParams",
): v.InferOutput<S> {
  const parsed = v.safeParse(schema, request[name]);
  if (parsed.success) return parsed.output;
  throw request[name] === undefined
    ? new ApiError("invalidParams", `Missing field '${name}'.`)
    : new ApiError(error, `Invalid field '${name}'.`);
}

export function accountIn(request: Request, name = "account"): string {
  field(request, name, v.string());
  return field(request, name, address, "actMalformed");
}

export function existing(view: View, account: string, error = "actNotFound") {
  const root = view.account(account);
  if (!root) throw new ApiError(error, "Account not found.");
  return root;
}

const ledgerIndex = v.optional(
  v.union([
    uint32,
    v.picklist(["current", "closed", "validated"]),
    v.pipe(v.string(), v.digits(), v.transform(Number)),
  ]),
  "current",
);

/** The ledger that a request names, which is the open one unless it says otherwise, and how a reply names it. */
export function ledgerIn(request: Request, ledger: Ledger): { view: View; closed?: Closed; where: object } {
  const hash = field(request, "ledger_hash", v.optional(hash256));
  const index = field(request, "ledger_index", ledgerIndex);
  if (!hash && (index === "current" || index === ledger.openIndex)) {
    return { view: ledger.open, where: { ledger_current_index: ledger.openIndex, validated: false } };
  }
  const closed = hash ? ledger.byHash(hash) : typeof index === "number" ? ledger.closed(index) : ledger.last;
  if (!closed) throw new ApiError("lgrNotFound", "ledgerNotFound");
  return {
    view: ledger.at(closed.index),
    closed,
    where: { ledger_hash: closed.hash, ledger_index: closed.index, validated: true },
  };
}
