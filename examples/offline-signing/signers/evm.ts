import { json } from "node:stream/consumers";
import { type TransactionRequest, Wallet } from "ethers";

const { key, unsigned } = (await json(process.stdin)) as { key: string; unsigned: TransactionRequest };

console.log(await new Wallet(key).signTransaction(unsigned));
