// The taker's desk, in a process of its own. Given an offer, it accepts it. Then it runs until it has settled.
import assert from "node:assert";
import { evm } from "@crosshold/adapter-evm";
import { xrpl } from "@crosshold/adapter-xrpl";
import { createEscrows } from "@crosshold/core";
import { openDesk } from "@crosshold/desk";

const { DESK_CONFIG, DESK_KEY, DESK_STORE } = process.env;
assert(DESK_CONFIG && DESK_KEY && DESK_STORE, "Set DESK_CONFIG, DESK_KEY and DESK_STORE.");
const offer = process.argv[2];

const escrows = await createEscrows(JSON.parse(DESK_CONFIG), { adapters: [evm, xrpl] });
const desk = await openDesk({
  escrows,
  key: DESK_KEY,
  store: DESK_STORE,
  pollInterval: "250ms",
  onBroadcast({ action, moment }) {
    if (moment === "after") console.log(`  The taker sends its ${action}.`);
  },
});

try {
  if (offer) {
    const { acceptance } = await desk.accept(offer);
    console.log("  The taker accepts.");
    process.send?.({ acceptance });
  } else {
    for (const { id, state } of await desk.swaps())
      console.log(`  The taker's store has swap ${id}: ${state}.`);
  }

  // There is no recovery code to write: `run` goes on from whatever the store and the chains say.
  await desk.run({ untilSettled: true });
  for (const { id, state } of await desk.swaps()) console.log(`  The taker's swap ${id} is ${state}.`);
} finally {
  await desk.close();
  await escrows.close();
}
