import type { Step, Target } from "@crosshold/core/adapter";
import type { Node } from "./node.js";
import type { Lock, Tx } from "./wire.js";

/** One transaction, and what a dry run needs to know of it. */
export interface Call {
  /** A new escrow's ref, and so a mutual one's condition, follow from the sequence number. A dry run has none. */
  at(nonce?: number): { readonly tx: Tx; readonly ref?: string };
  /** How many more objects the sender owns afterwards. Each holds back a reserve. */
  readonly objects: number;
  /** The lock that it makes or promises. */
  readonly lock?: Lock;
  /** The call that the payee's settings need in this one's place, if any. Throws if none would work. */
  findDetour?(node: Node): Promise<Call | undefined>;
  /** What the latest dry run found, and so what is signed. */
  detour?: Call;
  readonly warning?: string;
}

/** An escrow, and who acts on it. */
export type Acting = Target & { readonly from: string };
/** A step, but for what the operation already says. */
export type Move = Omit<Step<Call>, "purpose" | "from">;

/** A call that is the same whatever its sequence number. */
export const fixed = (tx: Tx, rest: Partial<Call> = {}): Call => ({
  at: () => ({ tx }),
  objects: 0,
  ...rest,
});
