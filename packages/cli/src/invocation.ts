import type { JsonOutput } from "./terminal/json.js";

export const DEFAULT_CONFIG = "crosshold.config.json";
export const DEFAULT_STORE = "crosshold-desk";

/** The flags that every command takes. */
export interface GlobalFlags {
  readonly config?: string;
  readonly backend?: string;
  readonly yes?: boolean;
  readonly timeout?: string;
  readonly maxFee?: string;
}

/** One run of the command line. */
export interface Invocation {
  readonly flags: GlobalFlags;
  /** Aborted by Ctrl-C, or when nothing reads standard output any more. */
  readonly signal: AbortSignal;
  /** Set when the output is for a program. Nothing else may then write to standard output. */
  readonly json?: JsonOutput;
}
