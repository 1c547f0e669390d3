import { inspect } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fuzz } from "../../../../test/fuzz.js";
import { CrossholdError } from "../errors.js";
import { quoted } from "../model/quoted.js";
import { Redactor } from "./redactor.js";

test.each([
  ["a query's value", "http://127.0.0.1/?network=main&apikey=k3y-0123456789", "k3y-0123456789"],
  ["a password that the URL escapes", "http://me:p%40ss%2Fword@127.0.0.1/", "p@ss/word"],
  ["a password with a stray percent sign", "http://me:100%sure@127.0.0.1/", "100%sure"],
  ["a short key, in its path", "http://127.0.0.1/v3/k3y01", "/v3/k3y01"],
  ["a key after a name in the path", "http://127.0.0.1/key=k3y-0123456789/rpc", "k3y-0123456789"],
  ["a value with a plus sign", "http://127.0.0.1/?a=b&key=k3y+0123456789", "k3y+0123456789"],
  ["a value that the node escapes", "http://127.0.0.1/?key=k3y/0123456789==", "k3y%2F0123456789%3D%3D"],
  ["an Authorization header", "http://me:p%40ss@127.0.0.1/", btoa("me:p@ss")],
])("hides %s when a node repeats it alone", (_name, url, credential) => {
  const redactor = new Redactor();
  redactor.concealUrl(url);
  expect(redactor.text(`main: ${credential} is not valid`)).toBe("main: [secret] is not valid");
});

test("no six characters of a key are left, wherever a message cuts it short", () => {
  fuzz(fc.stringMatching(/^[0-9]{12,60}$/), fc.nat(110), (key, before) => {
    const redactor = new Redactor();
    redactor.concealUrl(`https://node.example/v3/${key}`);
    expect(redactor.text(quoted(`${"İ".repeat(before)} ${key} is wrong`))).not.toMatch(/\d{6}/);
  });
});

test("a cause is short, safe to print, and holds no URL's key, even one that is in no config", () => {
  const words = `GET https://node.example/v3/k3y-0123456789 \u001b[2J${" a".repeat(1e6)}`;
  const cause = Object.assign(new Error(words), { code: words });
  const printed = inspect(new Redactor().error(new CrossholdError("NETWORK", "No.", { cause })));
  expect(printed).toContain("GET https://node.example/… \\u{1b}[2J");
  expect(printed).not.toContain("k3y");
  expect(printed.length).toBeLessThan(20_000);
});
