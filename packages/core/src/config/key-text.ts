// `//` needs a space after it, since `//Alice` and `phrase//hard///password` are Substrate keys.
const COMMENT_LINE = /^(?:#|\/\/(?:\s|$))/;
// A remark can follow only hex or base58. After words it could be part of a password, or of a JSON string.
const REMARKED = /^([0-9a-z]{16,})\s+(?:#|\/\/(?:\s|$))/i;

/** What a key or secret file holds, without its comments, its blank lines and the space around each line. */
export function keyText(text: string): string {
  return text
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter((line) => line !== "" && !COMMENT_LINE.test(line))
    .map((line) => REMARKED.exec(line)?.[1] ?? line)
    .join("\n");
}
