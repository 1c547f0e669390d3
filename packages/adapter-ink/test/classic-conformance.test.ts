import { describeConformance } from "@crosshold/conformance";
import { attachDevnet, startDevnet } from "../devnet/index.js";

const url = process.env.CROSSHOLD_INK_URL;
const dialect = "classic";

describeConformance({
  name: "ink, classic",
  start: () => (url ? attachDevnet(url, { dialect }) : startDevnet({ clock: "manual", dialect })),
  exactClock: !url,
  canPause: !url,
  estimateTolerance: 0,
});
