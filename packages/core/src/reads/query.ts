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
  return poll(job, async () => (await lookSince(job, ref, height))?.escrow);
}

/** Waits until `ref` is read at the block `height` or later, escrow or not. No later read of it will be older. */
export async function catchUp(job: Job, ref: string, height: number): Promise<void> {
  await poll(job, () => lookSince(job, ref, height));
}

async function lookSince(job: Job, ref: string, height: number) {
  const reading = await read(job, ref);
  if (reading.head.height >= height) return reading;
  await untilBlock(job, height);
  return undefined;
}

/** Waits until the node in use has the block `height`, which is known to exist. One that lacks it is left. */
export async function untilBlock(job: Job, height: number): Promise<void> {
  await poll(job, () => job.wait.ask(() => job.nodes.headSince(height)));
}
