import type { LegRecord, SwapRecord } from "../record.js";
import type { SwapState } from "../swap.js";
import { hasEnded } from "./observe.js";

/** The state that a swap's legs amount to. It ends only when nothing of this desk's is left in either lock. */
export function stateAfter({ state, give, get }: SwapRecord, counterExpired: boolean): SwapState {
  if (state !== "open") return state;
  if (!hasEnded(give) || isBusy(give) || (get && isBusy(get))) return "open";
  if (get?.state === "claimed") return "completed";
  if (give.state === "refunded") return "refunded";
  return get?.state === "refunded" || counterExpired ? "lost" : "open";
}

const isBusy = ({ owed, intents }: LegRecord) => owed === true || intents.length > 0;

/** What an unsettled swap waits for or does next, and until when. */
export function outlook(
  { state, side, give, get, validUntil, exposed }: SwapRecord,
  margin: number,
): Pick<SwapRecord, "next" | "until"> {
  if (state === "offered") return { next: "await-acceptance", until: validUntil };
  if (state !== "open") return { next: "none", until: undefined };
  if (get?.owed) return { next: "claim", until: undefined };
  if (give.owed) return { next: "refund", until: undefined };
  if (give.state === "unlocked") {
    return { next: side === "maker" || get?.state === "locked" ? "lock" : "await-lock", until: validUntil };
  }
  if (!get || get.state === "unlocked") return { next: "await-lock", until: give.expiresAt };
  if (hasEnded(get)) return { next: "refund", until: give.expiresAt };
  if (give.state === "claimed") return { next: "claim", until: get.expiresAt };
  if (side === "taker") return { next: "await-secret", until: give.expiresAt };
  return { next: "claim", until: get.expiresAt - (exposed ? 0 : margin) };
}
