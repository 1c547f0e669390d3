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

/**
 * A test for whether a text, such as a request in a proxy's `traffic`, holds these bytes in any usual encoding.
 * It finds them encoded twice over too, as hex in JSON in base64 is.
 */
export function bytesFinder(sought: Uint8Array): (text: string) => boolean {
  const bytes = Buffer.from(sought);
  const once = [
    ...encodings(bytes),
    BigInt(`0x${bytes.toString("hex")}`).toString(),
    bytes.toString("hex").replace(/(..)(?!$)/g, "$1 "),
  ];
  const needles = [...once, ...once.flatMap((text) => encodings(Buffer.from(text)))];
  return (text) => needles.some((needle) => text.includes(needle));
}
