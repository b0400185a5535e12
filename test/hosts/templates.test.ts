import { describe, expect, test } from "vitest";
import { check, fix, format, parse } from "../../src/index.js";

const HTML = { syntax: "html" } as const;
const page = (css: string) => `<style>\n${css}\n</style>\n`;
const rulesOf = (css: string) => check(page(css), HTML).map(({ rule }) => rule);

/** The tags for `if`, `else if`, `else` and the end. */
const CONDITIONS = {
  Django: ["{% if a %}", "{% elif b %}", "{% else %}", "{% endif %}"],
  Liquid: ["{%- case a -%}{%- when 1 -%}", "{%- when 2 -%}", "{%- else -%}", "{%- endcase -%}"],
  "two ifs": ["{% if a == 1 %}", "{% endif %} {% if a == 2 %}", "{% endif %}{% unless a %}", "{% endunless %}"],
  ERB: ["<% if a %>", "<% elsif b %>", "<% else %>", "<% end -%>"],
  EJS: ["<% if (a) { %>", "<% } else if (b) { %>", "<% } else { %>", "<% } %>"],
  PHP: ["<?php if ($a): ?>", "<?php elseif ($b): ?>", "<?php else: ?>", "<?php endif; ?>"],
  "PHP's switch": [
    "<?php switch ($a): case 1: ?>",
    "<?php break; case 2: ?>",
    "<?php break; default: ?>",
    "<?php break; endswitch ?>",
  ],
  Handlebars: ["{{#if a}}", "{{else if b}}", "{{else}}", "{{/if}}"],
  Mustache: ["{{#a}}", "{{/a}}{{#b}}", "{{/b}}{{^a}}", "{{/a}}"],
  Go: ["{{ if .A }}", "{{- else if .B -}}", "{{else}}", "{{ end }}"],
  Smarty: ["{if $a}", "{elseif $b == 'c'}", "{else}", "{/if}"],
  Blade: ["@if (a($b))", " @elseif($c)", " @else ", " @endif "],
  JSP: ['<c:when test="${a > 1}">', '</c:when><c:when test="${b}">', "</c:when><c:otherwise>", "</c:otherwise>"],
  FreeMarker: ["<#if a>", "<#elseif b>", "<#else>", "</#if>"],
};

/** The text before the branches, each of them, and the text after. */
const WHOLE_BLOCKS = [
  ["a {", "top: 0", "top: 1px", "left: 0", "}"],
  ["a {", "top: 0", "top: 1px", "left: 0", "; right: 0 }"],
  ["a {", "top: 0;", "top: 1px;", "left: 0;", "right: 0 }"],
  ["a { top:", "0", "1px", "auto", "}"],
  ["a { top:", "0;", "1px;", "auto;", "right: 0 }"],
  ["a {", "top:", "left:", "right:", "0 }"],
  ["", "a:hover", "b:hover", "c", "{ top: 0 }"],
  ["", "@media print", "@media screen", "@supports (top: 0)", "{ a { top: 0 } }"],
  ["", "a { top: 0 }", '@import "b";', '@import "c";', ""],
];
const SPLIT_BLOCKS = [
  ["", "a {", "b {", "c {", "top: 0 }"],
  ["", "@font-face {", "@font-face {", "@font-face {", "font-family: a; src: url(b) }"],
  ["a {", "top: 0 }", "top: 1px }", "}", ""],
];

describe.each(Object.entries(CONDITIONS))("the branches of %s", (_, tags) => {
  const templatesOf = (pieces: string[]) =>
    ["", " ", "\n", "\n    "].map((gap) =>
      pieces.map((piece, index) => [piece, tags[index] ?? ""].join(gap)).join(gap),
    );

  test("are no mistake", () => {
    for (const css of [...WHOLE_BLOCKS, ...SPLIT_BLOCKS].flatMap(templatesOf)) {
      expect.soft(rulesOf(css), css).toEqual([]);
    }
  });

  test("get no more from fmt than white space and a last semicolon", () => {
    const wordsOf = (text: string) => text.replace(/\s+/g, "").replaceAll(";}", "}");
    for (const text of WHOLE_BLOCKS.flatMap(templatesOf).map(page)) {
      const output = format(text, HTML);
      expect.soft(wordsOf(output), text).toBe(wordsOf(text));
      for (const tag of tags.flatMap((typed) => typed.trim().split(/(?<=[}>]) ?(?=[{<])/))) {
        expect(output).toContain(tag);
      }
    }
  });

  test.each([
    [["a {", "top: 0\n  left: 0;", "top: 0;", "top: 0;", "}"], "missing-semicolon"],
    [["a {", "top: 0;", "top: 0;", "top: 0", "left: 0 }"], "missing-semicolon"],
    [["a {\n  left: 0", "top: 0;", "top: 0;", "top: 0;", "}"], "missing-semicolon"],
    [["a {", "top: 0", "colr: red", "top: 0", "}"], "unknown-property"],
    [["", "a {", "b {", "c {", "colr: red }"], "unknown-property"],
    [["a {", "top: 0;", "top: 0;", "top: 0;", "}\nb {\n  top: 0;\nc {\n}"], "missing-close-brace"],
  ])("hide no mistake in %j", (pieces, rule) => {
    const css = pieces.map((piece, index) => piece + (index < tags.length ? `\n  ${tags[index]}\n  ` : "")).join("");
    expect(rulesOf(css), css).toEqual([rule]);
  });
});

