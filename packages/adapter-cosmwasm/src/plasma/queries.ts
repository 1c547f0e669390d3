import { CrossholdError, type Head } from "@crosshold/core";
import { quoted } from "@crosshold/core/adapter";
import type { Answer, Chain } from "../dialect.js";
import { NO_SUCH_DEAL, NO_SUCH_QUERY, PARTIES } from "./guesses.js";
import { type Fees, parseDeal, parseFees, parsePage, type Stored } from "./replies.js";

/** The most deals that the contract lists at once. */
export const PAGE_SIZE = 20;

export interface Paging {
  /** A deal's number. */
  readonly after?: number;
  readonly limit: number;
  readonly oldestFirst: boolean;
}

export type Listing = ReturnType<typeof parsePage> & { readonly head: Head };

/** The contract's queries, in whichever spelling it has. */
export class Queries {
  /** Which of `PARTIES`' spellings last worked. */
  #spelling: 0 | 1 = 0;
  /** The highest block that an answer came from. Behind a load balancer, the next may be older. */
  #seen = 0;

  constructor(
    readonly chain: Chain,
    readonly contract: () => string,
  ) {}

  async fees(): Promise<Fees> {
    return parseFees(dataOf(await this.chain.smart(this.contract(), { config: {} })));
  }

  async deal(id: number): Promise<{ deal?: Stored; head: Head }> {
    const answer = await this.#ask({ escrow: { id } });
    const deal = dealOf(answer);
    if (!deal && answer.lags) throw behind();
    return { deal, head: answer.head };
  }

  async dealAt(id: number, height: number): Promise<Stored | undefined> {
    return dealOf(await this.chain.smart(this.contract(), { escrow: { id } }, height));
  }

  async market(active: boolean, paging: Paging): Promise<Listing> {
    return listingOf(await this.#list(active ? "market_escrow_active_list" : "market_escrow_list", paging));
  }

  async dealsOf(side: keyof typeof PARTIES, address: string, paging: Paging): Promise<Listing> {
    const ask = (spelling: 0 | 1) => {
      const party = PARTIES[side][spelling];
      return this.#list(`${party}_escrow_list`, paging, { [party]: address });
    };
    const other = this.#spelling === 0 ? 1 : 0;
    const answer = await ask(this.#spelling);
    if (!NO_SUCH_QUERY.test(answer.failure ?? "")) return listingOf(answer);
    const listing = listingOf(await ask(other));
    this.#spelling = other;
    return listing;
  }

  async #list(name: string, { after, limit, oldestFirst }: Paging, filter?: object) {
    const paging = { start_after: after, limit: Math.min(limit, PAGE_SIZE), sort_asc: oldestFirst };
    const answer = await this.#ask({ [name]: { ...filter, ...paging } });
    if (answer.lags) throw behind();
    return answer;
  }

  /** Only what was seen before the question counts, since answers may cross. */
  async #ask(query: object) {
    const seen = this.#seen;
    const answer = await this.chain.smartWithHead(this.contract(), query);
    this.#seen = Math.max(this.#seen, answer.head.height);
    return { ...answer, lags: answer.head.height < seen };
  }
}

/** The error for an answer that may lack a deal only because it is old. */
export const behind = () =>
  new CrossholdError("NETWORK", "The node is behind what it has already reported. Try again.");

const listingOf = (answer: Answer & { head: Head }) => ({ ...parsePage(dataOf(answer)), head: answer.head });

const dealOf = (answer: Answer) =>
  NO_SUCH_DEAL.test(answer.failure ?? "") ? undefined : parseDeal(dataOf(answer));

function dataOf({ data, failure }: Answer): unknown {
  if (failure === undefined) return data;
  throw new CrossholdError(
    "WRONG_CONTRACT",
    `The contract does not answer Plasma's queries in any known spelling. Check its address and the dialect. It said ${quoted(failure)}.`,
  );
}
