import { CrossholdError } from "@crosshold/core";
import {
  type AdapterContext,
  quoted,
  type Signed,
  type Signer,
  type Unsigned,
} from "@crosshold/core/adapter";
import type { KeyringPair } from "@polkadot/keyring/types";
import type { Signer as ExtensionSigner, SignerPayloadJSON } from "@polkadot/types/types";
import { hexToU8a, isHex } from "@polkadot/util";
import { cryptoWaitReady, mnemonicValidate } from "@polkadot/util-crypto";
import { parseAddress } from "./address.js";
import type { Substrate } from "./chain.js";
import type { Options } from "./options.js";
import { assemble, outlived, signingBytes, verified } from "./transaction.js";

/** An ECDSA signature is one byte longer than the others, and each byte is paid for. */
export type Key = Signer & { readonly ecdsa: boolean };

type Wallet = { address: string; type?: string; signer: Required<Pick<ExtensionSigner, "signPayload">> };

const invalid = (message: string) => new CrossholdError("INVALID_CONFIG", message);

/** The backend's account, from a secret URI, a keystore, a `KeyringPair` or an extension's `Signer`. */
export async function openSigner(
  chain: Substrate,
  options: Options,
  context: AdapterContext,
): Promise<Key | undefined> {
  const { signer } = context;
  if (!signer) return undefined;
  const given = signer.kind === "key" ? await fromText(signer.key.reveal(), options, context) : signer.value;
  const key = "encoded" in given ? await fromKeystore(given, options, context) : given;
  const signing = (
    address: string,
    type: unknown,
    sign: (payload: SignerPayloadJSON) => Promise<Signed>,
  ) => ({
    address: parseAddress(address, chain.prefix),
    ecdsa: type === "ecdsa",
    sign: ({ payload }: Unsigned) => sign(payload as unknown as SignerPayloadJSON).catch(refused),
  });

  if (isPair(key)) {
    if (key.isLocked) throw invalid("The signer's KeyringPair is locked. Unlock it first.");
    return signing(key.address, key.type, async (payload) => {
      const runtime = chain.runtimes.current;
      return assemble(runtime, payload, key.sign(signingBytes(runtime, payload), { withType: true }));
    });
  }
  if (isWallet(key)) {
    const wallet = signing(key.address, key.type, async (payload) => {
      const runtime = chain.runtimes.current;
      const { signature } = await key.signer.signPayload({ ...payload });
      return verified(runtime, payload, hexToU8a(signature));
    });
    return {
      ...wallet,
      // A prompt can stay open for longer than an era, and bytes that cannot land would only show a node their secret.
      async sign(unsigned: Unsigned) {
        const signed = await wallet.sign(unsigned);
        const { height } = await chain.blocks.newest();
        if (!outlived(chain.runtimes.current, unsigned.payload as unknown as SignerPayloadJSON, height))
          return signed;
        throw new CrossholdError(
          "REJECTED",
          "The transaction's era ended while it waited to be signed. Nothing was sent. Repeat the operation.",
        );
      },
    };
  }
  throw invalid(
    "signPayload" in key
      ? "An extension's Signer serves many accounts. Say which: signer: { address, signer }."
      : "The signer is not a KeyringPair, a JSON keystore, or { address, signer } with an extension's Signer.",
  );
}

const isPair = (value: Partial<KeyringPair>): value is KeyringPair =>
  typeof value.sign === "function" && typeof value.address === "string";

const isWallet = (value: Partial<Wallet>): value is Wallet =>
  typeof value.signer?.signPayload === "function" && typeof value.address === "string";

async function keyring(type?: Options["keyType"]) {
  const [{ Keyring }] = await Promise.all([import("@polkadot/keyring"), cryptoWaitReady()]);
  return new Keyring({ type });
}

/** polkadot.js's own errors are left out below, since they can repeat the key. */
async function fromText(text: string, { keyType }: Options, context: AdapterContext): Promise<object> {
  const ring = await keyring(keyType);
  try {
    if (text.startsWith("{")) return JSON.parse(text);
    // The keyring pads any other short text into a seed, so a typing error would open an account anyone can guess.
    const [phrase = ""] = text.split("/");
    if (phrase === "" ? text.startsWith("//") : isHex(phrase, 256) || mnemonicValidate(phrase)) {
      if (phrase) context.conceal(phrase);
      return ring.createFromUri(text);
    }
  } catch {}
  throw invalid(
    `The signer's key is not a secret URI for ${keyType}, or a JSON keystore. Give a mnemonic or 0x and 64 hex digits, with any //path after it.`,
  );
}

async function fromKeystore(
  json: object,
  { password }: Options,
  context: AdapterContext,
): Promise<KeyringPair> {
  const [ring, secret] = await Promise.all([keyring(), password && context.readSecret(password)]);
  try {
    const pair = ring.createFromJson(json as Parameters<typeof ring.createFromJson>[0]);
    pair.decodePkcs8(secret?.reveal());
    return pair;
  } catch {
    throw invalid(
      secret
        ? "The signer's keystore does not open with that password. Check both."
        : 'The signer\'s keystore needs its password. Give password: { "env": "NAME" }.',
    );
  }
}

function refused(error: unknown): never {
  const reason = quoted(error instanceof Error ? error.message : error);
  throw new CrossholdError("SIGNER_REFUSED", `The signer refused: ${reason}. Nothing was sent.`);
}
