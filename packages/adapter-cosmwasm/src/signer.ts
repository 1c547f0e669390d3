import { getAminoPubkey, type StdSignDoc } from "@cosmjs/amino";
import { stringToPath } from "@cosmjs/crypto";
import { fromHex } from "@cosmjs/encoding";
import {
  DirectSecp256k1HdWallet,
  DirectSecp256k1Wallet,
  encodePubkey,
  isOfflineDirectSigner,
  type OfflineSigner,
} from "@cosmjs/proto-signing";
import { CrossholdError } from "@crosshold/core";
import { type AdapterContext, quoted, type Signer } from "@crosshold/core/adapter";
import { SignMode } from "cosmjs-types/cosmos/tx/signing/v1beta1/signing";
import { parseAddress, splitAddress } from "./address.js";
import type { Options } from "./options.js";
import { assemble, assembleAmino, partsOf, type Signing, signedAs } from "./transaction.js";

/** A signer, with what a simulation must say of it. */
export type Key = Signer & Signing;

const invalid = (message: string) => new CrossholdError("INVALID_CONFIG", message);

/** The backend's account, from a mnemonic, a raw key, or the first account of an `OfflineSigner`. */
export async function openSigner(options: Options, { signer }: AdapterContext): Promise<Key | undefined> {
  if (!signer) return undefined;
  const wallet = signer.kind === "key" ? await fromText(signer.key.reveal(), options) : signer.value;
  if (!isOfflineSigner(wallet)) {
    throw invalid("The signer is not an OfflineSigner: it needs getAccounts, and signDirect or signAmino.");
  }
  const [account] = await wallet.getAccounts().catch(refused);
  if (!account || splitAddress(account.address)?.prefix !== options.prefix) {
    throw invalid(`The signer has no account that starts with ${options.prefix}1. Make it for this chain.`);
  }
  const signing = {
    publicKey: encodePubkey(getAminoPubkey(account)),
    mode: isOfflineDirectSigner(wallet) ? SignMode.SIGN_MODE_DIRECT : SignMode.SIGN_MODE_LEGACY_AMINO_JSON,
  };

  const bytesOf = async (doc: StdSignDoc): Promise<Uint8Array> => {
    if (!isOfflineDirectSigner(wallet)) {
      return assembleAmino(await wallet.signAmino(account.address, structuredClone(doc)));
    }
    const { signed, signature } = await wallet.signDirect(account.address, {
      ...partsOf(doc, signing),
      chainId: doc.chain_id,
      accountNumber: BigInt(doc.account_number),
    });
    return assemble(signed, signature.signature);
  };

  return {
    ...signing,
    address: parseAddress(account.address, options.prefix),
    async sign({ payload }) {
      const doc = payload as unknown as StdSignDoc;
      const signed = signedAs(doc, await bytesOf(doc).catch(refused));
      if (signed) return signed;
      throw new CrossholdError(
        "SIGNER_REFUSED",
        "The wallet changed the transaction's messages or memo, so nothing was sent. Sign them unchanged.",
      );
    },
  };
}

/** CosmJS's errors can quote a word of the mnemonic, so none is kept as a cause. */
async function fromText(text: string, { prefix, hdPath }: Options): Promise<OfflineSigner> {
  const hex = /^(?:0x)?([0-9a-f]{64})$/i.exec(text)?.[1];
  try {
    const wallet = hex
      ? await DirectSecp256k1Wallet.fromKey(fromHex(hex), prefix)
      : await DirectSecp256k1HdWallet.fromMnemonic(text.split(/\s+/).join(" "), {
          prefix,
          hdPaths: [stringToPath(hdPath)],
        });
    await wallet.getAccounts();
    return wallet;
  } catch {
    throw invalid(
      "The signer's key is neither a secp256k1 key of 64 hex digits nor a BIP-39 mnemonic. Check it.",
    );
  }
}

function isOfflineSigner(value: object): value is OfflineSigner {
  const has = (method: string) => typeof Reflect.get(value, method) === "function";
  return has("getAccounts") && (has("signDirect") || has("signAmino"));
}

function refused(cause: unknown): never {
  const reason = quoted(cause instanceof Error ? cause.message : cause);
  throw new CrossholdError("SIGNER_REFUSED", `The wallet refused: ${reason}. Nothing was sent.`, { cause });
}
