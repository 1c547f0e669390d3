/** The bytes of a signed transaction, which a chain may write as hex or as base64. */
export function bytesOf(raw: string): Buffer {
  const hex = /^(?:0x)?((?:[0-9a-f]{2})+)$/i.exec(raw)?.[1];
  if (hex) return Buffer.from(hex, "hex");
  return Buffer.from(raw, /^[\w+/-]+=*$/.test(raw) ? "base64" : "utf8");
}
