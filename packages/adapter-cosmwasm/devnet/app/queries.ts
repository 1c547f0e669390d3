import * as auth from "cosmjs-types/cosmos/auth/v1beta1/query";
import { Metadata } from "cosmjs-types/cosmos/bank/v1beta1/bank";
import * as bank from "cosmjs-types/cosmos/bank/v1beta1/query";
import { TxMsgData } from "cosmjs-types/cosmos/base/abci/v1beta1/abci";
import { SimulateRequest, SimulateResponse } from "cosmjs-types/cosmos/tx/v1beta1/service";
import { Tx } from "cosmjs-types/cosmos/tx/v1beta1/tx";
import * as wasm from "cosmjs-types/cosmwasm/wasm/v1/query";
import { AccessType } from "cosmjs-types/cosmwasm/wasm/v1/types";
import type { DeepPartial } from "cosmjs-types/helpers";
import { denomMetadata } from "../accounts.js";
import { getAccount, normal } from "./auth.js";
import { balance, balances, DENOM, supply } from "./bank.js";
import { queryRaw, querySmart } from "./call.js";
import type { Context } from "./context.js";
import { getCode, getContract } from "./contracts.js";
import { ChainError, textOf } from "./errors.js";
import { OutOfGas } from "./gas.js";
import { packAccount } from "./pack-account.js";
import type { TxResult } from "./transaction.js";

/** wasmd's default for a smart query. */
export const QUERY_GAS = 3_000_000;

const KINDS = {
  NotFound: "keyNotFound",
  InvalidArgument: "invalidRequest",
  Unknown: "unknownRequest",
} as const;

/** A failed simulation names the line of Go that raised its error. These are the two that clients read. */
const ORIGINS: Readonly<Record<string, string>> = {
  "wasm/5": " [!cosm!wasm/wasmd@v0.45.0/x/wasm/keeper/keeper.go:395]",
  "sdk/32": " [cosmos/cosmos-sdk@v0.47.5/x/auth/ante/sigverify.go:269]",
};

/** A gRPC status, as the SDK turns it into an ABCI error. */
class Status extends ChainError {
  constructor(code: keyof typeof KINDS, description: string) {
    super(KINDS[code], `rpc error: code = ${code} desc = ${description}`);
  }
}

interface QueryContext extends Context {
  simulate(tx: Uint8Array): TxResult;
}

function route<Request, Response>(
  request: { decode(bytes: Uint8Array): Request },
  response: { fromPartial(value: never): Response; encode(value: Response): { finish(): Uint8Array } },
  answer: (ctx: QueryContext, request: Request) => NoInfer<DeepPartial<Response>>,
) {
  return (ctx: QueryContext, data: Uint8Array) =>
    response.encode(response.fromPartial(answer(ctx, request.decode(data)) as never)).finish();
}

function holder(address: string): string {
  try {
    return normal(address);
  } catch (error) {
    throw new Status("InvalidArgument", `invalid address: ${textOf(error)}`);
  }
}

function valid(denom: string): string {
  if (!DENOM.test(denom)) throw new Status("InvalidArgument", `invalid denom: ${denom}`);
  return denom;
}

