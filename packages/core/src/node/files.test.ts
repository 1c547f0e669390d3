import { execFileSync, spawn } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { join, relative } from "node:path";
import { inspect } from "node:util";
import { afterAll, describe, expect, onTestFinished, test } from "vitest";
import { LIMITS } from "../model/limits.js";
import { loadConfig, readSecretFile } from "./index.js";
import { readText } from "./read-text.js";

const HEX = "ab".repeat(32);
const folder = mkdtempSync(join(tmpdir(), "crosshold-files-"));
afterAll(() => rmSync(folder, { recursive: true }));

let count = 0;
function file(content: string | Uint8Array) {
  const path = join(folder, `${count++}.txt`);
  writeFileSync(path, content);
  return path;
}

async function refused(reading: Promise<unknown>, message: RegExp, code = "INVALID_CONFIG") {
  const error = await reading.catch((thrown) => thrown);
  expect(error).toMatchObject({ code, message: expect.stringMatching(message) });
  expect(inspect(error, { depth: 9 })).not.toContain(HEX.slice(0, 16));
}

describe("readText", () => {
  const utf16 = (text: string) => Buffer.from(text, "utf16le");
  const encodings = [
    ["UTF-8", (text: string) => Buffer.from(text)],
    ["UTF-16LE", utf16],
    ["UTF-16BE", (text: string) => utf16(text).swap16()],
  ] as const;

  test.each(encodings)("reads %s, with or without a mark, and any line end", async (_name, encode) => {
    for (const mark of ["", "\uFEFF"]) {
      expect(await readText(file(encode(`${mark}# clé 一🔑\r\na\rb\n`)))).toBe("# clé 一🔑\na\nb\n");
    }
  });

  test("takes a file at the limit, and refuses one byte more", async () => {
    expect(await readText(file("x".repeat(LIMITS.fileBytes)))).toHaveLength(LIMITS.fileBytes);
    await refused(readText(file("x".repeat(LIMITS.fileBytes + 1))), /larger than/);
  });

  test.skipIf(process.platform === "win32")("stops reading a pipe that never ends", async () => {
    const pipe = join(folder, "pipe");
    execFileSync("mkfifo", [pipe]);
    const writer = spawn("sh", ["-c", 'exec yes > "$0"', pipe], { stdio: "ignore" });
    onTestFinished(() => void writer.kill());
    await refused(readText(pipe), /larger than/);
  });

  test("says why a file cannot be read", async () => {
    await refused(readText(join(folder, "absent")), /absent" does not exist/);
    await refused(readText(folder), /is a folder/);
    await refused(readText(file(Buffer.from(`# clé\n${HEX}`, "latin1"))), /Save it as UTF-8/);
    await refused(readText(file(Buffer.alloc(32))), /is not text/);
  });

  test("does not repeat a key that was given as the path", async () => {
    await refused(readText(`0x${HEX}`), /looks like a key/);
    await refused(readText(join(folder, HEX)), /looks like a key/);
  });
});

describe("readSecretFile", () => {
  test.each([HEX, `0X${HEX.toUpperCase()}\r\n`, `# swap 7\n\n  0x${HEX} \n// keep\n`])(
    "reads %j",
    async (text) => {
      expect((await readSecretFile(file(text))).reveal()).toBe(`0x${HEX}`);
    },
  );

  test.each(["", HEX.slice(2), `${HEX}00`, `${HEX}\n${HEX}`])("refuses %j", async (text) => {
    await refused(readSecretFile(file(text)), /64 hex digits/, "BAD_SECRET");
  });

  test("refuses a missing file", async () => {
    await refused(readSecretFile(join(folder, "absent")), /does not exist/, "BAD_SECRET");
  });
});

describe("loadConfig", () => {
  const main = (backend: object) => file(JSON.stringify({ backends: { main: backend } }));

  test("allows comments and trailing commas", async () => {
    const text =
      '// mine\n{ "backends": { /* one */ "a": { "url": "http://x", "n": [1, [null], {},], }, }, }';
    expect(await loadConfig(file(text))).toEqual({
      backends: { a: { url: "http://x", n: [1, [null], {}] } },
    });
  });

  test.each([
    ["a missing comma", `{\r\n "a": "${HEX}"\r\n "b": 1 }`, /line 3, column 2: a comma/],
    ["unquoted text", `{ "a": ${HEX} }`, /line 1, column 8: this is not JSON/],
    ["a Windows path", '{ "file": "C:\\keys" }', /backslash twice/],
    ["a repeated name", `{ "${HEX}": {},\n"${HEX}": 2 }`, /line 2, column 1: .*already used/],
    ["__proto__", '{ "__proto__": { "devnet": true } }', /reserved/],
    ["deep nesting", "[".repeat(500_000), /nested/],
    ["an empty file", "", /is empty/],
    ["a list", "[]", /one object/],
    ["text after the end", "{} {}", /already ended/],
  ])("refuses %s, and says where", async (_name, text, message) => {
    await refused(loadConfig(file(text)), message);
  });

  test("finds key files from the config's folder, and from home", async () => {
    const path = main({ signer: { file: "keys/a" }, more: [{ file: "~/b" }, { file: join(tmpdir(), "c") }] });
    expect((await loadConfig(relative(".", path))).backends.main).toEqual({
      signer: { file: join(folder, "keys/a") },
      more: [{ file: join(homedir(), "b") }, { file: join(tmpdir(), "c") }],
    });
  });

  test("allows a key in the file only for a devnet", async () => {
    const keys = { signer: { key: HEX }, approvalSecret: { key: HEX } };
    await refused(loadConfig(main(keys)), /main\.signer\.key, backends\.main\.approvalSecret\.key/);
    await refused(loadConfig(main({ ...keys, devnet: "true" })), /Only a devnet/);
    expect((await loadConfig(main({ ...keys, devnet: true }))).backends.main).toMatchObject(keys);
  });
});
