import { CrossholdError, createEscrows } from "@crosshold/core";
import { CHAINS, type ChainName } from "../chains.js";
import { createNarrator } from "../demo/narrator.js";
import { playStory } from "../demo/story.js";
import { accountOf } from "../devnet-configs.js";
import type { Invocation } from "../invocation.js";
import { startSpinner } from "../terminal/spinner.js";

export async function demo(invocation: Invocation, name: ChainName): Promise<void> {
  const { flags, json, signal } = invocation;
  const wait = { signal, timeout: flags.timeout };
  const spinner = await startSpinner(`Starting a local ${name} chain`);
  const devnet = await CHAINS[name].startDevnet().finally(spinner.hide);
  try {
    const backends = {
      buyer: devnet.config(accountOf(devnet, "buyer")),
      seller: devnet.config(accountOf(devnet, "seller")),
      stranger: devnet.config(accountOf(devnet, "stranger")),
    };
    const escrows = await createEscrows({ backends }, { adapters: [devnet.adapter] });
    try {
      const [buyer, seller, stranger] = await Promise.all([
        escrows.backend("buyer", wait),
        escrows.backend("seller", wait),
        escrows.backend("stranger", wait),
      ]);
      const narrator = createNarrator({ name, spinner, currency: buyer.feeCurrency, silent: Boolean(json) });
      const story = await playStory({ devnet, cast: { buyer, seller, stranger }, narrator, wait });
      json?.finish(story);
    } finally {
      spinner.hide();
      await escrows.close();
    }
  } catch (error) {
    // The chain is about to go, so a write in flight leaves nothing to settle.
    throw signal.aborted ? new CrossholdError("ABORTED", "The demo was interrupted.") : error;
  } finally {
    await devnet.stop();
  }
}
