import { isRecord } from "../input/faults.js";
import type { Request } from "../input/request.js";
import type { Cap } from "./cap.js";
import type { Sender } from "./send.js";

/** What every stage of one write shares. */
export interface Write extends Sender {
  readonly request: Request;
  readonly cap: Cap | undefined;
}

export function keyOf(request: Request): unknown {
  return request.verb === "initiate" && isRecord(request.subject) ? request.subject.key : undefined;
}

export function refreshNonce({ job, signer, nonce }: Write): Promise<void> {
  return nonce.refresh(() => job.wait.ask(() => job.connection.nextNonce(signer.address)));
}

export function alone({ job, signer }: Write, name: string, task: () => Promise<void>): Promise<void> {
  return job.locks.hold(`${job.connection.chain} ${signer.address} ${name}`, job.wait, task);
}
