import { toCsv } from "@crosshold/desk";
import { withDesk } from "../../desk/session.js";
import type { DeskInvocation } from "../../grammar/desk.js";
import { writeNewFile } from "../../new-file.js";
import { escaped } from "../../terminal/escape.js";
import { note } from "../../terminal/layout.js";
import { paint, stdout } from "../../terminal/screen.js";

export function exportSwaps(invocation: DeskInvocation, file?: string): Promise<void> {
  return withDesk(invocation, { create: false }, async ({ desk, json, spinner }) => {
    const swaps = await desk.swaps({ settled: true });
    const [csv, rows] = [toCsv(swaps), swaps.length];
    spinner.hide();
    if (file === undefined) return json ? json.finish({ csv, rows }) : void process.stdout.write(csv);
    // Without a byte-order mark, Excel reads UTF-8 in the machine's code page.
    await writeNewFile(file, `\uFEFF${csv}`);
    if (json) return json.finish({ file, rows });
    stdout.print(
      note(paint.green("✔"), `${escaped(file)} has ${rows} settled ${rows === 1 ? "swap" : "swaps"}.`),
    );
  });
}
