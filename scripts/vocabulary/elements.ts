// The elements of HTML, SVG and MathML. The lists of names have the old ones, and MDN has the newest.
import { createRequire } from "node:module";
import type { CompatData, Identifier } from "@mdn/browser-compat-data";
import { htmlTagNames } from "html-tag-names";
import { mathmlTagNames } from "mathml-tag-names";
import { svgTagNames } from "svg-tag-names";
import type { Elements } from "../../src/vocabulary/elements.js";

export const ELEMENT_PACKAGES = ["html-tag-names", "svg-tag-names", "mathml-tag-names"];

const { html, svg, mathml } = createRequire(import.meta.url)("@mdn/browser-compat-data") as CompatData;

export function buildElements(): Elements {
  const inBrowsers = [html, svg, mathml].flatMap(({ elements }) => Object.keys(elements));
  const all = [...inBrowsers, ...htmlTagNames, ...svgTagNames, ...mathmlTagNames].map((name) => name.toLowerCase());
  return { all: [...new Set(all)], current: [...new Set([html, svg].flatMap(({ elements }) => currentOf(elements)))] };
}

function currentOf(elements: Identifier): string[] {
  return Object.keys(elements).filter((name) => {
    const status = elements[name].__compat?.status;
    return status?.standard_track === true && !status.deprecated && !status.experimental;
  });
}
