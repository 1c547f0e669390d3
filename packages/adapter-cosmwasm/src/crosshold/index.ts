import { CrossholdError } from "@crosshold/core";
import { CREDIT_WARNING, FULL_CAPABILITIES } from "@crosshold/core/adapter";
import { QueryContractInfoRequest, QueryContractInfoResponse } from "cosmjs-types/cosmwasm/wasm/v1/query";
import * as v from "valibot";
import type { Cosmos } from "../chain.js";
import type { Dialect } from "../dialect.js";
import { unanswered } from "../node.js";
import { explain } from "./errors.js";
import { eventOf, fieldsOf } from "./events.js";
import { list } from "./list.js";
import { plan, planDeploy } from "./plan.js";
import { read } from "./read.js";
import { encodeTerms, refOf } from "./terms.js";

const INFO = [
  "/cosmwasm.wasm.v1.Query/ContractInfo",
  QueryContractInfoRequest,
  QueryContractInfoResponse,
] as const;

const FORMAT = 1;
const ours = v.object({
  name: v.literal("crosshold-escrow"),
  version: v.number(),
  deployment_block: v.number(),
});

/** Drives Crosshold's own contract. */
export function openCrosshold(chain: Cosmos, contract: () => string): Dialect {
  let deployedAt = 0;
  return {
    capabilities: FULL_CAPABILITIES,
    async recognise() {
      deployedAt = await deploymentOf(chain, contract());
    },
    parseRef,
    read: (ref) => read(chain, contract(), ref),
    locate: async (terms) => refOf(encodeTerms(chain, terms)),
    list: (page) => list(chain, contract(), page),
    async events({ party, from, to }) {
      const page = await chain.emitted(contract(), Math.max(from, deployedAt), to);
      return { events: page.events.flatMap((emitted) => eventOf(emitted, party)), to: page.to };
    },
    plan: async (operation) =>
      operation.verb === "deploy" ? planDeploy(operation.from) : plan(chain, contract(), operation),
    explain,
    warnings: (events) =>
      events.some((each) => fieldsOf(each).action === "credited") ? [CREDIT_WARNING] : [],
    refOf: (events) => events.map(fieldsOf).find(({ action }) => action === "initiated")?.id,
  };
}

/** The block that made the contract, which must be ours and have no admin. */
async function deploymentOf(chain: Cosmos, contract: string): Promise<number> {
  const [{ data, failure = "" }, info] = await Promise.all([
    chain.smart(contract, { version: {} }),
    chain.node.query(INFO, { address: contract }),
  ]);
  const wrong = (message: string) => new CrossholdError("WRONG_CONTRACT", message);
  if (!v.is(ours, data)) {
    throw wrong(
      /no such contract|not found/.test(failure)
        ? `There is no contract at ${contract} on this chain. Check the backend's contract and url, or deploy one.`
        : `The contract at ${contract} is not Crosshold's. Check the address; for Plasma OTC, set dialect to "plasma".`,
    );
  }
  if (info.failure !== undefined) throw unanswered(info.failure);
  if (info.value.contractInfo.admin) {
    throw wrong(
      `The contract at ${contract} has an admin, who can replace its code and take every deposit. Use one with no admin, as deploy makes.`,
    );
  }
  if (data.version === FORMAT) return data.deployment_block;
  throw wrong(
    `The contract at ${contract} is version ${data.version}, and this adapter speaks ${FORMAT}. Use a matching release.`,
  );
}

function parseRef(text: string): string {
  if (/^[0-9a-f]{64}$/i.test(text)) return text.toLowerCase();
  throw new CrossholdError("INVALID_ID", "This id's last part is not 64 hex digits. Copy the whole id.");
}
