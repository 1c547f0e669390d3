import type { LegInput } from "@crosshold/desk";
import { agree } from "../../desk/agree.js";
import { withDesk } from "../../desk/session.js";
import { deskCommand } from "../../desk/settings.js";
import { underFlags } from "../../flag-names.js";
import type { DeskInvocation } from "../../grammar/desk.js";
import { note } from "../../terminal/layout.js";
import { paint, stderr, stdout } from "../../terminal/screen.js";
import { nextLines } from "../../views/next-step.js";
import { shortId } from "../../views/swaps.js";
import { WrongCall } from "../../wrong-call.js";

type LegName = "give" | "get";

type OfferFlags = Record<`${LegName}On`, string> &
  Partial<Record<`${LegName}${"" | "Asset" | "Net" | "ExpiresIn"}` | "validFor" | "note", string>>;

const legFlags = (leg: LegName) => ({
  [`${leg}.amount`]: `--${leg}`,
  [`${leg}.asset`]: `--${leg}-asset`,
  [`${leg}.netAmount`]: `--${leg}-net`,
  [`${leg}.expiresIn`]: `--${leg}-expires-in`,
});

const FLAGS = { ...legFlags("give"), ...legFlags("get"), validFor: "--valid-for", note: "--note" };

export async function offer(invocation: DeskInvocation, flags: OfferFlags): Promise<void> {
  const input = {
    give: toLeg(flags, "give"),
    get: toLeg(flags, "get"),
    validFor: flags.validFor,
    note: flags.note,
  };
  await withDesk(invocation, { create: true }, async (session) => {
    const { desk, json, wait } = session;
    const quote = await agree(session, input, "Write this offer?").catch(underFlags(FLAGS));
    const { swap, offer } = await desk.offer(input, wait);
    if (json) return json.finish({ swap, offer, quote });
    stderr.print(
      note(
        paint.green("✔"),
        `Swap ${shortId(swap)} is offered, and nothing is locked. Send this to the taker:`,
      ),
    );
    stdout.print([offer]);
    stderr.print(nextLines("When their acceptance comes back:", deskCommand(session, "confirm")));
  });
}

function toLeg(flags: OfferFlags, leg: LegName): LegInput {
  const [amount, asset] = [flags[leg], flags[`${leg}Asset`]];
  if (amount === undefined && !asset?.trim().startsWith("nft:"))
    throw new WrongCall(`Say how much with --${leg}, such as --${leg} 1.5. Only an NFT needs none.`);
  return {
    backend: flags[`${leg}On`],
    asset,
    amount,
    netAmount: flags[`${leg}Net`],
    expiresIn: flags[`${leg}ExpiresIn`],
  };
}
