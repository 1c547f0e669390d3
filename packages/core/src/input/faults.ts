import { CrossholdError, type ErrorCode, type Issue, isCrossholdError } from "../errors.js";
import { quoted } from "../model/quoted.js";

/** Failures that say nothing about the input, so that there is no point in checking the rest. */
const NOT_THE_INPUT: ErrorCode[] = ["NETWORK", "TIMEOUT", "ABORTED", "CLOSED"];
const LISTED = 50;

/** Whether a value is an object with fields: not `null`, and not an array. */
export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** A field's name as it stands in a path: quoted, unless it is plain. */
export const pathPart = (name: PropertyKey) =>
  /^[\w$-]{1,64}$/.test(String(name)) ? String(name) : quoted(name);

/** Collects the faults in a piece of input, so that all of them are reported at once. */
export class Faults {
  readonly #issues: Issue[] = [];
  readonly #code: ErrorCode;

  /** `code` is for a fault that has none of its own, and for a mixture. */
  constructor(code: ErrorCode) {
    this.#code = code;
  }

  add(path: string, message: string, code = this.#code): undefined {
    this.#issues.push({ path, code, message });
  }

  /** What `parse` returns, or `undefined` once its refusal is noted under `path`. */
  check<T>(path: string, parse: () => T): T | undefined {
    try {
      return parse();
    } catch (error) {
      return this.note(path, error);
    }
  }

  note(path: string, error: unknown): undefined {
    if (!isCrossholdError(error) || NOT_THE_INPUT.includes(error.code)) throw error;
    return this.add(path, error.message, error.code);
  }

  /** A misspelt field must not pass as one that was left out. */
  onlyFields(path: string, value: object, known: readonly string[]): void {
    for (const [name, field] of Object.entries(value)) {
      if (field === undefined || known.includes(name)) continue;
      this.add(`${path && `${path}.`}${pathPart(name)}`, `There is no such field. Use ${known.join(", ")}.`);
    }
  }

  /** Throws if there was any fault. Without `code`, the error takes the one that best fits them all. */
  throwIfAny(subject: string, code?: ErrorCode): void {
    const issues = this.#issues;
    const [first] = issues;
    if (!first) return;
    const lines = issues.slice(0, LISTED).map(({ path, message }) => `${path}: ${message}`);
    const message =
      issues.length === 1 ? lines.join() : [`${issues.length} faults in ${subject}:`, ...lines].join("\n  ");
    const shared = issues.every((issue) => issue.code === first.code) ? first.code : this.#code;
    const unsupported = issues.find((issue) => issue.code === "UNSUPPORTED")?.code;
    throw new CrossholdError(code ?? unsupported ?? shared, message, { issues });
  }
}
