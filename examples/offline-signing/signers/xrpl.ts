import { json } from "node:stream/consumers";
import { type Transaction, Wallet } from "xrpl";

const { key, unsigned } = (await json(process.stdin)) as { key: string; unsigned: Transaction };

const wallet = Wallet.fromSeed(key);
// In this example, a key that is not the account's own is on its signer list.
const multisign = wallet.address !== unsigned.Account;
console.log(wallet.sign(unsigned, multisign).tx_blob);
