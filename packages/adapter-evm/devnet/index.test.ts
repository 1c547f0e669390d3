import { expect, onTestFinished, test } from "vitest";
import { control } from "./control.js";
import { startDevnet } from "./index.js";

test("a live clock runs on an idle chain, and goes on from where it is set", async () => {
  const devnet = await startDevnet();
  onTestFinished(devnet.stop);
  const later = (await devnet.time()) + 86_400;
  await devnet.setTime(later);
  await expect.poll(devnet.time, { timeout: 60_000 }).toBeGreaterThan(later + 1);
  expect(await devnet.time()).toBeLessThan(later + 100);
});

test("a manual clock stays at the second that it is set to, and never goes back", async () => {
  const devnet = await startDevnet({ clock: "manual" });
  onTestFinished(devnet.stop);
  const later = (await devnet.time()) + 1;
  await devnet.setTime(later);
  await new Promise((resolve) => setTimeout(resolve, 1_100));
  await devnet.mintNft(devnet.accounts[0].address);
  expect(await devnet.time()).toBe(later);
  await expect(devnet.setTime(later - 1)).rejects.toMatchObject({ code: "INVALID_INPUT" });
});

test("an archive still has a state that is more than 128 blocks old", async () => {
  const devnet = await startDevnet({ clock: "manual", archive: true });
  const { rpc, close } = control(devnet.url);
  try {
    const block = await rpc("eth_blockNumber");
    await rpc("anvil_mine", "0x100");
    expect(await rpc("eth_getTransactionCount", devnet.accounts[0].address, block)).toBe("0x0");
  } finally {
    close();
    await devnet.stop();
  }
});
