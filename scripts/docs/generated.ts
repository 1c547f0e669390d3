import { capabilityTable } from "./capability-table.js";
import { SCHEMA_FILE } from "./check-configs.js";
import { configSchema } from "./config-schema.js";
import { read } from "./pages.js";
import type { Surveyed } from "./survey.js";

const TABLE = /(<!-- `pnpm docs:generate` writes this table\. -->\n).*?(<!-- end -->)/s;

/** What each file with a generated part should hold, by its path. */
export function generated(backends: readonly Surveyed[]): Record<string, string> {
  const readme = read("README.md");
  if (!TABLE.test(readme)) throw new Error("README.md has lost the comments round its capability table.");
  return {
    [SCHEMA_FILE]: `${JSON.stringify(configSchema(), null, 2)}\n`,
    "README.md": readme.replace(TABLE, (_, start, end) => `${start}\n${capabilityTable(backends)}\n\n${end}`),
  };
}
