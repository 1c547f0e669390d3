import { bytesFinder } from "../proxy/encodings.js";
import { bytesOf } from "./bytes-of.js";

/** The verdict where no request was found to hold the signed transaction. */
export const UNSEEN =
  "The broadcast was not seen on its way to the node. The devnet's config must hold its `url`, and a request " +
  "must hold the transaction's `raw` whole: as it is, in a JSON string, or as hex or base64.";

const escaped = (text: string) => JSON.stringify(text).slice(1, -1);

/** Whether a request's body holds the latest of these broadcasts. */
export function broadcastIn(body: string, broadcasts: readonly { readonly raw: string }[]): boolean {
  const raw = broadcasts.at(-1)?.raw;
  if (raw === undefined) return false;
  // A transaction that is text has its quotes escaped by each layer of JSON around it.
  const texts = [raw, escaped(raw), escaped(escaped(raw))];
  return texts.some((text) => body.includes(text)) || bytesFinder(bytesOf(raw))(body);
}
