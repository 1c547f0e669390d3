import type { Fault } from "@crosshold/conformance/proxy";

// biome-ignore lint/suspicious/noExplicitAny: these are four chains' wire formats, passed on all but unread.
export type Message = Record<string, any>;

/** Sends a request to the real node, and gives its reply. */
type Ask = (request: Message) => Promise<Message>;

/** Answers as a node would whose newest block is an older one. It still relays transactions. */
export type Laggard = (request: Message, ask: Ask) => Promise<Message>;

/** Puts each request, and each call of a batch, to `laggard`. `onStale` hears of each answer that it changes. */
export function lagFault(laggard: Laggard, onStale: () => void): Fault {
  return {
    kind: "rewrite",
    async rewrite(body, forward) {
      const ask: Ask = async (request) => JSON.parse(await forward(JSON.stringify(request)));
      const answer = async (request: Message) => {
        let fresh: Message | undefined;
        const reply = await laggard(request, async (asked) => {
          const given = await ask(asked);
          if (asked === request) fresh = given;
          return given;
        });
        if (reply !== fresh) onStale();
        return reply;
      };
      const sent: Message | Message[] = JSON.parse(body);
      return JSON.stringify(await (Array.isArray(sent) ? Promise.all(sent.map(answer)) : answer(sent)));
    },
  };
}
