import { json } from "node:stream/consumers";
import { Secp256k1Wallet, type StdSignDoc } from "@cosmjs/amino";

const { key, unsigned } = (await json(process.stdin)) as { key: string; unsigned: StdSignDoc };

const wallet = await Secp256k1Wallet.fromKey(Buffer.from(key, "hex"), "wasm");
for (const { address } of await wallet.getAccounts())
  console.log(JSON.stringify(await wallet.signAmino(address, unsigned)));
