import { expect, test } from "vitest";
import { Redactor } from "./redactor.js";

test.each([
  ["a query's value", "http://127.0.0.1/?network=main&apikey=k3y-0123456789", "k3y-0123456789"],
  ["a password that the URL escapes", "http://me:p%40ss%2Fword@127.0.0.1/", "p@ss/word"],
  ["a password with a stray percent sign", "http://me:100%sure@127.0.0.1/", "100%sure"],
])("hides %s when a node repeats it alone", (_name, url, credential) => {
  const redactor = new Redactor();
  redactor.concealUrl(url);
  expect(redactor.text(`main: ${credential} is not valid`)).toBe("main: [secret] is not valid");
});
