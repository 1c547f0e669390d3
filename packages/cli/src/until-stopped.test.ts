import { expect, test } from "vitest";
import { CHAINS, DEFAULT_CHAIN } from "./chains.js";
import { untilStopped } from "./until-stopped.js";

test("a devnet whose engine has gone ends the wait, and is named", async () => {
  const devnet = await CHAINS[DEFAULT_CHAIN].startDevnet();
  const waiting = untilStopped(new Map([["local", devnet]]), new AbortController().signal);
  await devnet.stop();
  await expect(waiting).rejects.toMatchObject({
    code: "NETWORK",
    message: expect.stringContaining("The local devnet has stopped answering"),
  });
});
