import { expect, test } from "vitest";
import { check, fix, format } from "../../src/index.js";
import { project } from "../support/cli.js";
import { HASHED_PAGES, hashOf, meta, pageAllowing } from "../support/policies.js";

const CSS = "a{colr:red}";
const BLOCK = `<style>${CSS}</style>`;
const HTML = { syntax: "html" } as const;

test.each(Object.entries(HASHED_PAGES))("a hashed block is checked, and never changed: %s", (_, page) => {
  expect([format(page, HTML), fix(page, HTML)]).toEqual([page, page]);
  expect(check(page, HTML).map(({ rule, fixes }) => [rule, fixes])).toEqual([["unknown-property", undefined]]);
});

test.each([
  ["svelte", `<svelte:head>${pageAllowing(CSS)}</svelte:head>`],
  ["astro", `${meta(`style-src ${hashOf(CSS)}`)}<style is:inline>${CSS}</style>`],
  [
    "astro",
    `---\nconst a = "style-src ${hashOf(CSS)}";\n---\n<meta http-equiv="content-security-policy" content={a}>${BLOCK}`,
  ],
  ["html", meta(`{% if a %}img-src *;{% endif %}style-src {{ b }} ${hashOf(CSS)}`) + BLOCK],
  ["html", meta(`style-src https://example.com/web-src ${hashOf(CSS)}`) + BLOCK],
  ["html", `{% set a = "${hashOf(CSS)}" %}${meta("style-src {{ a }}")}${BLOCK}`],
  ["html", `<?php $a = "script-src 'self'"; $b = "${hashOf(CSS)}" ?>${meta("<?= $a ?>; style-src <?= $b ?>")}${BLOCK}`],
  ["svelte", meta(`style-src &#39;self&#39; ${hashOf(CSS)}`) + BLOCK],
  [
    "vue",
    `<template><meta http-equiv="Content-Security-Policy" :content="a"></template><script>a = "${hashOf(CSS)}"</script>${BLOCK}`,
  ],
])("so is one in %s: %s", (syntax, page) => {
  expect(format(page, { syntax })).toBe(page);
});

test.each([
  meta(`style-src ${hashOf("b{}")}`),
  meta(`style-src 'unsafe-inline'; script-src ${hashOf(CSS)}`),
  meta(`style-src-attr ${hashOf(CSS)}`),
  `<!-- ${meta(`style-src ${hashOf(CSS)}`)} -->`,
  `<meta name="description" content="style-src ${hashOf(CSS)}">`,
])("%s holds no block", (head) => {
  expect(format(head + BLOCK, HTML)).toContain("colr: red;");
});

test.each([
  ["fmt --write", "b {\n    colr: red;"],
  ["check --fix", "b{color:red}"],
])("%s notes the hashed block, and changes the other", (command, changed) => {
  const { run, read } = project({ "a.html": `${pageAllowing(CSS)}<style>b{colr:red}</style>` });
  expect(run(`${command} a.html`)).toMatchObject({
    code: 0,
    err: expect.stringMatching(/a\.html:2:1: .* by its hash/),
  });
  expect(read("a.html")).toContain(pageAllowing(CSS));
  expect(read("a.html")).toContain(changed);
});
