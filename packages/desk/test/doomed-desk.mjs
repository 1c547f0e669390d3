// A desk in a process of its own, which does what its parent asks until it reaches the fatal broadcast.
import { evm } from "@crosshold/adapter-evm";
import { xrpl } from "@crosshold/adapter-xrpl";
import { createEscrows } from "@crosshold/core";
import { openDesk } from "@crosshold/desk";

const { config, key, store, fatal } = JSON.parse(process.argv[2]);
const arrived = new Set();

/** Holds each swap at the fatal broadcast, so that one kill catches them all there. */
function onBroadcast({ swap, action, moment }) {
  if (action !== fatal.action || moment !== fatal.moment) return;
  if (arrived.add(swap).size === fatal.swaps) process.kill(process.pid, "SIGKILL");
  return new Promise(() => {});
}

const escrows = await createEscrows(config, { adapters: [evm, xrpl] });
const desk = await openDesk({ escrows, key, store, onBroadcast });

process.on("message", async ([method, ...args]) => process.send(await desk[method](...args)));
process.on("disconnect", () => process.exit(1));
process.send("ready");
