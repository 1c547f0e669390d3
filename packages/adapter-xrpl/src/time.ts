/** The ledger counts seconds from 2000-01-01T00:00:00Z. */
const EPOCH = 946_684_800;

export const toUnix = (ledgerTime: number) => ledgerTime + EPOCH;
export const toLedgerTime = (unixTime: number) => unixTime - EPOCH;
