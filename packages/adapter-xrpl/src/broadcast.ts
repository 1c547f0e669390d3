import { CrossholdError } from "@crosshold/core";
import type { Delivery, Signed } from "@crosshold/core/adapter";
import { decode } from "xrpl";
import { resultError } from "./errors.js";
import { type Node, unless } from "./node.js";

/** A first result is provisional. With any of these the server keeps the transaction, and it may yet land. */
const KEPT = /^(tes|tec|ter|tefALREADY|telINSUF_FEE_P|telCAN_NOT_QUEUE|telLOCAL_ERROR|telFAILED_PROCESSING)/;

export async function broadcast(node: Node, { raw }: Signed): Promise<Delivery> {
  const request = node.request<{ engine_result: string }>("submit", { tx_blob: raw });
  const result = (await unless(request, "invalidTransaction"))?.engine_result;
  if (result === undefined) {
    const message = "The server found the transaction or its signature invalid. Check how it was signed.";
    return { kind: "refused", error: new CrossholdError("REJECTED", message) };
  }
  if (KEPT.test(result)) return { kind: "accepted" };
  // These very bytes may have used the ticket, in a ledger that is not validated yet. `status` will tell.
  if (result === "tefNO_TICKET") return { kind: "accepted" };
  if (result === "tefPAST_SEQ") return { kind: "conflict" };
  return { kind: "refused", error: resultError(result, "REJECTED", String(decode(raw).TransactionType)) };
}
