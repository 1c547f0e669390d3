import { Keyring } from "@polkadot/keyring";
import { TypeRegistry } from "@polkadot/types";
import { expect, test } from "vitest";
import { failure, useChain } from "./chain.js";

const chain = useChain();

test("submit takes a signature that was made with no metadata, if it is the sender's", async () => {
  const [buyer, other] = chain.devnet.accounts;
  const backend = await chain.open({ signer: undefined, address: buyer.address });
  const prepared = await backend.prepare("initiate", { seller: chain.seller, amount: "1", fund: true });
  const { unsigned } = prepared.transactions[0];
  const registry = new TypeRegistry();
  registry.setSignedExtensions(unsigned.signedExtensions);
  const signatureOf = ({ key }) =>
    registry
      .createType("ExtrinsicPayload", unsigned, { version: unsigned.version })
      .sign(new Keyring({ type: "sr25519" }).createFromUri(key)).signature;

  expect((await failure(backend.submit(prepared, signatureOf(other)))).code).toBe("INVALID_INPUT");
  expect((await backend.submit(prepared, signatureOf(buyer))).escrow.state).toBe("funded");
});
