import { describe, expect, test } from "vitest";
import { check, format, parse } from "../../src/index.js";

/** In these cases `~` stands for a backtick, and `#{` for the start of a hole. */
const script = (text: string) => text.replaceAll("~", "`").replaceAll("#{", "${");
const findingsIn = (text: string, rules = {}) => check(script(text), { syntax: "script", rules });
/** The rule of each finding, with the text of the script that it marks. */
const marked = (text: string, rules = {}) =>
  findingsIn(text, rules).map(({ rule, start, end }) => `${rule} ${script(text).slice(start.offset, end.offset)}`);

const STYLED = 'import styled, { css, keyframes, createGlobalStyle } from "styled-components";\n';
const LIT = 'import { css } from "lit";\n';
const inComponent = (css: string) => `${STYLED}styled.div~\n${css}\n~`;
const inAngular = (styles: string) => `@Component({ selector: "a", styles: ${styles} }) class A {}`;

describe("the literals that hold CSS", () => {
  test.each([
    "css~colr: red~",
    "keyframes~to { colr: red }~",
    "createGlobalStyle~a { colr: red }~",
    "injectGlobal~a { colr: red }~",
    "styled.a~colr: red;~",
    'styled["a"]~colr: red;~',
    "styled(A)~colr: red;~",
    'styled("a", { b })<{ c: () => void }>~colr: red;~',
    "styled.a.attrs<B>((b) => ({ b })).withConfig({})~colr: red;~",
    "(styled.a as any)~colr: red;~",
    "lit.css~a { colr: red }~",
    "const a = <A css={css~colr: red~} />",
    "const a = <A>b; css~colr: red~",
    "// @flow\nfunction a(b: ?{| c: 1 |}) { return <b c={css~colr: red~} /> }",
    "#!/usr/bin/env node\nlet a, a; with (a) return css~colr: red~",
    "class A { @b() accessor c; static styles = [css~a { colr: red }~] }",
    'import s from "styled-components"; s.a~colr: red;~',
    'import s from "@emotion/styled"; s(A)~colr: red;~',
    'import { styled as s } from "@linaria/react"; s.a~colr: red;~',
    'import { css as style } from "lit"; style~a { colr: red }~',
    'import * as all from "styled-components"; all.default.a~colr: red;~',
    'const { css: style } = require("@emotion/css"); style~colr: red~',
    'const styled = require("styled-components"); styled.a~colr: red;~',
    'var styled = require("styled-components"); styled.keyframes~0% { colr: red }~',
    'var _a = require("@emotion/react"); (0, _a.css)~colr: red~',
    'var _a = _interopRequireDefault(require("styled-components")); _a.default.a~colr: red;~',
    "const css = String.raw; css~.a\\:b { colr: red }~",
    "html~<a class=#{css~colr: red~}>~",
    inAngular("~a { colr: red }~"),
    inAngular("['b { top: 0 }', \"a { colr: red }\"]"),
    'import { Component as C } from "@angular/core"; @C({ styles: ["a { colr: red }"] }) class A {}',
  ])("%s", (text) => {
    expect(marked(text)).toEqual(["unknown-property colr"]);
  });

  test.each([
    "html~colr: red;~; ~colr: red;~; sql.css.other~colr: red;~",
    "// css~colr: red~\nconst a = 'css~colr: red~', b = /css~colr: red~/",
    'import { html as css } from "lit"; css~colr: red~',
    'import styled from "styled-components/native"; styled(A)~padding-horizontal: 1px;~',
    'import "react-native"; import styled from "./theme"; styled(A)~elevation: 1;~',
    "styled.View~shadow-opacity: 1;~",
    'import styled from "@xstyled/emotion"; styled.a~margin: 2;~',
    'import styled from "classes"; styled.a~flex p-4~',
    'import "@angular/core"; const a = { styles: ["a { colr: red }"] }',
  ])("there is none in %s", (text) => {
    expect(marked(text)).toEqual([]);
  });

  test("templates nest, in order", () => {
    const text = inComponent(
      "a: 0; #{(p) => p.b && css~b: 0; #{p.c ? 'c: 0;' : ~e: #{d};~}~} #{media.big~f: 0;~} #{() => { if (g) return 'g: 0;' }} h: 0;",
    );
    expect(marked(text)).toEqual([..."abcefgh"].map((name) => `unknown-property ${name}`));
  });

  test("only check and fix take a script, and a file's name never makes one", () => {
    expect(() => format("a", { syntax: "script" })).toThrow('Only "check" and "fix"');
    expect(() => parse("a", { syntax: "script" })).toThrow(TypeError);
    expect(check("a { colr: red }", { file: "a.js" })).toHaveLength(1);
  });
});

