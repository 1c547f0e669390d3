import { json } from "node:stream/consumers";
import { Keyring } from "@polkadot/keyring";
import { TypeRegistry } from "@polkadot/types";
import type { SignerPayloadJSON } from "@polkadot/types/types";
import { cryptoWaitReady } from "@polkadot/util-crypto";

const { key, unsigned } = (await json(process.stdin)) as { key: string; unsigned: SignerPayloadJSON };

await cryptoWaitReady();
const pair = new Keyring({ type: "sr25519" }).createFromUri(key);
const registry = new TypeRegistry();
registry.setSignedExtensions(unsigned.signedExtensions);
const payload = registry.createType("ExtrinsicPayload", unsigned, { version: unsigned.version });
console.log(payload.sign(pair).signature);
