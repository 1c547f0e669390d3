import type { Outcome } from "@crosshold/core";
import type { Session } from "../session.js";
import { escaped } from "../terminal/escape.js";
import { fields, note } from "../terminal/layout.js";
import { paint } from "../terminal/screen.js";
import { escrowLines } from "./escrow.js";
import { nextStepLines } from "./next-step.js";
import { transactionLines } from "./quote.js";

/** A write that is done: what was sent, the escrow as it now stands, and the next step. */
export async function outcomeLines(session: Session, outcome: Outcome): Promise<string[]> {
  const { backend, denominate, flags } = session;
  const { escrow, contract, transactions } = outcome;
  const title = transactions.length > 0 ? "Done" : "Done, with nothing to send";
  const lines = [
    `${paint.green("✔")} ${paint.bold(title)}`,
    ...transactionLines(transactions, backend.feeCurrency),
  ];
  if (escrow) {
    lines.push("", ...(await escrowLines(escrow, denominate, backend.address)));
    lines.push(...nextStepLines(escrow, flags, backend.address));
  }
  if (contract) {
    lines.push(...fields([["Contract", escaped(contract)]]));
    lines.push("", ...note("→", "Put that address in the backend's \"contract\", in every party's config."));
  }
  return lines;
}
