import type { Invocation } from "../invocation.js";
import { withSession } from "../session.js";
import { escrowLines } from "../views/escrow.js";
import { nextStepLines } from "../views/next-step.js";

export function query(invocation: Invocation, id: string, { final }: { final?: boolean }): Promise<void> {
  return withSession(invocation, id, async ({ backend, denominate, flags, report, wait }) => {
    const escrow = await backend.query(id, { ...wait, final });
    await report(escrow, async () => [
      ...(await escrowLines(escrow, denominate, backend.address)),
      ...nextStepLines(escrow, flags, backend.address),
    ]);
  });
}
