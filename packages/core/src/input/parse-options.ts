import { Faults, isRecord } from "./faults.js";

/** A call's options: `signal`, `timeout` and its `own`. One that is misspelt must not pass as left out. */
export function parseOptions<Options>(input: Options | undefined, own: readonly string[]): Partial<Options> {
  const options: unknown = input ?? {};
  const faults = new Faults("INVALID_INPUT");
  if (isRecord(options)) {
    faults.onlyFields("options", options, ["signal", "timeout", ...own]);
    const { signal, onProgress, final } = options;
    if (signal != null && !(signal instanceof AbortSignal))
      faults.add("options.signal", "Give an AbortSignal, such as an AbortController's signal.");
    if (onProgress != null && typeof onProgress !== "function")
      faults.add("options.onProgress", "Give a function.");
    if (final !== undefined && typeof final !== "boolean") faults.add("options.final", "Give true or false.");
  } else {
    faults.add("options", "Options are an object, such as { signal, timeout }.");
  }
  faults.throwIfAny("the options");
  return options as Partial<Options>;
}

/** The same for a call that sends nothing. It may be handed a write's options, whose extras cannot matter to it. */
export function parseReadOptions<Options>(
  input: Options | undefined,
  own: readonly string[] = [],
): Partial<Options> {
  return parseOptions(isRecord(input) ? { ...input, maxFee: undefined, onProgress: undefined } : input, own);
}
