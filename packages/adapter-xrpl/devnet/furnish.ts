import type { DevnetAccount } from "@crosshold/core/adapter";
import {
  AccountSetAsfFlags,
  type Client,
  type ECDSA,
  encodeSeed,
  MPTokenIssuanceCreateFlags,
  type SubmittableTransaction,
  Wallet,
  xrpToDrops,
} from "xrpl";
import { ascii, hash, mptId } from "./ledger/indexes.js";
import { ROOT } from "./ledger/ledger.js";

const ACCOUNTS = 10;
const XRP = xrpToDrops(10_000);
const CURRENCY = "USD";
const TOKENS = "1000000";
const TRUST_LIMIT = "1000000000";
const MPT_SCALE = 2;
const MPT_UNITS = "100000000";

type Step = [signer: Wallet, tx: Pick<SubmittableTransaction, "TransactionType"> & Record<string, unknown>];

/**
 * Funds an issuer and the accounts from the root account, and gives each a token and an MPT that may be
 * escrowed. The keys follow from the root account's sequence: the same on every fresh ledger, and new ones
 * on a server that has been furnished before.
 */
export async function furnish(client: Client, drain: () => Promise<void>) {
  const sequenceOf = async (account: string) =>
    (await client.request({ command: "account_info", account, ledger_index: "current" })).result.account_data
      .Sequence;
  const fee = (await client.request({ command: "fee" })).result.drops.base_fee;
  const network = (client.networkID ?? 0) > 1024 && { NetworkID: client.networkID };

  /** Puts steps that do not depend on each other's order into one ledger. */
  async function run(steps: Step[]) {
    for (const [signer, fields] of steps) {
      const tx = {
        ...fields,
        ...network,
        Account: signer.address,
        Fee: fee,
        Sequence: await sequenceOf(signer.address),
      };
      const { result } = await client.request({
        command: "submit",
        tx_blob: signer.sign(tx as SubmittableTransaction).tx_blob,
      });
      if (result.engine_result !== "tesSUCCESS") {
        throw new Error(
          `The devnet could not be furnished: ${tx.TransactionType} gave ${result.engine_result}.`,
        );
      }
    }
    await drain();
  }

  const salt = await sequenceOf(ROOT.address);
  const named = (name: string) => {
    const entropy = Buffer.from(hash(ascii(`crosshold devnet ${salt} ${name}`)), "hex").subarray(0, 16);
    return Wallet.fromSeed(encodeSeed(entropy, "ed25519"));
  };
  const root = Wallet.fromSeed(ROOT.seed, { algorithm: "ecdsa-secp256k1" as ECDSA });
  const issuer = named("issuer");
  const holders = Array.from({ length: ACCOUNTS }, (_, index) => named(`account ${index}`));
  const pay = (from: Wallet, to: Wallet, Amount: unknown): Step => [
    from,
    { TransactionType: "Payment", Destination: to.address, Amount },
  ];
  const token = (value: string) => ({ currency: CURRENCY, issuer: issuer.address, value });

  await run([issuer, ...holders].map((wallet) => pay(root, wallet, XRP)));
  const mpt = mptId(issuer.address, await sequenceOf(issuer.address));
  const { tfMPTCanEscrow, tfMPTCanLock, tfMPTCanTransfer } = MPTokenIssuanceCreateFlags;
  await run([
    [
      issuer,
      {
        TransactionType: "MPTokenIssuanceCreate",
        AssetScale: MPT_SCALE,
        Flags: tfMPTCanEscrow | tfMPTCanLock | tfMPTCanTransfer,
      },
    ],
    [issuer, { TransactionType: "AccountSet", SetFlag: AccountSetAsfFlags.asfDefaultRipple }],
    [issuer, { TransactionType: "AccountSet", SetFlag: AccountSetAsfFlags.asfAllowTrustLineLocking }],
  ]);
  await run(
    holders.flatMap((holder): Step[] => [
      [holder, { TransactionType: "TrustSet", LimitAmount: token(TRUST_LIMIT) }],
      [holder, { TransactionType: "MPTokenAuthorize", MPTokenIssuanceID: mpt }],
    ]),
  );
  await run(
    holders.flatMap((holder) => [
      pay(issuer, holder, token(TOKENS)),
      pay(issuer, holder, { mpt_issuance_id: mpt, value: MPT_UNITS }),
    ]),
  );

  const account = ({ address, seed = "" }: Wallet): DevnetAccount => ({ address, key: seed });
  return {
    accounts: holders.map(account),
    issuer: account(issuer),
    token: { kind: "token", id: `${CURRENCY}.${issuer.address}` },
    mpt: { kind: "token", id: mpt },
  } as const;
}
