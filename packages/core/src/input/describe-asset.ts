import { CrossholdError } from "../errors.js";
import { type Asset, type AssetInfo, NATIVE } from "../model/asset.js";
import { LIMITS } from "../model/limits.js";
import type { Job } from "../runtime/session.js";
import { isRecord } from "./faults.js";

/** What the chain knows of the asset that the caller named. Default: the native coin. */
export async function describeAsset({ connection, wait }: Job, input: unknown): Promise<AssetInfo> {
  const asset = parseAsset(input ?? NATIVE);
  const { assets } = connection.capabilities;
  if (!assets.includes(asset.kind)) {
    throw new CrossholdError(
      "UNSUPPORTED",
      `This backend holds no ${asset.kind} assets. Use: ${assets.join(", ")}.`,
    );
  }
  return wait.ask(() => connection.describe(asset));
}

function parseAsset(input: unknown): Asset {
  const { kind, id, tokenId, ...rest } =
    typeof input === "string" ? split(input.trim()) : isRecord(input) ? input : {};
  if (Object.keys(rest).length === 0) {
    if (kind === "native" && id === undefined && tokenId === undefined) return NATIVE;
    if (kind === "token" && isName(id) && tokenId === undefined) return { kind, id: id.trim() };
    if (kind === "nft" && isName(id) && isName(tokenId)) return { kind, id: id.trim(), tokenId };
  }
  throw new CrossholdError(
    "INVALID_ASSET",
    `An asset is "native", "token:ID" or "nft:ID:TOKEN_ID", or the same as { kind, id, tokenId }. Each part is a string of at most ${LIMITS.textLength} characters.`,
  );
}

/** A token's id and an NFT's token id may hold colons themselves. A collection's address never does. */
function split(text: string): Record<string, unknown> {
  const [kind, id, ...rest] = text.split(":", LIMITS.textLength * 2);
  if (kind === "token") return { kind, id: text.slice("token:".length) };
  return { kind, id, tokenId: rest.length > 0 ? rest.join(":") : undefined };
}

const isName = (value: unknown): value is string =>
  typeof value === "string" && value.length <= LIMITS.textLength && value.trim() !== "";
