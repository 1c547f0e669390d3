import { fromBase64, fromUtf8, toBase64, toUtf8 } from "@cosmjs/encoding";
import type { Emitted } from "./dialect.js";

/** An event as the RPC or a simulation gives it. */
export interface RawEvent {
  readonly type: string;
  readonly attributes?: readonly { readonly key: string; readonly value?: string | null }[] | null;
}

/** What became of a transaction in a block. From SDK 0.50 a success has an empty log, so only events tell its story. */
export interface Result {
  readonly code?: number;
  readonly codespace?: string;
  readonly log?: string;
  readonly events?: readonly RawEvent[] | null;
}

/** A transaction with its result. `tx` is its bytes, in base64. */
export interface Landed {
  readonly height: string | number;
  readonly tx: string;
  readonly tx_result: Result;
}

/** wasmd puts it in each event of a contract, and lets no contract write a key that starts with `_`. */
const CONTRACT = "_contract_address";
const CONTRACT_IN_BASE64 = toBase64(toUtf8(CONTRACT));

const fromText = (base64: string) => fromUtf8(fromBase64(base64), true);

/**
 * CometBFT 0.34 writes attributes in base64, and later versions do not. A value such as "lock" could be either,
 * and a node's version string can be anything, so the key that wasmd puts first decides.
 */
function emittedFrom({ type, attributes: raw }: RawEvent): Emitted[] {
  const read = raw?.[0]?.key === CONTRACT_IN_BASE64 ? fromText : String;
  const attributes = (raw ?? []).map(({ key, value }) => ({ key: read(key), value: read(value ?? "") }));
  const contract = attributes.find(({ key }) => key === CONTRACT)?.value;
  if (contract === undefined) return [];
  return [
    { contract, type, attributes: attributes.filter(({ key }) => ![CONTRACT, "msg_index"].includes(key)) },
  ];
}

/** What contracts emitted: all of them, or the one named. */
export function emittedIn(events: Result["events"], contract?: string): Emitted[] {
  return (events ?? [])
    .filter(({ type }) => type === "wasm" || type.startsWith("wasm-"))
    .flatMap(emittedFrom)
    .filter((event) => contract === undefined || event.contract === contract);
}

/** The first contract that a transaction made. */
export function instantiatedIn(events: Result["events"]): string | undefined {
  return (events ?? []).filter(({ type }) => type === "instantiate").flatMap(emittedFrom)[0]?.contract;
}
