import { fileURLToPath } from "node:url";
import { launchChromium, startExample } from "./browser.js";
import { visitor } from "./visitor.js";

const browser = await launchChromium();
const example = await startExample();
try {
  const page = await browser.newPage({ viewport: { width: 1120, height: 600 }, deviceScaleFactor: 1.2 });
  await page.goto(example.url);
  const { buyer, seller, escrow, take, quote } = visitor(page);
  for (const action of ["Open escrow", "Deposit", "Approve"]) await take(buyer, action);
  await escrow.getByText("Buyer approved").waitFor();
  await quote(seller, "Approve");
  const path = fileURLToPath(new URL("../screenshot.png", import.meta.url));
  await page.screenshot({ path, fullPage: true, animations: "disabled" });
} finally {
  await Promise.all([browser.close(), example.stop()]);
}
