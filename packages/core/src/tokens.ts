import { Token } from "typedi";
import type { Adapter } from "./adapter/adapter.js";

/** Times waits and timeouts. An escrow's deadlines go by its chain's clock, never by this one. */
export interface Clock {
  /** Milliseconds since 1970. */
  now(): number;
  /** Calls back once after `milliseconds`, unless the returned function is called first. */
  schedule(callback: () => void, milliseconds: number): () => void;
}

/** Takes fields and then a message, as pino does. No key or secret reaches it. */
export type Logger = Readonly<
  Record<"debug" | "info" | "warn" | "error", (fields: Record<string, unknown>, message: string) => void>
>;

/** The clock, in the container of a `createEscrows`. */
export const CLOCK = new Token<Clock>("crosshold.clock");
/** The logger, in the container of a `createEscrows`. */
export const LOGGER = new Token<Logger>("crosshold.logger");
/** The adapters, in the container of a `createEscrows`. */
export const ADAPTERS = new Token<readonly Adapter[]>("crosshold.adapters");
