import { expect, test } from "vitest";
import { keyText } from "./key-text.js";
import { readText } from "./no-files.js";

const HEX = "ab".repeat(32);

test.each([
  ["space and blank lines", `\n  ${HEX}\t\r\n\r\n`],
  ["comment lines", `# the buyer\n  // keep safe\n//\n${HEX}\n#old`],
  ["a remark after the key", `${HEX}  # the buyer`],
  ["a slashed remark after the key", `${HEX} // the buyer`],
  ["a byte-order mark", `\uFEFF${HEX}`],
])("drops %s", (_name, text) => {
  expect(keyText(text)).toBe(HEX);
});

test.each([
  "//Alice",
  "one two three//hard///pass # word",
  "one two three///pass // word",
  `0x${HEX}//hard`,
  '{\n"name": "mine # 2 // old",\n"version": 3\n}',
])("keeps %j whole", (key) => {
  expect(keyText(`# a key\n${key}\n`)).toBe(key);
});

test("without a file system, a key file is a fault in the config", async () => {
  await expect(readText("buyer.key")).rejects.toMatchObject({ code: "INVALID_CONFIG" });
});
