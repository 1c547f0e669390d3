import { CrossholdError } from "@crosshold/core";
import { FULL_CAPABILITIES } from "@crosshold/core/adapter";
import * as v from "valibot";
import type { Chain, Dialect } from "../dialect.js";
import { explain } from "./errors.js";
import { eventOf, fieldsOf } from "./events.js";
import { list } from "./list.js";
import { plan, planDeploy } from "./plan.js";
import { read } from "./read.js";
import { encodeTerms, refOf } from "./terms.js";

const FORMAT = 1;
const ours = v.object({
  name: v.literal("crosshold-escrow"),
  version: v.number(),
  deployment_block: v.number(),
});

const CREDIT_WARNING =
  "A payee cannot receive this payout, so it would become a credit that they must collect with withdraw.";

/** Drives Crosshold's own contract. */
export function openCrosshold(chain: Chain, contract: () => string): Dialect {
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

/** The block that made the contract, which must be ours. */
async function deploymentOf(chain: Chain, contract: string): Promise<number> {
  const { data, failure = "" } = await chain.smart(contract, { version: {} });
  const wrong = (message: string) => new CrossholdError("WRONG_CONTRACT", message);
  if (!v.is(ours, data)) {
    throw wrong(
      /no such contract|not found/.test(failure)
        ? `There is no contract at ${contract} on this chain. Check the backend's contract and url, or deploy one.`
        : `The contract at ${contract} is not Crosshold's. Check the address; for Plasma OTC, set dialect to "plasma".`,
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
