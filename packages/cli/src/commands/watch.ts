import type { EscrowEvent } from "@crosshold/core";
import type { Invocation } from "../invocation.js";
import { type Session, withSession } from "../session.js";
import { escaped } from "../terminal/escape.js";
import { paint, stderr, stdout } from "../terminal/screen.js";
import { BROKEN_PIPE } from "../terminal/stop.js";
import { money } from "../views/money.js";
import { commandLine, nextLines } from "../views/next-step.js";
import { WrongCall } from "../wrong-call.js";

interface WatchFlags {
  readonly party?: string;
  readonly since?: number;
  readonly cursor?: string;
}

export async function watch(
  invocation: Invocation,
  id: string | undefined,
  flags: WatchFlags,
): Promise<void> {
  const { party, since, cursor } = flags;
  if (id !== undefined && (party !== undefined || since !== undefined))
    throw new WrongCall("Give an escrow's id, or --party and --since, but not both.");

  await withSession(invocation, id, async (session) => {
    const { backend, json, signal, spinner, wait } = session;
    let last: string | undefined;
    let ended = false;
    try {
      spinner.show("Waiting for events");
      for await (const event of backend.watch(id ?? { party, since }, { ...wait, cursor })) {
        const lines = json ? [] : await eventLines(session, event, id === undefined);
        spinner.hide();
        if (json) json.item(event);
        else stdout.print(lines);
        last = event.cursor;
        spinner.show("Waiting for events");
      }
      ended = !signal.aborted;
      json?.endItems();
    } finally {
      spinner.hide();
      if (!json && !ended && last && signal.reason !== BROKEN_PIPE) {
        const subject = id ? [id] : party ? ["--party", party] : [];
        const command = commandLine(["watch", ...subject, "--cursor", last], invocation.flags);
        stderr.print(nextLines("To go on from here:", command));
      }
    }
  });
}

async function eventLines({ denominate }: Session, event: EscrowEvent, withId: boolean): Promise<string[]> {
  const { type, by, escrow } = event;
  const who = by === escrow.buyer ? "the buyer" : by === escrow.seller ? "the seller" : by && escaped(by);
  const detail = who ? `by ${who}` : money(escrow.amount, await denominate(escrow.asset));
  const line = `${paint.cyan("•")} ${paint.bold(type.padEnd(10))} ${detail}`;
  return withId ? [line, `  ${paint.dim(escaped(escrow.id))}`] : [line];
}
