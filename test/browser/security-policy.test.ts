import { expect, test } from "vitest";
import { fix, format } from "../../src/index.js";
import { inChromium } from "../support/browser.js";
import { HASHED_PAGES } from "../support/policies.js";

/** A frame's policy comes on top of that of the page around it, which allows any block. */
const IS_APPLIED = `(page) => {
  const frame = document.documentElement.appendChild(document.createElement("iframe")).contentWindow;
  frame.document.write(page);
  frame.document.close();
  return frame.getComputedStyle(frame.document.documentElement).color === "rgb(255, 0, 0)";
}`;

test("Chromium applies a hashed block after fmt and --fix, and would not after any change", () => {
  const pages = Object.values(HASHED_PAGES);
  const written = pages.map((page) => format(fix(page, { syntax: "html" }), { syntax: "html" }));
  const changed = pages.map((page) => page.replace("html{", "html {"));
  expect(inChromium(IS_APPLIED, [...written, ...changed])).toEqual([
    ...written.map(() => true),
    ...changed.map(() => false),
  ]);
});
