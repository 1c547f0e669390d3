// Control characters other than tab and line ends mark a binary file, or a wrong guess at its encoding.
const NOT_TEXT = /[^\P{Cc}\t\n\v\f\r]/u;

/** UTF-8 or UTF-16 as text, with no byte-order mark and `\n` for every line end. Otherwise `undefined`. */
export function decodeText(bytes: Uint8Array): string | undefined {
  try {
    const text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
    return NOT_TEXT.test(text) ? undefined : text.replace(/^\uFEFF+/, "").replace(/\r\n?/g, "\n");
  } catch {
    return undefined;
  }
}

function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // UTF-8 text has no zero byte. In UTF-16 each ASCII character has one, and its place gives the byte order.
  const zero = bytes.indexOf(0);
  if (zero < 0) return "utf-8";
  return zero % 2 === 0 ? "utf-16be" : "utf-16le";
}
