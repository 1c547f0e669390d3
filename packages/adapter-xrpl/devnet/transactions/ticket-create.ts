import { indexOf } from "../ledger/indexes.js";
import { addOwned, rootOf, senderCanOwn } from "../rules/accounts.js";
import { defineRules } from "../rules/transaction.js";

const MAX_TICKETS = 250;

export const TicketCreate = defineRules({
  required: ["TicketCount"],

  preflight: ({ TicketCount }) =>
    TicketCount < 1 || TicketCount > MAX_TICKETS ? "temINVALID_COUNT" : undefined,

  apply({ Account, TicketCount }, context) {
    const { view } = context;
    const { Sequence: first, TicketCount: held = 0 } = rootOf(view, Account);
    if (held + TicketCount > MAX_TICKETS) return "tecDIR_FULL";
    if (!senderCanOwn(context, Account, TicketCount)) return "tecINSUFFICIENT_RESERVE";
    for (let TicketSequence = first; TicketSequence < first + TicketCount; TicketSequence++) {
      view.put(indexOf.ticket(Account, TicketSequence), {
        LedgerEntryType: "Ticket",
        Flags: 0,
        Account,
        TicketSequence,
        OwnerNode: "0",
      });
    }
    view.update(indexOf.account(Account), { Sequence: first + TicketCount, TicketCount: held + TicketCount });
    addOwned(view, Account, TicketCount);
  },
});
