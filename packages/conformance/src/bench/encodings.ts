/** The texts that show up wherever `bytes` are written in a usual encoding, at any offset in a longer message. */
function encodings(bytes: Buffer): string[] {
  const hex = bytes.toString("hex");
  // Base64 takes bytes in threes, so there is one spelling for each place where a run of threes can start.
  const threes = [0, 1, 2].map((start) => bytes.subarray(start, bytes.length - ((bytes.length - start) % 3)));
  return [
    hex,
    hex.toUpperCase(),
    bytes.join(","),
    bytes.join(", "),
    ...threes.flatMap((run) => [run.toString("base64"), run.toString("base64url")]),
  ];
}

/** A test for whether a text holds these bytes, also encoded twice over, as hex in JSON in base64 is. */
export function finder(bytes: Buffer): (text: string) => boolean {
  const once = [
    ...encodings(bytes),
    BigInt(`0x${bytes.toString("hex")}`).toString(),
    bytes.toString("hex").replace(/(..)(?!$)/g, "$1 "),
  ];
  const needles = [...once, ...once.flatMap((text) => encodings(Buffer.from(text)))];
  return (text) => needles.some((needle) => text.includes(needle));
}

/** The bytes of a signed transaction, which a chain may write as hex or as base64. */
export function bytesOf(raw: string): Buffer {
  const hex = /^(?:0x)?((?:[0-9a-f]{2})+)$/i.exec(raw)?.[1];
  if (hex) return Buffer.from(hex, "hex");
  return Buffer.from(raw, /^[\w+/-]+=*$/.test(raw) ? "base64" : "utf8");
}
