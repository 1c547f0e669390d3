import { describeConformance } from "@crosshold/conformance";
import { startDevnet } from "./devnet.js";

describeConformance({ name: "sql", start: () => startDevnet() });
