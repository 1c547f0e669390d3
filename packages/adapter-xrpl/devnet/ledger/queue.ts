import { FEES } from "../rules/accounts.js";
import { type Submission, sequenceOf } from "../rules/transaction.js";

/** The fee level of a transaction that pays just its base fee. */
export const REFERENCE_LEVEL = 256;
const REPLACEMENT_PERCENT = 125;

const placeOf = ({ tx }: Submission) => `${tx.Account}/${sequenceOf(tx)}`;

/** Valid transactions that pay less than the open ledger asks. Each Sequence or Ticket has one place. */
export class Queue {
  /** What the open ledger asks of a plain transaction, in drops. */
  openFee: number = FEES.base;
  readonly #waiting = new Map<string, { readonly submission: Submission; readonly level: number }>();

  get size(): number {
    return this.#waiting.size;
  }

  get openLevel(): number {
    return Math.floor((this.openFee * REFERENCE_LEVEL) / FEES.base);
  }

  /** Gives nothing for a transaction that pays its way into the open ledger. `baseFee` is its own. */
  divert(submission: Submission, baseFee: number): "terQUEUED" | "telCAN_NOT_QUEUE_FEE" | undefined {
    const place = placeOf(submission);
    const level = Math.floor((Number(submission.tx.Fee) * REFERENCE_LEVEL) / baseFee);
    if (baseFee === 0 || level >= this.openLevel) {
      this.#waiting.delete(place);
      return undefined;
    }
    const rival = this.#waiting.get(place);
    if (rival && level <= Math.floor((rival.level * REPLACEMENT_PERCENT) / 100))
      return "telCAN_NOT_QUEUE_FEE";
    this.#waiting.set(place, { submission, level });
    return "terQUEUED";
  }

  /** Empties it, the highest fee level first. */
  take(): Submission[] {
    const all = [...this.#waiting.values()].sort((a, b) => b.level - a.level);
    this.#waiting.clear();
    return all.map(({ submission }) => submission);
  }
}
