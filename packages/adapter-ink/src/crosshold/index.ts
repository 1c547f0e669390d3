import { CrossholdError } from "@crosshold/core";
import { CREDIT_WARNING, FULL_CAPABILITIES } from "@crosshold/core/adapter";
import type { Assets } from "../assets.js";
import type { Chain, Dialect } from "../dialect.js";
import { abi, answerOf, decode, encode, explain, verdictOf } from "./abi.js";
import { noticeOf } from "./events.js";
import { list } from "./list.js";
import { plan, planDeploy } from "./plan.js";
import { readingOf } from "./read.js";
import { initiation } from "./terms.js";

const NAME = "crosshold-escrow";
const FORMAT = 1;
/** A fork can move a new contract's deployment to a somewhat earlier block. */
const FORK_MARGIN = 64;

/** Drives Crosshold's own contract. */
export function openCrosshold(chain: Chain, contract: () => string, assets: Assets): Dialect {
  const query = (ref: string, at?: string) => chain.view(contract(), encode("query", ref), at);
  let deployedAt = 0;

  return {
    capabilities: FULL_CAPABILITIES,
    async recognise() {
      const [version, deployment] = await Promise.all(
        ["version", "deployment_block"].map((name) => chain.view(contract(), encode(name))),
      );
      checkVersion(contract(), version && decode("version", version.data));
      deployedAt = answerOf("deployment_block", deployment);
    },
    parseRef,
    async read(ref, at) {
      const output = await query(ref, at.hash);
      // The newest final block may be older than the contract.
      return !output && at.height < deployedAt ? undefined : readingOf(chain, output).escrow;
    },
    readNewest: async (ref) => readingOf(chain, await query(ref)),
    locate: (terms) => initiation(terms, false).ref,
    list: (page) => list(chain, contract(), page),
    async events({ party, from, to }) {
      const page = await chain.emitted(contract(), Math.max(from, deployedAt - FORK_MARGIN), to);
      const events = page.events.flatMap((emitted) => {
        const found = noticeOf(abi, chain, emitted);
        if (!found) return [];
        const { parties, ...event } = found;
        return parties.includes(party) ? [{ ...event, height: emitted.height }] : [];
      });
      return { events, to: page.to };
    },
    plan: (operation) =>
      operation.verb === "deploy" ? planDeploy(operation.from) : plan(contract(), assets, operation),
    explain,
    warnings: (purpose, output) =>
      purpose !== "allowance" && verdictOf(output).ok === "Credited" ? [CREDIT_WARNING] : [],
    refOf: (events) =>
      events.map((each) => noticeOf(abi, chain, each)).find((each) => each?.type === "initiated")?.ref,
  };
}

function checkVersion(contract: string, [name, format]: readonly unknown[] = []): void {
  if (name === NAME && format === FORMAT) return;
  throw new CrossholdError(
    "WRONG_CONTRACT",
    name === NAME
      ? `The contract at ${contract} is version ${format}, and this adapter speaks ${FORMAT}. Use a matching release.`
      : `The contract at ${contract} is not Crosshold's. Check the address; for the escrow of the ink! tutorials, set dialect to "classic".`,
  );
}

function parseRef(text: string): string {
  if (/^0x[0-9a-f]{64}$/i.test(text)) return text.toLowerCase();
  throw new CrossholdError(
    "INVALID_ID",
    "This id's last part is not 0x and 64 hex digits. Copy the whole id.",
  );
}
