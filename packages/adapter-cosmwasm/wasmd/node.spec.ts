import { setTimeout as sleep } from "node:timers/promises";
import { fromHex } from "@cosmjs/encoding";
import { coins, DirectSecp256k1Wallet } from "@cosmjs/proto-signing";
import { SigningStargateClient } from "@cosmjs/stargate";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { accounts, NATIVE, PREFIX } from "../devnet/accounts.js";
import { startNode, type WasmdNode } from "./node.js";

const [sender, recipient] = accounts;
let node: WasmdNode;
let client: SigningStargateClient;

beforeAll(async () => {
  node = await startNode(process.env.CROSSHOLD_WASMD);
  const wallet = await DirectSecp256k1Wallet.fromKey(fromHex(sender.key), PREFIX);
  client = await SigningStargateClient.connectWithSigner(node.url, wallet);
});
afterAll(() => node?.stop());

function send() {
  const value = { fromAddress: sender.address, toAddress: recipient.address, amount: coins(1, NATIVE) };
  const fee = { gas: "200000", amount: coins(5_000, NATIVE) };
  return client.signAndBroadcastSync(
    sender.address,
    [{ typeUrl: "/cosmos.bank.v1beta1.MsgSend", value }],
    fee,
  );
}

const included = (hash) => vi.waitUntil(() => client.getTx(hash), { timeout: 20_000, interval: 5 });

test("each transaction gets one block, in the same second", async () => {
  const [time, height] = [await node.time(), await client.getHeight()];
  for (let count = 1; count <= 20; count++) {
    expect(await included(await send())).toMatchObject({ code: 0, height: height + count });
  }
  expect(await node.time()).toBe(time);
});

test("transactions run at the time that was set", async () => {
  const time = (await node.time()) + 10 * 365 * 86_400;
  await node.setTime(time);
  expect(await node.time()).toBe(time);
  const { header } = await client.getBlock((await included(await send())).height);
  expect(Math.floor(Date.parse(header.time) / 1_000)).toBe(time);
});

test("the clock does not go back", async () => {
  await expect(node.setTime((await node.time()) - 1)).rejects.toThrow("only forward");
});

test("a pause outlasts the five seconds that the node waits for its signer", async () => {
  await node.pause();
  const height = await client.getHeight();
  const hash = await send();
  await sleep(6_000);
  expect(await client.getTx(hash)).toBeNull();
  await node.resume();
  expect(await client.getHeight()).toBe(height + 1);
  expect(await included(hash)).toMatchObject({ code: 0, height: height + 1 });
});

test("a stopped node is gone, and says so", async () => {
  await node.stop();
  await expect(fetch(node.url)).rejects.toThrow();
  await expect(node.pause()).rejects.toThrow("has stopped");
});
