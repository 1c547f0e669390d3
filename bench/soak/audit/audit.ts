import { auditEscrows } from "./escrows.js";
import type { Evidence, Violation } from "./evidence.js";
import { auditMoney } from "./money.js";
import { auditReports } from "./reports.js";

/** Every promise that the evidence shows to be broken. */
export function audit(evidence: Evidence): Violation[] {
  return [...auditReports(evidence), ...auditEscrows(evidence), ...auditMoney(evidence)];
}
