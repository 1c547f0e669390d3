import type { Signed } from "../adapter/connection.js";
import type { Outcome, WriteOptions } from "../backend.js";
import { CrossholdError } from "../errors.js";
import { refOf } from "../input/locate-id.js";
import { parseAddress } from "../input/parse-address.js";
import { parsePrepared } from "../input/parse-stored.js";
import { LIMITS } from "../model/limits.js";
import type { Prepared } from "../model/transaction.js";
import { query } from "../reads/query.js";
import type { Job } from "../runtime/session.js";
import { checkVerb } from "./check.js";
import { confirm } from "./confirm.js";
import { deliver } from "./deliver.js";
import { Journal } from "./journal.js";

export async function submit(
  job: Job,
  input: unknown,
  raws: unknown,
  options: WriteOptions,
): Promise<Outcome> {
  const prepared = parsePrepared(job, input);
  const journal = new Journal(job, prepared.verb, options.onProgress);
  journal.ref = prepared.id === undefined ? undefined : refOf(job, prepared.id);
  const all = await decodeAll(job, prepared, raws);

  try {
    await journal.report({ stage: "checking" });
    for (const [index, { signed, purpose }] of all.entries()) {
      const last = index === all.length - 1;
      const pending = journal.pending(
        signed,
        { purpose, exposesSecret: last && prepared.exposesSecret },
        last,
      );
      if (await isOnChain(job, prepared, signed)) {
        journal.launch(pending);
      } else {
        // A conflict is not believed, since these very bytes may have gone out from somewhere else.
        const delivery = await deliver(job, journal, pending, signed);
        if (delivery.kind === "refused") {
          journal.lose();
          throw delivery.error;
        }
        await journal.report({ stage: "broadcast", purpose, hash: signed.hash });
      }
      await confirm(job, journal, { pending, signed });
    }
    return await journal.done();
  } catch (error) {
    throw journal.failure(error);
  }
}

async function decodeAll({ connection, wait }: Job, { transactions }: Prepared, input: unknown) {
  const raws: unknown[] = [input].flat();
  const isBytes = (raw: unknown) => typeof raw === "string" && raw.length <= LIMITS.signedLength;
  if (raws.length !== transactions.length || !raws.every(isBytes)) {
    throw new CrossholdError(
      "INVALID_INPUT",
      `Pass ${transactions.length} signed transaction(s), as strings, in the order that they were prepared.`,
    );
  }
  return Promise.all(
    transactions.map(async ({ purpose, unsigned }, index) => ({
      purpose,
      signed: await wait.ask(() => connection.decode(String(raws[index]).trim(), unsigned)),
    })),
  );
}

/** If it is not, the rules must still allow it: signing may have taken days. */
async function isOnChain(job: Job, { verb, id, from }: Prepared, signed: Signed): Promise<boolean> {
  // The escrow is read first. The other way round, a transaction that landed in between would look forbidden.
  const hasRules = verb !== "initiate" && verb !== "deploy" && verb !== "extension";
  const escrow = hasRules ? await query(job, id) : undefined;
  const status = await job.wait.ask(() => job.connection.status(signed));
  if (status.kind === "included") return true;
  if (status.kind === "dead") throw status.error;
  if (escrow && hasRules) {
    checkVerb(job, escrow, verb, parseAddress(job.connection, from).address);
  }
  return false;
}
