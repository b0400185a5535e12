import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { isPageWide, withoutSigil } from "../../src/names/name.js";
import { RenameRefusal } from "../../src/names/rename.js";
import { project } from "../support/cli.js";
import { build } from "../support/compilers.js";
import { namesIn } from "../support/names.js";
import { Random } from "../support/random.js";
import { lacksShared, SHARED } from "../support/shared.js";

// For a longer search: SEED=1 RENAMES=1000 npm run test:slow -- renames
const SEED = Number(process.env.SEED ?? 0);
const RENAMES = Number(process.env.RENAMES ?? 30);

test.skipIf(lacksShared).each([
  ["bootstrap-5.3.3", "scss/bootstrap.scss", {}],
  ["bulma-1.0.4", "versions/bulma-no-helpers.scss", {}],
  ["foundation-sites-6.9.0", "assets/foundation.scss", {}],
  ["bootstrap-3.4.1", "less/bootstrap.less", { math: "always" }],
  ["antd-4.24.16", "dist/antd.less", { math: "always", javascriptEnabled: true }],
])("%s compiles the same after names of every kind are changed", async (name, entry, options) => {
  const { root, path } = project();
  cpSync(join(SHARED, "sources", name), root, { recursive: true });
  const compiled = async () => (await build(path(entry), options))?.replace(/\/\*[^]*?\*\//g, "");
  const before = await compiled();
  const { names, rename } = namesIn(root);
  const random = new Random(SEED);
  let renamed = 0;
  for (let count = 0; count < RENAMES; count++) {
    const mention = random.pick(
      [...names.index.files.values()].flatMap(({ mentions }) => mentions.filter((each) => !isPageWide(each))),
    );
    try {
      rename(mention, `${withoutSigil(mention)}-r${count}`);
      renamed++;
    } catch (error) {
      if (!(error instanceof RenameRefusal)) throw error;
    }
  }
  expect([before, await compiled()]).toEqual([expect.any(String), before]);
  expect(renamed).toBeGreaterThan(RENAMES / 2);
});
