// What four browsers keep, as measured, against what `compare` leaves out.
import { describe, expect, test } from "vitest";
import { compare } from "../../src/index.js";
import { lacksShared, sharedJson } from "../support/shared.js";

describe.skipIf(lacksShared)("the verdicts of browsers", () => {
  const probes = (): [group: string, kept: string, css: string][] => sharedJson("suites/browser-verdicts.json").probes;
  const isSame = (before: string, after: string) => compare(before, after).length === 0;

  test("nothing that a browser keeps is taken for dropped", () => {
    const kept = probes().filter(([, verdicts, css]) => verdicts.includes("1") && !/\{\s*\}/.test(css));
    expect(kept.length).toBeGreaterThan(3000);
    expect(kept.filter(([, , css]) => isSame(css, ""))).toEqual([]);
  });

  test("a value overrides another only in the browsers that keep it", () => {
    const declarations = probes().flatMap(([, verdicts, css]) => {
      const [, property, value] = /^a \{ ([a-z-]+): (.*); \}$/.exec(css) ?? [];
      return property === undefined ? [] : { property, value, verdicts };
    });
    const hasProperty = new Set(
      declarations.flatMap(({ property, verdicts }) =>
        [...verdicts].flatMap((kept, browser) => (kept === "1" ? property + browser : [])),
      ),
    );
    const lacked = declarations.filter(({ property, verdicts }) =>
      [...verdicts].some((kept, browser) => kept === "0" && hasProperty.has(property + browser)),
    );
    expect(lacked.length).toBeGreaterThan(1000);
    const overrides = ({ property, value }: (typeof lacked)[number]) =>
      isSame(`a{${property}:inherit;${property}:${value}}`, `a{${property}:${value}}`);
    expect(
      lacked.filter(overrides).map(({ property, value, verdicts }) => `${property}: ${value} ${verdicts}`),
    ).toEqual([]);
  });

  test("a selector that a browser drops takes its list with it", () => {
    const selectors = probes().flatMap(([group, verdicts, css]) =>
      group === "selectors" && verdicts.includes("0") ? css.slice(0, css.lastIndexOf("{")) : [],
    );
    expect(selectors.length).toBeGreaterThan(100);
    expect(selectors.filter((selector) => isSame(`.x,${selector}{top:0}`, `.x{top:0}${selector}{top:0}`))).toEqual([]);
  });
});
