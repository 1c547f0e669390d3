import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { generated } from "./generated.js";
import { ROOT } from "./pages.js";
import { survey } from "./survey.js";

for (const [path, text] of Object.entries(generated(await survey()))) writeFileSync(join(ROOT, path), text);