const COMMENTS = [
  ["{% comment %}", "{% endcomment %}"],
  ['{%- comment "why" -%}', "{%- endcomment -%}"],
  ["{% doc %}", "{% enddoc %}"],
  ["{# ", " #}"],
  ["{#", "#}"],
  ["{{! ", " }}"],
  ["{{!--", "--}}"],
  ["{{--", "--}}"],
  ["{{- /*", "*/ -}}"],
  ["{*", "*}"],
  ["@*", "*@"],
  ["<%--", "--%>"],
  ["<%#", "%>"],
  ["<#--", "-->"],
  ["<%doc>", "</%doc>"],
  ["<%\n=begin %>", "<%\n=end %>"],
];
const CAPTURES = [
  ["{% capture a %}", "{% endcapture %}"],
  ["{% set a %}", "{% endset %}"],
  ["{% macro a(b) %}", "{% endmacro %}"],
  ["{capture name=a}", "{/capture}"],
  ["@php ", " @endphp"],
];

test.each([...COMMENTS, ...CAPTURES])("what %j holds is not read, and stays as it is", (opener, closer) => {
  for (const held of [
    "don't",
    "\n  Owner: design team\n",
    ".a{top:1PX}",
    "a {",
    "} ",
    "zoom:1",
    "/* (",
    "{% else %} ",
  ]) {
    const span = opener + held + closer;
    for (const css of [`${span}\na{top:0}`, `a{top:0}\n${span}`, `a{ ${span}top:0; ${span} }`, `a{top:${span} 0}`]) {
      expect.soft(rulesOf(css), css).toEqual([]);
      expect.soft(format(page(css), HTML).split(span).length, css).toBe(css.split(span).length);
    }
  }
});

test.each(COMMENTS)("a <style> inside %j is no block", (opener, closer) => {
  const text = `${opener}<style>b{</style> <style>${closer}\n<style>a{}</style>`;
  expect(parse(text, HTML).nodes.map(({ source }) => text.slice(source.start.offset, source.end.offset))).toEqual([
    "a{}",
  ]);
});

test.each(["", "\n"])("where each branch has its own <style> tag, the block follows the last", (gap) => {
  const head = ["{% if a %}", "<style amp-custom>", "{% else %}", "<style>"].join(gap);
  const text = `${head}{% endif %}\na{top:0}</style>`;
  expect([check(text, HTML), format(text, HTML)]).toEqual([
    [],
    `${head}\n  {% endif %}\n  a {\n    top: 0;\n  }\n</style>`,
  ]);
});

test.each([
  ["{literal}\na{top:0}\n{/literal}", "{literal}\na {\n  top: 0;\n}\n{/literal}\n"],
  ["{literal}a{top:0}{/literal}", "{literal}a {\n  top: 0;\n}\n{/literal}\n"],
  [
    "a{literal}{top:{/literal}{$b}px{literal}}{/literal}",
    "a{literal} {\n  top: {/literal}{$b}px{literal};\n}\n{/literal}\n",
  ],
  [
    ".a-{$b} { top:{$c|default:'1PX'}; content:'{$d}' }",
    ".a-{$b} {\n  top: {$c|default:'1PX'};\n  content: '{$d}';\n}\n",
  ],
  ['{include file="a.css"}\n{$b} c { top:0 }', '{include file="a.css"}\n{$b} c {\n  top: 0;\n}\n'],
  ['a{background:url("<c:url value="/b"/>")}', 'a {\n  background: url("<c:url value="/b"/>");\n}\n'],
  ["a{top:{!! $b !!}}", "a {\n  top: {!! $b !!};\n}\n"],
  ["a{top:\n{{ b }}px}", "a {\n  top: {{ b }}px;\n}\n"],
  ["@media print{*{top:0}}\n{* b *}", "@media print {\n  * {\n    top: 0;\n  }\n}\n{* b *}\n"],
  ["@media print{#a{top:0}}\n{# b #}", "@media print {\n  #a {\n    top: 0;\n  }\n}\n{# b #}\n"],
  ["a{$b:1PX}", "a {\n  $b: 1px;\n}\n"],
])("%j is no mistake, and keeps its tags", (css, formatted) => {
  expect([rulesOf(css), format(css), format(formatted)]).toEqual([[], formatted, formatted]);
});

test.each([
  ["{ldelim}", "{rdelim}"],
  ["{% templatetag openbrace %}", "{% templatetag closebrace %}"],
])("braces that %s writes are checked, and not formatted", (open, close) => {
  const css = `a ${open} top: 0; left: 0 ${close}\nb:hover ${open} colr: red; ${close}`;
  expect(rulesOf(css)).toEqual(["unknown-property"]);
  expect(() => format(css)).toThrow("A template's tag writes this brace");
});

test("a mistake beside tags gets one finding, and its fix is a guess, as a tag may write the brace", () => {
  const css = "{% if a %}\n  a {\n    top: {{ b }};\n  }\n{% endif %}\nc {\n  top: 0;\n\nd {\n  top: 0;\n}";
  expect(rulesOf(css)).toEqual(["missing-close-brace"]);
  expect([fix(css), check(css)[0].fixes[0].edits[0].text]).toEqual([css, "\n}"]);
});
