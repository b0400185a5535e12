import { transform as compileAstro } from "@astrojs/compiler";
import { parse as parseVue } from "@vue/compiler-sfc";
import { parse as parseHtml } from "parse5";
import { parse as parseSvelte } from "svelte/compiler";
import { describe, expect, test } from "vitest";
import { parse, stringify } from "../../src/index.js";
import { generateHost } from "../support/generate-hosts.js";
import { Random } from "../support/random.js";

const blocksOf = (text: string, syntax) =>
  parse(text, { syntax }).nodes.map(({ source }) => text.slice(source.start.offset, source.end.offset));

function collect(node, childrenOf, textOf): string[] {
  return [textOf(node) ?? [], ...(childrenOf(node) ?? []).map((child) => collect(child, childrenOf, textOf))].flat();
}

const OWN_PARSERS = {
  html: (text: string) =>
    collect(
      parseHtml(text, { scriptingEnabled: false }),
      (node) => (node.content ?? node).childNodes,
      (node) => (node.tagName === "style" && !/Math/.test(node.namespaceURI) ? node.childNodes[0]?.value : undefined),
    ),
  vue(text: string) {
    const { styles, template } = parseVue(text).descriptor;
    const nested = collect(
      template.ast,
      (node) => node.children,
      (node) => (node.tag === "style" ? node.children[0].content : undefined),
    );
    return [...styles.map(({ content }) => content).filter(Boolean), ...nested];
  },
  svelte(text: string) {
    const { css, fragment } = parseSvelte(text, { modern: true });
    const nested = collect(
      { fragment },
      (node) => node.fragment?.nodes,
      (node) => (node.name === "style" ? node.fragment.nodes[0].data : undefined),
    );
    return [css.content.styles, ...nested];
  },
};

test.each(Object.keys(OWN_PARSERS))("the blocks of %s are those that its own parser finds", (host) => {
  for (let seed = 1; seed <= 300; seed++) {
    const text = generateHost(new Random(seed), host);
    expect(blocksOf(text, host).sort(), text).toEqual(OWN_PARSERS[host](text).sort());
    expect(stringify(parse(text, { syntax: host }))).toBe(text);
  }
});

const REAL = "<style>a{}</style>";
const DECOY = "<style>b{}</style>";

describe("only the real block is found", () => {
  test.each([
    ["astro", `---\nconst a = "${DECOY}";\n---\n${REAL}`],
    ["astro", `---\nconst a = \`\n---\n${DECOY}\`, b = <T,>(c: T) => /'/;\n---\n${REAL}`],
    ["astro", `{a && ${DECOY}}${REAL}`],
    ["astro", `{a.map((b) => <li>Don't {b} <br> \`</li>)}${REAL}`],
    ["astro", `{a ? <>it's</> : b < c}${REAL}{'}'}`],
    ["astro", `<pre is:raw>{ ${DECOY}</pre>${REAL}`],
    ["astro", `<a b=\`>${DECOY}\` c={d > e}/>${REAL}`],
    ["astro", "<style define:vars={{ a: b > c ? '}' : `${d}>` }}>a{}</style>"],
    ["astro", `<style set:html={a} /><Style>b{}</Style>${REAL}`],
    ["svelte", `<a // it's >\n b>c</a>${REAL}`],
    ["svelte", `<script lang="ts" generics="T extends { a: B<C> }"></script>${REAL}`],
    ["vue", `<template lang="pug">\np ${DECOY}\n</template>${REAL}`],
    ["html", `{{ "${DECOY}" }} <?php echo '${DECOY}' ?> <%= "${DECOY}" %> {# ${DECOY} #}${REAL}`],
    ["html", "<style {% if a > b %}media=print{% endif %} <?= $c->d ?>>a{}</style>"],
    ["html", `<script>if (a) {{ b() }</script>${REAL}<script>}}</script>`],
    ["html", "<svg><style> <![CDATA[a{}]]> </style></svg>"],
    ["html", `<svg><style>b &gt; c{}</style></svg>${REAL}`],
    ["html", `<style type="text/stylus">b</style><style lang=sass>b</style>${REAL}`],
  ])("in %s: %s", (syntax, text) => {
    expect(blocksOf(text, syntax)).toEqual(["a{}"]);
  });

  test.each(["html", "vue", "svelte", "astro"])("in %s whose markup is broken", (syntax) => {
    const mistakes = ["<div>", "</p></div>", "{ a", "{{ a", "a }", "<p>`{`", "< a", "<a b=>", "<Foo"];
    for (const mistake of syntax === "html" ? mistakes : [...mistakes, '<a b="c>d</a>', "<a b={c>d</a>"]) {
      const text = `<template>${mistake} </template>\n<style lang="css">a{}</style>`;
      expect.soft(blocksOf(text, syntax), mistake).toEqual(["a{}"]);
    }
  });
});

test.each([
  "<!-- a -->\n",
  "<!-- a --><!--\n---\n<p> -->",
  "<!doctype html>\n",
  "<!-- a -->\nb < c\n",
  "<p>a</p>\n",
  "<!-- a --><br>\n",
])("after %j, front matter is where Astro finds it", async (start) => {
  const text = `${start}---\nconst a = "<style>b{top:0}</style>";\n---\n<style>a{top:0}</style>`;
  const selectorsOf = (sheets: string[]) => sheets.map((sheet) => sheet[0]).sort();
  expect(selectorsOf(blocksOf(text, "astro"))).toEqual(selectorsOf((await compileAstro(text)).css));
});

test.each([
  'p{content:"</style>"}',
  "p{background:url(data:image/svg+xml,<svg><style>a{}</style></svg>)}",
  "/* it's </style> */p{top:0}",
  "p[a='</style>']{top:0}",
  "@import '</style>';",
  "p{--a:</style>;}",
])("Svelte reads on to the end of %s", (css) => {
  const text = `<style>${css}</style>\n<p>it's {a}</p><div><style>b{}</style></div>`;
  expect(blocksOf(text, "svelte")).toEqual(OWN_PARSERS.svelte(text));
  expect(blocksOf(text, "svelte")[0]).toBe(css);
});

test.each(["p{top:0", "p{content:'a}", "/* p{}", "p{}}", "p{top:url(a}"])(
  "a Svelte block ends after the broken %s",
  (css) => {
    expect(blocksOf(`<style>${css}</style>\n<p>{a}</p>`, "svelte")).toEqual([css]);
  },
);

test("Svelte's preprocessors end a block at the first end tag", () => {
  expect(blocksOf('<style lang="scss">/* </style> */</style>', "svelte")).toEqual(["/* "]);
});

test.each([
  ['lang="scss"', "scss"],
  ["lang=less", "less"],
  ['type="text/scss"', "scss"],
  ['type="text/css" lang="less"', "less"],
  ['lang="postcss"', "css"],
  ['type="text/tailwindcss"', "css"],
  ['lang="en"', "css"],
  ['lang="zh-Hant-TW"', "css"],
  ['lang="de" type="text/less"', "less"],
  ['lang="en" type="text/stylus"', undefined],
  ['lang="sss"', undefined],
  ['lang="ts"', undefined],
  ['lang="stylus"', undefined],
  ["lang={a}", undefined],
])("<style %s> is %s", (attributes, lang) => {
  for (const syntax of ["html", "vue", "svelte", "astro"]) {
    expect(parse(`<style ${attributes}>a{}</style>`, { syntax }).nodes[0]?.source.lang).toBe(lang);
  }
});