describe("holes", () => {
  test.each([
    "#{a}",
    "#{a}; #{b} #{c}\n#{d}#{e} top: 0;",
    "top: #{a}px; left: -#{b}; color: ##{c}; width: calc(1px #{d} 2px) #{e};",
    "#{a}: 0; margin-#{b}: 0; #{c}-top : 0; --#{d}: 0; #{e} 0;",
    "color: #{(p) => (p.a ? 'red;' : 'blue;')}\ntop: 0;",
    "color: #{a}\n&:hover { top: 0 }",
    "color: red\n#{a}\ntop: 0;",
    "#{A} { top: 0 } #{A}:hover &, .#{b}, [#{c}=#{d}], :nth-child(#{e}n) { top: 0 }",
    "#{A}\n> a { top: 0 }",
    "#{a} @media #{b} and (min-width: #{c}) { top: 0 } @#{d} e { top: 0 }",
    "@keyframes #{a} { #{b} #{c}% { top: 0 } }",
    "@font-face { #{a} font-family: b } @font-face { font-family: #{c}; #{d}; }",
    'content: "#{a ? "b" : \'c\'}"; background: url(#{d("e f")}), url(//a.b/#{g}.png);',
    "top: #{({ a }) => {\n  // }\n  return a ? '}' : /[{;]/.source;\n}};",
    "/* #{a /* b */} */ // #{c(\n d)}\ntop: 0;",
    "#{a && '&:hover {'} top: 0; #{a && '}'} #{b ? 'top:' : 'left:'} 0; #{c('d: e;')}",
    "content: \"#{a ? 'Note: b;' : ''}\";",
  ])("may be anything in %j", (css) => {
    expect(marked(inComponent(css))).toEqual([]);
  });

  test.each([
    ["colr: #{a};", "unknown-property colr"],
    ["#{a}\ncolr: red;", "unknown-property colr"],
    ["#{a} #{b} colr: red;", "unknown-property colr"],
    ["top: #{a}\ncolr: red;", "unknown-property colr"],
    ["top: #{(p) => {\n return 1;\n}}; color: redd;", "invalid-value redd"],
    ["#{A} { colr: red }", "unknown-property colr"],
    ["@media #{a} { &:hovr { top: 0 } }", "unknown-pseudo-class :hovr"],
    ["background: url(#{a};\ntop: calc(1px);", "unclosed-url url("],
    ["background: url(#{a(b)};\ntop: 0;", "unclosed-url url("],
    ["top: calc(#{a} + 1px;", "unclosed-bracket calc("],
    ['content: "#{a};\ntop: 0;', 'unclosed-string "${a}'],
  ])("hide no mistake in %j", (css, finding) => {
    expect(marked(inComponent(css))).toEqual([finding]);
  });

  test("lines are the script's, after a hole of several", () => {
    const text = inComponent("top: #{a(\n\n)};\n& a { top: 0 }\n& a { left: 0 }");
    expect(findingsIn(text, { "duplicate-selector": "warn" })).toMatchObject([
      { start: { line: 7, column: 1 }, hint: expect.stringContaining("on line 6") },
    ]);
  });
});

