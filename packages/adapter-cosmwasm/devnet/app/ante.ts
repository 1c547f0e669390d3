import { verify as verifySignature } from "node:crypto";
import { makeSignDoc as makeAminoDoc, rawSecp256k1PubkeyToRawAddress, serializeSignDoc } from "@cosmjs/amino";
import { createWasmAminoConverters } from "@cosmjs/cosmwasm";
import { toBase64 } from "@cosmjs/encoding";
import { makeSignBytes } from "@cosmjs/proto-signing";
import { AminoTypes, calculateFee, createDefaultAminoConverters } from "@cosmjs/stargate";
import { PubKey } from "cosmjs-types/cosmos/crypto/secp256k1/keys";
import { SignMode } from "cosmjs-types/cosmos/tx/signing/v1beta1/signing";
import type { SignerInfo } from "cosmjs-types/cosmos/tx/v1beta1/tx";
import { CHAIN_ID, GAS_PRICE, NATIVE } from "../accounts.js";
import { type Account, addressOf, getAccount, setAccount } from "./auth.js";
import { checkCoins, coinsText, FEE_COLLECTOR, send } from "./bank.js";
import { type Context, emit } from "./context.js";
import { ChainError } from "./errors.js";
import type { Mode, Transaction } from "./transaction.js";

/** What DER puts before a compressed secp256k1 key. */
const SPKI_PREFIX = Buffer.from("3036301006072a8648ce3d020106052b8104000a032200", "hex");

const LONGEST_MEMO = 256;
/** Gas for state that only wasmd has, fitted to its figures: parameters, the fee's module and the block's count of transactions. */
const OVERHEAD = { parameters: 9_100, fee: 1_450, counter: 4_650 };

const amino = new AminoTypes({ ...createDefaultAminoConverters(), ...createWasmAminoConverters() });

/** The checks before a transaction's messages, in the SDK's order. Takes the fee, and moves the sequences on. */
export function ante(ctx: Context, tx: Transaction, mode: Mode): void {
  const { body, raw, fee, signerInfos } = tx;
  const signers = [...new Set(tx.messages.map((message) => message.signer()))];
  if (!raw.signatures.length) throw new ChainError("noSignatures");
  if (raw.signatures.length !== signers.length || signerInfos.length !== signers.length) {
    throw new ChainError(
      "unauthorized",
      `wrong number of signers; expected ${signers.length}, got ${raw.signatures.length}`,
    );
  }
  if (body.timeoutHeight > 0n && ctx.height > body.timeoutHeight) {
    throw new ChainError(
      "timeoutHeight",
      `block height: ${ctx.height}, timeout height: ${body.timeoutHeight}`,
    );
  }
  const memo = Buffer.byteLength(body.memo);
  if (memo > LONGEST_MEMO) {
    throw new ChainError(
      "memoTooLarge",
      `maximum number of characters is ${LONGEST_MEMO} but received ${memo} characters`,
    );
  }
  ctx.gas.consume(OVERHEAD.parameters, "ReadFlat");
  if (fee.amount.length) ctx.gas.consume(OVERHEAD.fee, "ReadFlat");
  if (mode !== "simulate") ctx.gas.consume(OVERHEAD.counter, "WriteFlat");
  ctx.gas.consume(10 * (tx.size + 110 * raw.signatures.filter(({ length }) => !length).length), "txSize");
  takeFee(ctx, tx, signers[0] as string, mode);

  signers.forEach((address, i) => {
    const info = signerInfos[i] as SignerInfo;
    const signature = raw.signatures[i] as Uint8Array;
    const account = getAccount(ctx, address);
    if (!account) throw new ChainError("unknownAddress", `account ${address} does not exist`);
    const pubKey = info.publicKey ?? account.pubKey;
    const key = pubKey?.typeUrl === PubKey.typeUrl ? PubKey.decode(pubKey.value).key : new Uint8Array();
    if (
      mode !== "simulate" &&
      (key.length !== 33 || addressOf(rawSecp256k1PubkeyToRawAddress(key)) !== address)
    ) {
      throw new ChainError(
        "invalidPubKey",
        `pubKey does not match signer address ${address} with signer index: ${i}`,
      );
    }
    const keyed = { ...account, ...(pubKey && { pubKey }) };
    if (!account.pubKey) setAccount(ctx, address, keyed);
    ctx.gas.consume(1_000, "ante verify: secp256k1");
    if (info.sequence !== BigInt(account.sequence)) {
      throw new ChainError(
        "wrongSequence",
        `account sequence mismatch, expected ${account.sequence}, got ${info.sequence}`,
      );
    }
    if (mode === "check") verify(tx, info, account, key, signature);
    setAccount(ctx, address, { ...keyed, sequence: account.sequence + 1 });
    emit(ctx, "tx", { acc_seq: `${address}/${account.sequence}` });
    emit(ctx, "tx", { signature: toBase64(signature) });
  });
  if (fee.granter || fee.payer) throw new ChainError("invalidRequest", "fee grants are not enabled");
}

