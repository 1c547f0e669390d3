import * as v from "valibot";
import type { Page } from "../backend.js";
import { CrossholdError } from "../errors.js";
import { accountOrOwn } from "../input/parse-address.js";
import { LIMITS } from "../model/limits.js";
import type { Job } from "../runtime/session.js";
import { cursors } from "./cursor.js";
import { readSince } from "./query.js";

const DEFAULT_LIMIT = 50;
/** A search through empty history hands back a short page and a cursor, instead of timing out with nothing. */
const MOST_REQUESTS = 25;

export async function list(
  job: Job,
  options: { party?: string; limit?: number; cursor?: string },
): Promise<Page> {
  const { limit = DEFAULT_LIMIT } = options;
  if (!Number.isInteger(limit) || limit < 1 || limit > LIMITS.pageSize) {
    throw new CrossholdError(
      "INVALID_INPUT",
      `A page holds 1 to ${LIMITS.pageSize} escrows. Use the cursor for more.`,
    );
  }
  const party = accountOrOwn(job, options.party, "party");
  const pages = cursors(job, `list ${party}`, v.string());

  const refs: string[] = [];
  let cursor = options.cursor === undefined ? undefined : pages.read(options.cursor);
  for (let requests = 0; requests < MOST_REQUESTS && refs.length < limit; requests++) {
    const page = await job.wait.ask(() => job.connection.list({ party, limit: limit - refs.length, cursor }));
    refs.push(...page.refs);
    cursor = page.cursor;
    if (cursor === undefined) break;
  }
  const escrows = await Promise.all(refs.map((ref) => readSince(job, ref, 0)));
  return { escrows, ...(cursor !== undefined && { cursor: pages.write(cursor) }) };
}
