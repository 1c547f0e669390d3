import { amend, asCrossholdError, type CrossholdError } from "../errors.js";
import type { Logger } from "../tokens.js";

const HIDDEN = "[secret]";
/** Anything shorter would be found in ordinary words. */
const SHORTEST = 6;
/** Derived secrets keep coming for as long as a process runs, so only the latest are remembered. */
const RECENT = 4_096;
const CAUSE_DEPTH = 5;
/** An encoded transaction, in which a secret can sit at any alignment. */
const BLOB = /[A-Za-z0-9+/]{200,}={0,2}/g;

/** Keeps keys and secrets out of errors and logs. SDKs put whole requests into theirs. */
export class Redactor {
  readonly #lasting = new Set<string>();
  readonly #recent = new Set<string>();

  /** Hides a key for good. */
  concealKey(text: string): void {
    this.#lasting.add(needle(text));
  }

  /** Hides one operation's secret. */
  conceal(text: string): void {
    this.#recent.delete(needle(text));
    this.#recent.add(needle(text));
    const [oldest] = this.#recent;
    if (oldest !== undefined && this.#recent.size > RECENT) this.#recent.delete(oldest);
  }

  /** Hides the parts of a URL where providers put API keys. */
  concealUrl(text: string): void {
    if (!URL.canParse(text)) return;
    const url = new URL(text);
    const tokens = [...url.pathname.split("/"), ...url.searchParams.values()].filter(
      (part) => part.length >= 12,
    );
    for (const part of [url.username, url.password, url.search.slice(1), ...tokens]) {
      this.concealKey(part);
      this.concealKey(unescaped(part));
    }
  }

  text(text: string): string {
    const lower = text.toLowerCase();
    return [...this.#lasting, ...this.#recent]
      .filter((secret) => secret.length >= SHORTEST && lower.includes(secret))
      .reduce((rest, secret) => rest.replace(pattern(secret), HIDDEN), text);
  }

  /** Anything thrown, as a `CrossholdError` that is safe to print, causes and all. */
  error(thrown: unknown): CrossholdError {
    const error = asCrossholdError(thrown);
    const issues = error.issues?.map((issue) => ({ ...issue, message: this.text(issue.message) }));
    const safe = amend(
      error,
      { issues, cause: this.#cause(error.cause, CAUSE_DEPTH) },
      this.text(error.message),
    );
    safe.stack = error.stack && this.text(error.stack);
    return safe;
  }

  /** A logger that hides secrets, and whose own failure never stops an operation. */
  logger(logger: Logger): Logger {
    const at = (level: keyof Logger) => (fields: Record<string, unknown>, message: string) => {
      try {
        logger[level](JSON.parse(this.#json(fields)), this.text(message));
      } catch {}
    };
    return { debug: at("debug"), info: at("info"), warn: at("warn"), error: at("error") };
  }

  #json(value: unknown): string {
    return JSON.stringify(value, (_, field: unknown) => {
      if (field instanceof Error) return this.#foreign(field.message);
      if (field instanceof Uint8Array) return "[bytes]";
      return typeof field === "string" || typeof field === "bigint" ? this.text(String(field)) : field;
    });
  }

  #foreign(text: string): string {
    return this.text(text).replace(BLOB, "[data]");
  }

  /** Only a cause's words are kept: its other fields are where SDKs keep payloads. */
  #cause(cause: unknown, depth: number): Error | undefined {
    if (cause === undefined || depth === 0) return undefined;
    const { name, message, stack, code, cause: inner } = Object(cause) as Record<string, unknown>;
    const next = this.#cause(inner, depth - 1);
    const copy = new Error(this.#foreign(String(message ?? this.#describe(cause))), next && { cause: next });
    copy.stack = typeof stack === "string" ? this.#foreign(stack) : `Error: ${copy.message}`;
    if (typeof name === "string") Object.defineProperty(copy, "name", { value: name });
    return typeof code === "string" || typeof code === "number" ? Object.assign(copy, { code }) : copy;
  }

  #describe(value: unknown): string {
    try {
      return typeof value === "object" ? this.#json(value) : String(value);
    } catch {
      return "a value that cannot be shown";
    }
  }
}

function unescaped(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}

const needle = (text: string) => text.toLowerCase().replace(/^0x/, "");
const pattern = (secret: string) => new RegExp(secret.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"), "gi");