const ROUTES = new Map(
  Object.entries({
    "/cosmos.auth.v1beta1.Query/Account": route(
      auth.QueryAccountRequest,
      auth.QueryAccountResponse,
      (ctx, { address }) => {
        const account = getAccount(ctx, normal(address));
        if (!account) throw new Status("NotFound", `account ${address} not found`);
        return { account: packAccount(normal(address), account) };
      },
    ),
    "/cosmos.tx.v1beta1.Service/Simulate": route(
      SimulateRequest,
      SimulateResponse,
      (ctx, { tx, txBytes }) => {
        const { code, codespace, log, data, events, gasWanted, gasUsed } = ctx.simulate(
          tx && !txBytes.length ? Tx.encode(tx).finish() : txBytes,
        );
        // A simulation that has reached its checks claims to have no limit.
        const wanted = gasWanted ? 2n ** 64n - 1n : 0n;
        const origin = ORIGINS[`${codespace}/${code}`] ?? "";
        if (code)
          throw new Status(
            "Unknown",
            `${log}${origin} With gas wanted: '${wanted}' and gas used: '${gasUsed}' `,
          );
        return {
          gasInfo: { gasWanted: wanted, gasUsed: BigInt(gasUsed) },
          result: {
            data,
            log,
            msgResponses: TxMsgData.decode(data).msgResponses,
            events: events.map(({ type, attributes }) => ({ type, attributes: [...attributes] })),
          },
        };
      },
    ),
    "/cosmos.bank.v1beta1.Query/Balance": route(
      bank.QueryBalanceRequest,
      bank.QueryBalanceResponse,
      (ctx, { address, denom }) => ({ balance: balance(ctx, holder(address), valid(denom)) }),
    ),
    "/cosmos.bank.v1beta1.Query/AllBalances": route(
      bank.QueryAllBalancesRequest,
      bank.QueryAllBalancesResponse,
      (ctx, { address }) => ({ balances: balances(ctx, holder(address)), pagination: {} }),
    ),
    "/cosmos.bank.v1beta1.Query/SupplyOf": route(
      bank.QuerySupplyOfRequest,
      bank.QuerySupplyOfResponse,
      (ctx, { denom }) => ({ amount: supply(ctx, valid(denom)) }),
    ),
    "/cosmos.bank.v1beta1.Query/DenomMetadata": route(
      bank.QueryDenomMetadataRequest,
      bank.QueryDenomMetadataResponse,
      (_, { denom }) => {
        const found = denomMetadata.find(({ base }) => base === valid(denom));
        if (!found) throw new Status("NotFound", `client metadata for denom ${denom}`);
        return { metadata: Metadata.fromJSON({ ...found, denomUnits: found.denom_units }) };
      },
    ),
    "/cosmwasm.wasm.v1.Query/SmartContractState": route(
      wasm.QuerySmartContractStateRequest,
      wasm.QuerySmartContractStateResponse,
      (ctx, { address, queryData }) => ({ data: querySmart(ctx, normal(address), queryData) }),
    ),
    "/cosmwasm.wasm.v1.Query/RawContractState": route(
      wasm.QueryRawContractStateRequest,
      wasm.QueryRawContractStateResponse,
      (ctx, { address, queryData }) => {
        getContract(ctx, normal(address));
        return { data: queryRaw(ctx, normal(address), queryData) };
      },
    ),
    "/cosmwasm.wasm.v1.Query/ContractInfo": route(
      wasm.QueryContractInfoRequest,
      wasm.QueryContractInfoResponse,
      (ctx, { address }) => ({ address: normal(address), contractInfo: getContract(ctx, normal(address)) }),
    ),
    "/cosmwasm.wasm.v1.Query/Code": route(
      wasm.QueryCodeRequest,
      wasm.QueryCodeResponse,
      (ctx, { codeId }) => {
        const { creator, checksum, wasm: data } = getCode(ctx, codeId);
        const instantiatePermission = { permission: AccessType.ACCESS_TYPE_EVERYBODY };
        return { codeInfo: { codeId, creator, dataHash: checksum, instantiatePermission }, data };
      },
    ),
  }),
);

/** Answers a gRPC query, or throws the `ChainError` that `abci_query` reports. */
export function query(ctx: QueryContext, path: string, data: Uint8Array): Uint8Array {
  const answer = ROUTES.get(path);
  if (!answer) throw new ChainError("unknownRequest", "unknown query path");
  try {
    return answer(ctx, data);
  } catch (error) {
    if (error instanceof Status) throw error;
    if (error instanceof OutOfGas) {
      const detail = `out of gas in location: ${error.message}; gasWanted: ${ctx.gas.limit}, gasUsed: ${ctx.gas.used}`;
      throw new ChainError("unknownRequest", `${detail}: out of gas`);
    }
    throw new ChainError(
      error instanceof ChainError && error.kind ? "unknownRequest" : "invalidRequest",
      textOf(error),
    );
  }
}
