import type { QueryOptions } from "../backend.js";
import { idOf, refOf } from "../input/locate-id.js";
import type { Escrow, Head } from "../model/escrow.js";
import { refusal } from "../model/refusal.js";
import { toEscrow } from "../model/view.js";
import { poll } from "../runtime/poll.js";
import type { Job } from "../runtime/session.js";

export async function query(job: Job, id: unknown, { final = false }: QueryOptions = {}): Promise<Escrow> {
  const { escrow } = await read(job, refOf(job, id), final);
  if (!escrow) throw refusal("NOT_FOUND");
  return escrow;
}

export async function read(job: Job, ref: string, final = false): Promise<{ escrow?: Escrow; head: Head }> {
  const { connection, wait } = job;
  const { escrow: record, head } = await wait.ask(() => connection.read(ref, { final }));
  const escrow = record && toEscrow(connection.capabilities, idOf(job, ref), record, head);
  if (escrow && !final) job.lastSeen.set(ref, escrow);
  return { escrow, head };
}

/** Reads an escrow that the block `height` is known to hold, waiting for a node that lags. */
export function readSince(job: Job, ref: string, height: number): Promise<Escrow> {
  return poll(job, async () => {
    const { escrow, head } = await read(job, ref);
    return head.height >= height ? escrow : undefined;
  });
}
