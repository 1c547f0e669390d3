import { CrossholdError, isCrossholdError } from "@crosshold/core";
import type { GlobalFlags } from "./invocation.js";
import type { JsonOutput } from "./terminal/json.js";
import { stderr } from "./terminal/screen.js";
import { failureLines } from "./views/failure.js";
import { WrongCall } from "./wrong-call.js";

/** Tells the caller what went wrong, and returns the exit status. */
export function reportFailure(thrown: unknown, flags: GlobalFlags, json?: JsonOutput): number {
  const error = thrown instanceof WrongCall || isCrossholdError(thrown) ? thrown : unexpected(thrown);
  // The cause is left out: it is another library's object, and may hold anything.
  const { issues, transactions, pending, secretExposed } = error as Partial<CrossholdError>;
  const failure = { code: error.code, message: error.message, issues, transactions, pending, secretExposed };
  if (json && !json.finished) json.finish({ error: failure });
  else stderr.print(failureLines(failure, flags));
  return error instanceof WrongCall ? 2 : 1;
}

function unexpected(thrown: unknown): CrossholdError {
  const reason = thrown instanceof Error ? thrown.message : String(thrown);
  return new CrossholdError("INTERNAL", `Unexpected failure: ${reason}`);
}
