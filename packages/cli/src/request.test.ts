import { createEscrows } from "@crosshold/core";
import { createMemoryChain } from "@crosshold/core/memory";
import { afterAll, expect, test } from "vitest";
import { toRequest } from "./request.js";

const chain = createMemoryChain({ clock: "manual" });
const [buyer, seller, arbiter] = chain.accounts;
const config = { backends: { main: chain.config(buyer) } };
const escrows = await createEscrows(config, { adapters: [chain.adapter] });
afterAll(() => escrows.close());

test.each([
  [{ expiresAt: "soon" }, ["--expires-at"]],
  [{ expiresAt: "2001-01-01T00:00:00Z" }, ["--expires-at"]],
  [{ expiresIn: "soon" }, ["--expires-in"]],
  [{ seller: "nobody", amount: "1,5" }, ["--seller", "--amount"]],
  [{ hashlock: "00", expiresIn: "1h" }, ["--hashlock"]],
  [{ releaseAfter: "soon" }, ["--release-after"]],
  [{ price: "x" }, ["--price"]],
  [{ price: "1", priceAsset: "x" }, ["--price-asset"]],
  [
    { arbiter: [arbiter.address, "x"], threshold: 3, rulingPeriod: "1s" },
    ["--arbiter", "--threshold", "--ruling-period"],
  ],
])("the faults in %j are told under their flags", async (faulty, expected) => {
  const flags = { seller: seller.address, amount: "1", ...faulty };
  const request = await toRequest({ verb: "initiate", flags });
  for (const call of [request.estimate, request.send]) {
    const { message, issues } = await call(await escrows.backend(), {}).catch((error) => error);
    expect(
      issues?.map(({ path }) => path),
      message,
    ).toEqual(expected);
    expect(message.match(/(?<=^ *)\S+(?=: )/gm)).toEqual(expected);
  }
});
