import type { Case } from "../case.js";
import { arbitration } from "./arbitration.js";
import { assets } from "./assets.js";
import { concurrency } from "./concurrency.js";
import { credits } from "./credits.js";
import { deadlines } from "./deadlines.js";
import { estimates } from "./estimates.js";
import { faults } from "./faults.js";
import { history } from "./history.js";
import { idempotency } from "./idempotency.js";
import { nodes } from "./nodes.js";
import { processes } from "./processes.js";
import { secrets } from "./secrets.js";
import { sequences } from "./sequences.js";
import { steps } from "./steps.js";
import { terms } from "./terms.js";

/** Every case, by the heading that it has in a report. */
export const CASES: Readonly<Record<string, readonly Case[]>> = {
  steps,
  terms,
  deadlines,
  arbitration,
  assets,
  credits,
  secrets,
  idempotency,
  processes,
  estimates,
  history,
  concurrency,
  faults,
  nodes,
  sequences,
};
