import { CrossholdError } from "@crosshold/core";
import { type AdapterContext, quoted, refusal, type Signer } from "@crosshold/core/adapter";
import {
  type Signer as EthersSigner,
  getAddress,
  isError,
  type JsonRpcSigner,
  keccak256,
  type TransactionRequest,
  Wallet,
} from "ethers";
import { briefly } from "./briefly.js";
import { type Node, openNode } from "./node.js";
import { decode, traceOf } from "./transaction.js";

/** The backend's account, from a key or any ethers `Signer`. */
export async function openSigner(node: Node, context: AdapterContext): Promise<Signer | undefined> {
  if (!context.signer) return undefined;
  if (context.signer.kind === "key") return ownKey(fromKey(context.signer.key.reveal(), context));
  const signer = fromObject(context.signer.value);
  const address = getAddress(await signer.getAddress().catch(refused));
  if ("sendUncheckedTransaction" in signer) return sending(node, address, signer as JsonRpcSigner);
  return {
    address,
    async sign({ payload }) {
      return decode(
        await signer.signTransaction({ ...(payload as TransactionRequest) }).catch(refused),
        payload,
      );
    },
  };
}

/** Nothing stands between this wallet and the payload, so its bytes need no decoding, which costs more than signing. */
function ownKey(wallet: Wallet): Signer {
  return {
    address: wallet.address,
    async sign({ payload }) {
      const request = payload as TransactionRequest;
      const raw = await wallet.signTransaction({ ...request }).catch(refused);
      return { ...traceOf(keccak256(raw), payload, request.nonce ?? undefined), raw };
    },
  };
}

function fromKey(text: string, context: AdapterContext): Wallet {
  const digits = text.replace(/^0x/i, "").toLowerCase();
  try {
    const wallet = new Wallet(`0x${digits}`);
    context.conceal(digits);
    return wallet;
  } catch {
    // ethers' own error could repeat the key.
    throw new CrossholdError(
      "INVALID_CONFIG",
      "The signer's key is not an EVM private key. Give its 64 hex digits.",
    );
  }
}

function fromObject(value: object): EthersSigner {
  // Core orders nonces itself, and what a `NonceManager` wraps decides whether it can sign without sending.
  if ("increment" in value && "signer" in value) return fromObject(value.signer as object);
  const signer = value as Partial<EthersSigner>;
  if (typeof signer.getAddress === "function" && typeof signer.signTransaction === "function") {
    return value as EthersSigner;
  }
  throw new CrossholdError("INVALID_CONFIG", "The signer is not an ethers 6 Signer. Give one, or a key.");
}

/** A browser wallet or a node's own account, which signs only by sending. */
function sending(node: Node, address: string, wallet: JsonRpcSigner): Signer {
  return {
    address,
    async send({ payload }) {
      const hash = await wallet
        .sendUncheckedTransaction({ ...(payload as TransactionRequest) })
        .catch((error) => {
          if (isError(error, "ACTION_REJECTED")) refused(error);
          if (isError(error, "INSUFFICIENT_FUNDS")) throw refusal("INSUFFICIENT_FUNDS");
          throw new CrossholdError(
            "OUTCOME_UNKNOWN",
            `The wallet failed while sending: ${reasonOf(error)}. Check its activity before you try again.`,
          );
        });
      // A wallet may choose another nonce, and its own node hears of the transaction first.
      const own = await openNode({ provider: wallet.provider });
      const ask = (source: Node) => source.request("eth_getTransactionByHash", hash).catch(() => null);
      const sent = await briefly(async () => (await ask(own)) ?? (await ask(node)) ?? undefined);
      // A relayer's nonce says nothing of this account's.
      return traceOf(
        hash.toLowerCase(),
        payload,
        sent?.from === address.toLowerCase() ? sent.nonce : undefined,
      );
    },
  };
}

/** An ethers error's full message repeats the transaction, which may hold a secret. */
function reasonOf(error: unknown): string {
  const { shortMessage, message } = (error ?? {}) as { shortMessage?: string; message?: string };
  return quoted(shortMessage ?? message ?? error);
}

function refused(error: unknown): never {
  throw new CrossholdError("SIGNER_REFUSED", `The signer refused: ${reasonOf(error)}. Nothing was sent.`);
}
