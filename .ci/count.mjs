// Prints CI's last line from vitest's reports. A step that failed with no failed test to show for it counts as one.
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";

const [folder, ...failedSteps] = process.argv.slice(2);
const reports = new Map(
  readdirSync(folder).map((file) => [
    basename(file, ".json"),
    JSON.parse(readFileSync(join(folder, file), "utf8")),
  ]),
);
const total = (field) => [...reports.values()].reduce((sum, report) => sum + report[field], 0);
const failed =
  total("numFailedTests") + failedSteps.filter((step) => !reports.get(step)?.numFailedTests).length;

if (failedSteps.length > 0) console.log(`Failed: ${failedSteps.join(", ")}`);
console.log(`${total("numPassedTests")} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
