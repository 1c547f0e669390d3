const SHOWN = 100;

/** Someone else's text, made safe to put in a message: quoted, cut short, with control characters escaped. */
export function quoted(value: unknown): string {
  const text =
    typeof value === "object" && value !== null ? Object.prototype.toString.call(value) : String(value);
  const short = text.length > SHOWN ? `${text.slice(0, SHOWN)}…` : text;
  return JSON.stringify(short).replace(
    /[\p{Cc}\p{Cf}\u2028\u2029]/gu,
    (c) => `\\u{${c.codePointAt(0)?.toString(16)}}`,
  );
}