function takeFee(ctx: Context, { fee }: Transaction, payer: string, mode: Mode): void {
  const coins = fee.amount.filter(({ amount }) => amount !== "0");
  checkCoins(coins);
  if (mode === "check") {
    const required = calculateFee(Number(fee.gasLimit), GAS_PRICE).amount;
    if (BigInt(coins.find(({ denom }) => denom === NATIVE)?.amount ?? 0) < BigInt(required[0]?.amount ?? 0)) {
      throw new ChainError(
        "insufficientFee",
        `insufficient fees; got: ${coinsText(fee.amount)} required: ${coinsText(required)}`,
      );
    }
  }
  if (!getAccount(ctx, payer))
    throw new ChainError("unknownAddress", `fee payer address: ${payer} does not exist`);
  try {
    if (coins.length) send(ctx, payer, FEE_COLLECTOR, coins);
  } catch (error) {
    throw error instanceof ChainError ? new ChainError("insufficientFunds", error.message) : error;
  }
  emit(ctx, "tx", { fee: coinsText(fee.amount), fee_payer: payer });
}

function verify(
  tx: Transaction,
  info: SignerInfo,
  account: Account,
  key: Uint8Array,
  signature: Uint8Array,
): void {
  const legacy = info.modeInfo?.single?.mode === SignMode.SIGN_MODE_LEGACY_AMINO_JSON;
  try {
    const signed = legacy
      ? aminoBytes(tx, account)
      : makeSignBytes({ ...tx.raw, chainId: CHAIN_ID, accountNumber: BigInt(account.number) });
    // The SDK takes only the lower of a signature's two values of s.
    const low = (signature[32] ?? 0) < 0x80;
    // Node's own verifier takes a fraction of the time of CosmJS's, which would set the devnet's pace.
    const spki = { key: Buffer.concat([SPKI_PREFIX, key]), format: "der", type: "spki" } as const;
    if (low && verifySignature("sha256", signed, { ...spki, dsaEncoding: "ieee-p1363" }, signature)) return;
  } catch {
    // A malformed signature is refused as a wrong one is.
  }
  const sequence = legacy ? `, sequence (${account.sequence})` : "";
  throw new ChainError(
    "unauthorized",
    `signature verification failed; please verify account number (${account.number})${sequence} and chain-id (${CHAIN_ID})`,
  );
}

function aminoBytes({ messages, fee, body }: Transaction, { number, sequence }: Account): Uint8Array {
  const msgs = messages.map((message) => amino.toAmino(message));
  const stdFee = { amount: fee.amount, gas: String(fee.gasLimit) };
  return serializeSignDoc(
    makeAminoDoc(msgs, stdFee, CHAIN_ID, body.memo, number, sequence, body.timeoutHeight),
  );
}
