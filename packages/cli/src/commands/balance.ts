import type { Invocation } from "../invocation.js";
import { withSession } from "../session.js";
import { escaped } from "../terminal/escape.js";
import { fields } from "../terminal/layout.js";
import { paint } from "../terminal/screen.js";
import { money } from "../views/money.js";

export function balance(invocation: Invocation, flags: { address?: string; asset?: string }): Promise<void> {
  return withSession(invocation, undefined, async ({ backend, report, wait }) => {
    const { address, amount, decimals, symbol } = await backend.balance({ ...wait, ...flags });
    await report({ address, amount, decimals, symbol }, () =>
      fields([
        ["Account", escaped(address)],
        ["Balance", paint.bold(money(amount, { symbol, decimals }))],
      ]),
    );
  });
}
