// What browsers drop though it reads well. test/browser asks Chromium about the same cases.
import { expect, test } from "vitest";
import { check } from "../../src/index.js";
import { DROPPED, KEPT } from "../support/verdicts.js";

const rules = (css: string) => check(css).map(({ rule }) => rule);

test.each(DROPPED)("%s: %s", (rule, css) => {
  expect(rules(css)).toEqual([rule]);
});

test.each(KEPT)("%s is kept", (css) => {
  expect(rules(css)).toEqual([]);
});

test.each([
  ["invalid-value", "a { border: 2px soild var(--c) }"],
  ["invalid-value", "a { background: linear-gradient(to rigth, var(--a), red) }"],
  ["invalid-value", "a { margin: 10 var(--a) }"],
  ["invalid-value", "a { width: calc(var(--n)px + 1px) }"],
  ["invalid-value", "@media (min-width: var(--wide)) { a { top: 0 } }"],
  ["missing-descriptor", "@font-face { font-family: a }"],
  ["unknown-descriptor", "@font-face { font-famly: a; src: url(b) }"],
  ["unknown-unit", "a { -webkit-mask-size: 2pz }"],
  ["misplaced-pseudo", ":where(a, ::before) { top: 0 }"],
])("%s, which shows only when the page is drawn: %s", (rule, css) => {
  expect(rules(css)).toEqual([rule]);
});

test.each([
  "a { -webkit-line-clamp: 2; line-clamp: 2 }",
  "a { float: left; float: top }",
  "@supports (float: top) { a:local-link { float: top; max-lines: 2 } }",
  "@custom-media --a (color); @custom-selector :--b c; d:blank { top: 0 }",
  "@theme { @keyframes a { to { top: 0 } } } @utility b { &:hover { @keyframes c {} } } @define-mixin d { @font-face { font-family: e; src: url(f) } }",
  ":global { @keyframes a {} } @keyframes :global(b) { to { @apply c } } d::ng-deep e::v-deep f:hover { top: 0 }",
  "a { color: var(--on) inherit; margin: var(--a) auto -1px; top: space(1) wide; z-index: z-index(modal); color: rgb(from var(--a) r g calc(b / 2)) }",
])("%s has a fallback, or is compiled", (css) => {
  expect(rules(css)).toEqual([]);
});

test("a toolkit's stylesheet still gets its syntax errors", () => {
  expect(rules(".a:armed { -fx-padding: 1\n  -fx-fill: b; colr: c }")).toEqual(["missing-semicolon"]);
});

test.each([
  "a { -premailer-width: 600; -inliner-cellpadding: 0; prince-bookmark-level: 1 }",
  "::deep a:hover, b ::deep > c::before { top: 0 }",
  "a { margin: 20rpx calc(50vw - 10upx) }",
])("%s is read by a tool or a framework", (css) => {
  expect(rules(css)).toEqual([]);
});
