import type { Escrow } from "@crosshold/core";
import type { Invocation } from "../invocation.js";
import { withSession } from "../session.js";
import { escaped } from "../terminal/escape.js";
import { columns } from "../terminal/layout.js";
import { paint } from "../terminal/screen.js";
import { stateLabel } from "../views/escrow.js";
import { type Denominate, money } from "../views/money.js";
import { commandLine, nextLines } from "../views/next-step.js";
import { moment } from "../views/time.js";

interface ListFlags {
  readonly party?: string;
  readonly limit?: number;
  readonly cursor?: string;
}

export function list(invocation: Invocation, query: ListFlags): Promise<void> {
  return withSession(invocation, undefined, async ({ backend, denominate, flags, report, wait }) => {
    const page = await backend.list({ ...wait, ...query });
    await report(page, async () => {
      const { escrows, cursor } = page;
      const lines = escrows.length > 0 ? await tableLines(escrows, denominate) : ["No escrows."];
      if (cursor === undefined) return lines;
      const again = Object.entries({ ...query, cursor }).flatMap(([flag, value]) => [
        `--${flag}`,
        `${value}`,
      ]);
      return [...lines, ...nextLines("There may be more:", commandLine(["list", ...again], flags))];
    });
  });
}

/** An id is wider than a terminal, so each goes under its row, whole, where it can be copied. */
async function tableLines(escrows: readonly Escrow[], denominate: Denominate): Promise<string[]> {
  const rows = await Promise.all(
    escrows.map(async (escrow) => [
      stateLabel(escrow),
      money(escrow.amount, await denominate(escrow.asset)),
      escrow.asset.kind,
      escrow.release.kind,
      escrow.expiresAt === undefined ? "never" : moment(escrow.expiresAt),
    ]),
  );
  const [head = "", ...body] = columns([
    ["State", "Amount", "Asset", "Release", "Expires"].map(paint.bold),
    ...rows,
  ]);
  return [
    head,
    ...escrows.flatMap(({ id }, index) => ["", body[index] ?? "", `  ${paint.dim(escaped(id))}`]),
  ];
}
