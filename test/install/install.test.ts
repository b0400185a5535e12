// The package must install and run outside the checkout. Both ways need the npm registry.
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { project, TIDY, UNTIDY } from "../support/cli.js";
import { ROOT } from "../support/shared.js";

const PROGRAM =
  'import { check, format, type Diagnostic } from "css-tool"; const found: Diagnostic[] = check(format("a{}")); export { found };';

function expectToWork(install: (folder: ReturnType<typeof project>) => string) {
  const folder = project({
    "package.json": '{ "type": "module" }',
    ".editorconfig": "[*]\nindent_size = 2",
    "a.css": UNTIDY,
    "b.css": "a{colr:red}",
    "use.ts": PROGRAM,
  });
  const { shell } = folder;
  expect(shell(`npm install --no-audit --no-fund '${install(folder)}'`)).toMatchObject({ code: 0 });
  expect(shell("npx --no css-tool fmt '[a].css'").out).toBe(TIDY);
  expect(shell("npx --no css-tool check b.css").out).toContain('Did you mean "color"?');
  expect(
    shell(`node --input-type=module -e 'import { check } from "css-tool"; console.log(check("a{colr:red}")[0].rule)'`)
      .out,
  ).toBe("unknown-property\n");
  expect(
    shell(
      `'${ROOT}/node_modules/.bin/tsc' --noEmit --strict --module nodenext --typeRoots '${ROOT}/node_modules/@types' --types node use.ts`,
    ),
  ).toMatchObject({ code: 0, out: "" });
}

test("from a tarball", () => {
  expectToWork(
    ({ shell, root }) =>
      `./${shell(`cd '${ROOT}' && npm pack --silent --pack-destination '${root}'`).out.trim().split("\n").at(-1)}`,
  );
});

test("from a git URL, which takes what is committed", () => {
  expectToWork(() => `git+${pathToFileURL(ROOT).href}`);
});
