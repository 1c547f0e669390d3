import type { CrossholdError } from "@crosshold/core";
import type { GlobalFlags } from "../invocation.js";
import { escaped } from "../terminal/escape.js";
import { toJson } from "../terminal/json.js";
import { note } from "../terminal/layout.js";
import { paint } from "../terminal/screen.js";
import { commandLine, nextLines } from "./next-step.js";
import { transactionLines, warningLines } from "./quote.js";

type Failure = Pick<CrossholdError, "message" | "transactions" | "pending" | "secretExposed"> & {
  readonly code: string;
};

export function failureLines(failure: Failure, flags: GlobalFlags): string[] {
  const { code, message, transactions, pending, secretExposed } = failure;
  const [first = "", ...rest] = message.split("\n").map(escaped);
  return [
    ...note(paint.red("✖"), `${paint.red(paint.bold(code))} ${first}`),
    ...rest.flatMap((line) => note(" ", line)),
    ...transactionLines(transactions ?? []),
    ...warningLines(secretExposed ? ["The secret has left this machine. Never use it again."] : []),
    ...(pending
      ? nextLines(
          "Do not send it again. Find out what became of it:",
          commandLine(["settle", toJson(pending)], flags),
        )
      : []),
  ];
}
