import { expect, test } from "vitest";
import { compare, CssSyntaxError, format } from "../../src/index.js";
import { lacksShared, sharedStylesheets } from "../support/shared.js";

function formatted(css: string) {
  try {
    return format(css);
  } catch (error) {
    if (error instanceof CssSyntaxError) return css;
    throw error;
  }
}

test.skipIf(lacksShared)("formatting a published stylesheet is no change", () => {
  const options = { before: { map: false }, after: { map: false } } as const;
  const changes = sharedStylesheets("corpus").flatMap(({ name, css }) =>
    compare(css, formatted(css), options)
      .slice(0, 2)
      .map((change) => `${name}: ${JSON.stringify(change)}`),
  );
  expect(changes).toEqual([]);
});
