import * as prettier from "prettier";
import { expect, test } from "vitest";
import { format } from "../../src/index.js";
import { project } from "../support/cli.js";
import { lacksShared, SHARED, sharedStylesheets } from "../support/shared.js";

test.skipIf(lacksShared)("the built commands run over the whole corpus", () => {
  const sheets = sharedStylesheets("corpus");
  const { run, shell } = project();
  const corpus = `${SHARED}/corpus`;
  const paths = sheets.map(({ name }) => `${corpus}/${name}`);
  expect(run(["fmt", "--no-config", ...paths]).out === sheets.map(({ css }) => format(css)).join("")).toBe(true);
  const highlighted = run(["highlight", ...paths]).out.replace(/\x1b\[[\d;]*m/g, "");
  const separated = sheets.map(({ css }, index) =>
    index === sheets.length - 1 ? css : css + (css.endsWith("\n") ? "\n" : "\n\n"),
  );
  expect(highlighted.replace(/^==> .* <==\n/gm, "\0") === `\0${separated.join("\0")}`).toBe(true);
  expect(JSON.parse(run(["check", "--format", "json", corpus]).out).files).toBe(sheets.length);
  expect(Number(shell(`css-tool ast --json '${corpus}' | wc -l`).out)).toBe(sheets.length);
});

test.skipIf(lacksShared)("published stylesheets of up to 8 KB come out as Prettier's", async () => {
  for (const { name, css } of sharedStylesheets("corpus", 8000)) {
    expect(format(css), name).toBe(await prettier.format(css, { parser: "css" }));
  }
});
