import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import * as v from "valibot";
import { CrossholdError } from "../errors.js";
import { requireContract } from "../input/locate-id.js";
import { LIMITS } from "../model/limits.js";
import type { Session } from "../runtime/session.js";

/**
 * The cursors of one listing or watch: `c1.CHECK.POSITION`, where the `1` is the format's version.
 * The check covers the chain, contract and subject too, so a cursor that is cut short, or used in the
 * wrong place, is refused instead of silently skipping something.
 */
export function cursors<Position>(session: Session, subject: string, schema: v.GenericSchema<Position>) {
  const scope = `${session.connection.chain} ${requireContract(session)} ${subject}`;
  const seal = (body: string) =>
    `c1.${bytesToHex(sha256(utf8ToBytes(`${scope} ${body}`))).slice(0, 8)}.${body}`;
  return {
    write(position: Position): string {
      const base64 = btoa(String.fromCharCode(...utf8ToBytes(JSON.stringify(position))));
      return seal(base64.replaceAll("=", "").replaceAll("+", "-").replaceAll("/", "_"));
    },
    read(cursor: unknown): Position {
      const text = typeof cursor === "string" && cursor.length <= LIMITS.idLength ? cursor.trim() : "";
      const body = text.split(".")[2] ?? "";
      const position = v.safeParse(schema, text === seal(body) ? decode(body) : undefined);
      if (position.success) return position.output;
      throw new CrossholdError(
        "INVALID_INPUT",
        "That cursor is not from this chain, contract and subject. Pass it back whole, or start again without one.",
      );
    },
  };
}

function decode(body: string): unknown {
  try {
    const bytes = Uint8Array.from(atob(body.replaceAll("-", "+").replaceAll("_", "/")), (c) =>
      c.charCodeAt(0),
    );
    return JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    return undefined;
  }
}
