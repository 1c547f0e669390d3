import { sha256 } from "@cosmjs/crypto";
import { fromBech32, toBech32, toUtf8 } from "@cosmjs/encoding";
import { denomMetadata, deployer, genesisBalances, PREFIX } from "../devnet/accounts.js";

/** What `wasmd init` writes, as far as it is changed here. */
interface Genesis {
  app_state: Record<"auth" | "bank" | "staking", object>;
}

/** In wasmd's own bond denom, so that staking and inflation move no coin that a test counts. */
const STAKE = { denom: "stake", amount: "1000000000" };

/** `initial` with the devnet's accounts, and one validator whose consensus key is `key`, in base64. */
export function genesis(initial: Genesis, key: string) {
  const { auth, bank, staking } = initial.app_state;
  const operator = toBech32(`${PREFIX}valoper`, fromBech32(deployer.address, 90).data);
  // The validator starts unbonded, with its stake in this module account, and the chain bonds it.
  const pool = toBech32(PREFIX, sha256(toUtf8("not_bonded_tokens_pool")).slice(0, 20));
  const validator = {
    operator_address: operator,
    consensus_pubkey: { "@type": "/cosmos.crypto.ed25519.PubKey", key },
    status: "BOND_STATUS_UNBONDED",
    tokens: STAKE.amount,
    delegator_shares: STAKE.amount,
    commission: { commission_rates: { rate: "0", max_rate: "0", max_change_rate: "0" } },
    min_self_delegation: "1",
  };
  return {
    ...initial,
    genesis_time: new Date(Math.floor(Date.now() / 1_000) * 1_000).toISOString(),
    app_state: {
      ...initial.app_state,
      auth: {
        ...auth,
        accounts: genesisBalances.map(({ address }, index) => ({
          "@type": "/cosmos.auth.v1beta1.BaseAccount",
          address,
          account_number: String(index),
        })),
      },
      bank: {
        ...bank,
        balances: [...genesisBalances, { address: pool, coins: [STAKE] }],
        denom_metadata: denomMetadata,
      },
      staking: {
        ...staking,
        validators: [validator],
        delegations: [
          { delegator_address: deployer.address, validator_address: operator, shares: STAKE.amount },
        ],
      },
    },
  };
}
