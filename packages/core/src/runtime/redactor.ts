import { amend, asCrossholdError, type CrossholdError } from "../errors.js";
import { hostsOnly, printable } from "../model/quoted.js";
import type { Logger } from "../tokens.js";
import { guardLogger } from "./guard-logger.js";
import { urlSecrets } from "./url-secrets.js";

const HIDDEN = "[secret]";
/** Anything shorter would be found in ordinary words. */
const SHORTEST = 6;
/** Derived secrets keep coming for as long as a process runs, so only the latest are remembered. */
const RECENT = 4_096;
const CAUSE_DEPTH = 5;
/** Characters kept of a cause's words. A node's error can be as long as any reply. */
const CAUSE_LENGTH = 4_096;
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
    for (const part of urlSecrets(text)) this.concealKey(part);
  }

  text(text: string): string {
    const lower = fold(text);
    const spans = [...this.#lasting, ...this.#recent].flatMap((secret) => spansOf(secret, lower));
    let safe = "";
    let done = 0;
    // Secrets overlap, as a query and its values do, so all are found before any is replaced.
    for (const [start, end] of spans.sort(([a], [b]) => a - b)) {
      if (start >= done) safe += text.slice(done, start) + HIDDEN;
      done = Math.max(done, end);
    }
    return safe + text.slice(done);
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
    return guardLogger(logger, (fields, message) => [JSON.parse(this.#json(fields)), this.text(message)]);
  }

  #json(value: unknown): string {
    return JSON.stringify(value, (_, field: unknown) => {
      if (field instanceof Error) return this.#foreign(field.message);
      if (field instanceof Uint8Array) return "[bytes]";
      return typeof field === "string" || typeof field === "bigint" ? this.text(String(field)) : field;
    });
  }

  #foreign(text: string): string {
    const short = text.length > CAUSE_LENGTH ? `${text.slice(0, CAUSE_LENGTH)}…` : text;
    return this.text(hostsOnly(short)).replace(BLOB, "[data]").split("\n").map(printable).join("\n");
  }

  /** Only a cause's words are kept: its other fields are where SDKs keep payloads. */
  #cause(cause: unknown, depth: number): Error | undefined {
    if (cause === undefined || depth === 0) return undefined;
    const { name, message, stack, code, cause: inner } = Object(cause) as Record<string, unknown>;
    const next = this.#cause(inner, depth - 1);
    const copy = new Error(this.#foreign(String(message ?? this.#describe(cause))), next && { cause: next });
    copy.stack = typeof stack === "string" ? this.#foreign(stack) : `Error: ${copy.message}`;
    if (typeof name === "string") Object.defineProperty(copy, "name", { value: this.#foreign(name) });
    if (typeof code === "string") return Object.assign(copy, { code: this.#foreign(code) });
    return typeof code === "number" ? Object.assign(copy, { code }) : copy;
  }

  #describe(value: unknown): string {
    try {
      return typeof value === "object" ? this.#json(value) : String(value);
    } catch {
      return "a value that cannot be shown";
    }
  }
}

/** Where a secret stands in a text: whole, or as the start of it that is left where the text was cut short. */
function spansOf(secret: string, text: string): [start: number, end: number][] {
  const spans: [number, number][] = [];
  if (secret.length < SHORTEST) return spans;
  const head = secret.slice(0, SHORTEST);
  for (let start = text.indexOf(head); start >= 0; start = text.indexOf(head, start + 1)) {
    let end = start + SHORTEST;
    while (end < text.length && text[end] === secret[end - start]) end++;
    if (end - start === secret.length || /^(?:…|\.{3})/.test(text.slice(end, end + 3)))
      spans.push([start, end]);
  }
  return spans;
}

/** Lower case that moves nothing: "İ" is the one letter whose own is longer. */
const fold = (text: string) => text.replaceAll("İ", "i").toLowerCase();
const needle = (text: string) => fold(text).replace(/^0x/, "");
