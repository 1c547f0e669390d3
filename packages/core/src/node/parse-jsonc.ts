import { printParseErrorCode, visit } from "jsonc-parser";
import { CrossholdError } from "../errors.js";

const MAX_DEPTH = 32;

const FAULTS: Readonly<Record<string, string>> = {
  InvalidSymbol:
    'this is not JSON. Put names and text in straight double quotes, and start comments with "//"',
  PropertyNameExpected: "a name in double quotes is missing",
  ValueExpected: "a value is missing",
  ColonExpected: "a colon is missing",
  CommaExpected: "a comma is missing",
  CloseBraceExpected: 'a "}" is missing',
  CloseBracketExpected: 'a "]" is missing',
  EndOfFileExpected: "the config has already ended. Check its braces",
  UnexpectedEndOfComment: "this comment is never closed",
  UnexpectedEndOfString: "this string has no closing quote",
  InvalidEscapeCharacter:
    "this string has an unknown escape. Write a backslash twice, or a path with slashes",
  InvalidUnicode: 'this string has a "\\u" without four hex digits. Write a backslash twice',
  InvalidCharacter: "this string holds a tab or another control character",
};

/** JSON with comments and trailing commas. A fault is given by its place in `source`, and never quoted. */
export function parseJsonc(text: string, source: string): unknown {
  const root: unknown[] = [];
  const parents: object[] = [];
  let name = "";

  function fail(line: number, column: number, fault: string): never {
    throw new CrossholdError(
      "INVALID_CONFIG",
      `${source}, line ${line + 1}, column ${column + 1}: ${fault}.`,
    );
  }
  function add(value: unknown): void {
    const parent = parents.at(-1) ?? root;
    if (Array.isArray(parent)) parent.push(value);
    else Object.assign(parent, { [name]: value });
  }
  // The parser recurses, so depth is refused while it reads, before the stack can overflow.
  function enter(container: object, line: number, column: number): void {
    add(container);
    if (parents.push(container) > MAX_DEPTH)
      fail(line, column, `this is nested over ${MAX_DEPTH} levels deep`);
  }

  visit(
    text,
    {
      onObjectBegin: (_offset, _length, line, column) => enter({}, line, column),
      onArrayBegin: (_offset, _length, line, column) => enter([], line, column),
      onObjectEnd: () => parents.pop(),
      onArrayEnd: () => parents.pop(),
      onLiteralValue: add,
      onObjectProperty(property, _offset, _length, line, column) {
        if (property === "__proto__")
          fail(line, column, "this name is reserved by JavaScript. Choose another");
        if (Object.hasOwn(parents.at(-1) ?? root, property)) {
          fail(line, column, "this name is already used in the same object. Keep one of the two");
        }
        name = property;
      },
      onError: (code, _offset, _length, line, column) =>
        fail(line, column, FAULTS[printParseErrorCode(code)] ?? "this number is malformed"),
    },
    { allowTrailingComma: true, allowEmptyContent: true },
  );
  return root[0];
}
