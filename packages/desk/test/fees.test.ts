import { startDevnet } from "@crosshold/adapter-evm/devnet";
import { createMemoryChain } from "@crosshold/core/memory";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { openParty } from "./party.js";

const chains = {
  evm: await startDevnet({ clock: "manual" }),
  memory: createMemoryChain({ clock: "manual" }),
};
afterAll(() => Promise.all(Object.values(chains).map((chain) => chain.stop())));

const legs = { give: { backend: "evm", amount: "1" }, get: { backend: "memory", amount: "2" } };
const pollInterval = "20ms";
const settings = { evm: { maxFee: "0.1", replaceAfter: "50ms" } };

async function rpc(method, ...params) {
  const body = JSON.stringify({ jsonrpc: "2.0", id: 1, method, params });
  const headers = { "content-type": "application/json" };
  return (await (await fetch(chains.evm.url, { method: "POST", headers, body })).json()).result;
}

async function priceAt(gwei) {
  await rpc("anvil_setNextBlockBaseFeePerGas", `0x${(gwei * 1e9).toString(16)}`);
  await rpc("anvil_mine", 1);
}

async function party(index, options) {
  const opened = await openParty(chains, index, options);
  onTestFinished(() => opened.close());
  return opened;
}

test.for([
  ["lock", "evm"],
  ["claim", "memory"],
])("a desk enters no swap whose %s would pass its cap", async ([action, backend]) => {
  const { desk } = await party(0, { settings: { [backend]: { maxFee: 1n } } });
  await expect(desk.offer(legs)).rejects.toMatchObject({
    code: "FEE_TOO_HIGH",
    message: expect.stringMatching(`The ${action} could cost .* backend "${backend}"`),
  });
});

test.for([
  ["goes on", undefined, 1],
  ["stops once the replacement is stored", "before", 0],
  ["stops once the replacement is sent", "after", 1],
])("a stuck lock is made once when the desk %s", async ([, stopAt, winner]) => {
  await priceAt(1);
  const stop = new AbortController();
  const hashes = [];
  let first;
  async function onBroadcast({ action, moment, hash }) {
    if (action !== "lock") return;
    if (moment === "before") hashes.push(hash);
    if (hashes.length === 1 && moment === "after") {
      first = await rpc("eth_getRawTransactionByHash", hash);
      await priceAt(50);
    }
    if (hashes.length === 2 && moment === stopAt) stop.abort();
    else if (hashes.length === 2 && moment === "after") await chains.evm.resume();
  }
  const [maker, taker] = [
    await party(0, { settings, onBroadcast, pollInterval }),
    await party(1, { pollInterval }),
  ];
  const { offer } = await maker.desk.offer(legs);
  await maker.desk.confirm((await taker.desk.accept(offer)).acceptance);
  await chains.evm.pause();
  await maker.desk
    .step({ signal: stop.signal })
    .catch((error) => expect(stop.signal.aborted, error).toBe(true));

  await maker.restart();
  if (stopAt === "before") {
    // Anvil evicts what the base fee has passed, where other nodes keep it.
    await priceAt(1);
    await rpc("eth_sendRawTransaction", first);
  }
  await chains.evm.resume();
  await Promise.all([maker, taker].map(({ desk }) => desk.run({ untilSettled: true })));

  const [swap] = await maker.desk.swaps();
  expect(swap.state).toBe("completed");
  expect(hashes).toHaveLength(2);
  const { gasUsed, effectiveGasPrice } = await rpc("eth_getTransactionReceipt", hashes[winner]);
  expect(swap.give.fees).toBe(BigInt(gasUsed) * BigInt(effectiveGasPrice));
  expect(await rpc("eth_getTransactionReceipt", hashes[1 - winner])).toBeNull();
});