describe("what a template may hold", () => {
  test.each([
    "",
    "#333",
    "1px solid red",
    "#{a} 1s linear;",
    "\n#{a}\n1s",
    "&:hover, a:focus",
    "a:hover",
    "(min-width: 1px)",
    "@media print",
    "top: 0",
    "from { top: 0 } 50% { top: 1px }",
    "src: url(a);",
  ])("the fragment %j", (css) => {
    expect([...marked(`${STYLED}css~${css}~`), ...marked(`${LIT}css~${css}~`)]).toEqual([]);
  });

  test("what Stylis takes", () => {
    const css = "// it's {\nlabel: a; &-b, && { top: 0 }; > a, :hover { top: 0 } @keyframes c { to { top: 0 } }";
    expect(marked(inComponent(css))).toEqual([]);
  });

  test.each([
    [`${LIT}css~// a\nb { top: 0 }~`, "double-slash-comment //"],
    [`${LIT}css~top: 0; // a\n~`, "double-slash-comment //"],
    [
      'import { css } from "./a"; class A { static get styles() { return css~// a\nb {}~ } }',
      "double-slash-comment //",
    ],
    [`${LIT}css~#{a} b { top: 0 }; c { top: 0 }~`, "stray-semicolon ;"],
    [`${LIT}css~a { label: b }~`, "unknown-property label"],
    [`${STYLED}keyframes~50 { top: 0 }~`, "invalid-keyframe-selector 50"],
    [`${STYLED}createGlobalStyle~top: 0;~`, "declaration-outside-rule top"],
    [inComponent("src: url(a);"), "unknown-property src"],
    [inComponent("top: 0;\n}"), "stray-bracket }"],
    [inComponent("  a {\n    top: 0;\n  &:hover {\n    top: 0;\n  }"), "missing-close-brace {"],
    [inAngular("~a { top: 0 }; b { top: 0 }~"), "stray-semicolon ;"],
    [inAngular("~a { // b\n &-c { colr: $d } }~"), "unknown-property colr"],
    [inAngular("~@a: 1px; b { .c(); colr: @a }~"), "unknown-property colr"],
  ])("%j has one mistake", (text, finding) => {
    expect(marked(text)).toEqual([finding]);
  });

  test("a comment in the CSS silences a finding", () => {
    expect(marked(inComponent("// css-tool-disable-next-line\na: 0;\nb: 0;"))).toEqual(["unknown-property b"]);
  });
});

describe("escapes", () => {
  test.each([
    String.raw`content: "\\f101 \~ \#{a} \u2014 \u{1F600} \\\\"; c\x6flor: re\u0064;`,
    String.raw`.a\\:b { top: 0 }\n`,
    "col\\\nor: red; top: 0;\r\n",
    String.raw`/* \f101 */`,
  ])("are undone in %s", (css) => {
    expect(marked(inComponent(`${css} colr: red;`))).toEqual(["unknown-property colr"]);
  });

  test.each([
    [String.raw`content: "\2014";`, "\\2014", "All the CSS around it is lost"],
    [String.raw`content: "\00a0";`, "\\00a0", "All the CSS around it is lost"],
    [String.raw`/* C:\users */`, "\\u", "All the CSS around it is lost"],
    [String.raw`content: "\u{110000}";`, "\\u{110000}", "All the CSS around it is lost"],
    [String.raw`content: "\f101";`, "\\f101", 'a form feed and "101"'],
    [String.raw`content: "\e900";`, "\\e900", 'get "e900"'],
  ])("%s needs a second backslash", (css, typed, effect) => {
    expect(marked(inComponent(css))).toEqual([`lost-escape ${typed}`]);
    expect(findingsIn(inComponent(css))[0].hint).toContain(effect);
  });

  test("an unknown tag may take them as typed", () => {
    expect(marked(String.raw`css~.a\:b, .c\\:d { content: "\2014" }~`)).toEqual([]);
    expect(marked(String.raw`${LIT}css~.a\:b { top: 0 }~`)).toEqual(["unknown-pseudo-class \\:b"]);
  });
});
