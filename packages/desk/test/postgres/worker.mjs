// One of a desk's workers. With `dieAt`, it is killed straight after that many broadcasts, holding its locks.
import { evm } from "@crosshold/adapter-evm";
import { xrpl } from "@crosshold/adapter-xrpl";
import { createEscrows } from "@crosshold/core";
import { openDesk } from "../../dist/src/index.js";

const { config, dieAt, ...options } = JSON.parse(process.argv[2]);
let broadcasts = 0;

function onBroadcast({ moment }) {
  if (moment === "after" && ++broadcasts === dieAt) process.kill(process.pid, "SIGKILL");
}

const escrows = await createEscrows(config, { adapters: [evm, xrpl] });
const desk = await openDesk({ ...options, escrows, onBroadcast });
await desk.run({ untilSettled: true });
await desk.close();
await escrows.close();
console.log(broadcasts);
