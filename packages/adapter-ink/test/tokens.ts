import { u8aConcat } from "@polkadot/util";
import { decodeAddress } from "@polkadot/util-crypto";
import { ink } from "../src/index.js";
import { standardMessage } from "../src/tokens.js";

const LIMITS = { refTimeLimit: 50_000_000_000n, proofSizeLimit: 500_000n, storageDepositLimit: 10n ** 12n };

/** Has the devnet's token refuse an account, or take it again. The last account pays, which no case counts on. */
export async function setBlocked(devnet, address, blocked) {
  const { address: from, key } = devnet.accounts.at(-1);
  const context = { signer: { kind: "key", key: { reveal: () => key } }, conceal() {} };
  const connection = await ink.connect(
    { url: devnet.url, keyType: "sr25519", finality: "included" },
    context,
  );
  try {
    const data = standardMessage("set_blocked", u8aConcat(decodeAddress(address), [Number(blocked)]));
    const step = { from, call: { action: { to: devnet.token.id, data, value: 0n } } };
    const unsigned = await connection.build(step, { units: LIMITS }, await connection.nextNonce(from));
    const signed = await connection.signer.sign(unsigned);
    await connection.broadcast(signed);
    while ((await connection.status(signed)).kind === "pending");
  } finally {
    await connection.close();
  }
}
