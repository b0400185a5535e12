import { expect, test } from "vitest";
import { LimitError, parse, tokenize } from "../../src/index.js";

const outline = (nodes) =>
  nodes.map((node) => (node.nodes ? `${node.type}(${outline(node.nodes)})` : node.type)).join(" ");

test.each([
  ["a{a:hover{top:0}a: hover;}", "rule(rule(decl) decl)", []],
  ["a{--x:{top:0}b;top:0}", "rule(decl decl)", []],
  ["a{*zoom:1;$(side)-width:0}$gap:0;", "rule(decl decl) decl", []],
  ["@theme{--color-*:initial}.a-#{$b}{top:{{c}}}", "atrule(decl) rule(decl)", []],
  ["a{top 0;left:0}", "rule(invalid decl)", ["invalid-statement"]],
  ["a{}}b{}", "rule() invalid rule()", ["stray-bracket"]],
  ["a{};b{}", "rule() rule()", ["stray-semicolon"]],
  ["@media x{a{};b{}}c{d{};e{}}", "atrule(rule() rule()) rule(rule() rule())", ["stray-semicolon"]],
  ["top:0;", "decl", ["declaration-outside-rule"]],
  [
    'a{content:"x\n;top:url(a b);left:f(',
    "rule(decl decl decl)",
    ["unclosed-bracket", "unclosed-string", "bad-url", "unclosed-bracket"],
  ],
  ["---\ntitle: it's\n---\n<!-- a{} -->", "rule()", []],
])("%j is read as %s", (css, shape, errors) => {
  const root = parse(css);
  expect(outline(root.nodes)).toBe(shape);
  expect(root.errors.map(({ kind }) => kind)).toEqual(errors);
});

test("offsets are exact with CRLF, form feed and NUL", () => {
  const tokens = tokenize('\ufeffa\0\r\n\f"x\\\r\ny"\\31\r\n😀');
  expect(tokens.map(({ startIndex, structured }) => [startIndex, structured?.value])).toEqual([
    [0, "a\ufffd"],
    [2, undefined],
    [5, "xy"],
    [12, "1😀"],
  ]);
});

test("LF, CRLF and CR each end a line", () => {
  expect(parse("a{}\nb{}\r\nc{}\rd{}\fe{}").nodes.map(({ source }) => source.start.line)).toEqual([1, 2, 3, 4, 4]);
});

test("nesting is read up to 512 levels", () => {
  expect(parse("a{".repeat(512) + "}".repeat(512)).errors).toEqual([]);
  expect(() => parse("a{".repeat(513))).toThrow(LimitError);
});
