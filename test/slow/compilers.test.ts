// Source maps as the real compilers write them.
import { readFileSync } from "node:fs";
import CleanCss from "clean-css";
import { bundle } from "lightningcss";
import postcss from "postcss";
import { describe, expect, test } from "vitest";
import { check } from "../../src/index.js";
import { project } from "../support/cli.js";
import { ROOT } from "../support/shared.js";

const SCSS = '/* é 😀 */\n.card {\n  content: "é😀";\n  .title {\n    margin: 0;\n    colr: teal;\n  }\n}\n';
const TYPED_AT = { file: "src/my parts/_card.scss", line: 6, column: 5 };

function compiled(...flags: string[]) {
  const folder = project({ "src/app.scss": '@use "my parts/card";\n', [TYPED_AT.file]: SCSS });
  const sass = JSON.parse(readFileSync(`${ROOT}/node_modules/sass/package.json`, "utf8")).bin.sass;
  expect(
    folder.spawn(process.execPath, [`${ROOT}/node_modules/sass/${sass}`, ...flags, "src/app.scss", "dist/app.css"]).err,
  ).toBe("");
  return folder;
}

describe("with real Sass", () => {
  test.each([
    [[]],
    [["--style=compressed"]],
    [["--embed-source-map", "--embed-sources"]],
    [["--source-map-urls=absolute"]],
  ])("%j leads to the typed line", (flags) => {
    expect(compiled(...flags).diagnostics("dist")).toMatchObject([{ rule: "unknown-property", original: TYPED_AT }]);
  });

  test("the frame, ast and standard input use the map too", () => {
    const { run, read, diagnostics } = compiled("--style=compressed");
    expect(run("check dist").out).toMatch(
      /src\/my parts\/_card.scss:6:5 \(dist\/app.css:1:\d+\)[^]*6 \| {5}colr: teal;\n {4}\| {5}\^{4}\n/,
    );
    const { column } = diagnostics("dist")[0].start;
    expect(run(`ast --at 1:${column} dist`).out).toContain("from src/my parts/_card.scss:6:5");
    expect(JSON.parse(run("ast --json dist").out).nodes.at(-2).nodes[1].source.original).toEqual(TYPED_AT);
    expect(diagnostics("--stdin-filepath dist/app.css", { input: read("dist/app.css") })[0].original).toEqual(TYPED_AT);
    expect(diagnostics("--map dist/app.css.map", { input: read("dist/app.css") })[0].original).toEqual(TYPED_AT);
    expect(diagnostics("--no-source-map dist")[0].original).toBeUndefined();
  });

  test.each([[[]], [["--embed-source-map"]]])("fmt --source-map chains through the map of %j", (flags) => {
    const { run, diagnostics } = compiled("--style=compressed", ...flags);
    expect(run("fmt --write --source-map dist")).toMatchObject({ code: 0, err: "1 of 1 file changed.\n" });
    expect(diagnostics("dist")).toMatchObject([{ start: { column: 3 }, original: TYPED_AT }]);
    expect(run("fmt --check dist").code).toBe(0);
  });

  test("fmt without it warns that the map is stale, and check then says so", () => {
    const { run, diagnostics } = compiled("--style=compressed");
    expect(run("fmt --write dist").err).toContain("source map is now stale");
    expect(diagnostics("dist").map(({ rule, original }) => [rule, original])).toEqual([
      ["unknown-property", undefined],
      ["source-map", undefined],
    ]);
  });
});

const tool = (name: string) => `'${ROOT}/node_modules/.bin/${name}'`;
const places = (diagnostics) => diagnostics.map(({ original }) => original);

test("Lightning CSS counts columns in bytes", () => {
  for (const word of ["日本語日本語", "é", "😀😀😀", "日本語日本語日本語日本語日"]) {
    const { path } = project({
      "a.css": `.a { content: "${word}" }`,
      "b.css": "@import 'a.css';\n.b { colr: red }\n.c { colr: blue }\n.d { top: 0; margin: 1px 2px 3px; color: teal }",
    });
    const { code, map } = bundle({ filename: path("b.css"), projectRoot: path("."), minify: true, sourceMap: true });
    const found = places(check(code.toString(), { map: map.toString(), file: path("out.css") }));
    expect(found, word).toMatchObject([2, 3].map((line) => ({ file: expect.stringMatching(/b.css$/), line })));
  }
});

test("what a PostCSS plugin adds has no source", () => {
  const root = postcss
    .parse("a{top:0}", { from: "a.css" })
    .append({ selector: "b", nodes: [{ prop: "colr", value: "red" }] });
  expect(places(check(root.toResult({ map: true }).css))).toEqual([undefined]);
});

test("lessc names sources from the folder of its input", () => {
  const { shell, diagnostics } = project({
    "src/a.less": '@import "../lib/b.less";\n.a {\n  colr: red;\n}\n',
    "lib/b.less": ".b {\n  colr: red;\n}\n",
    "old/a.less": ".other {\n  top: 0;\n}\n",
  });
  expect(shell(`mkdir dist && ${tool("lessc")} --source-map src/a.less dist/css/a.css`).code).toBe(0);
  expect(places(diagnostics("dist"))).toEqual([
    { file: "lib/b.less", line: 2, column: 3 },
    { file: "src/a.less", line: 3, column: 3 },
  ]);
});

test("Tailwind names them from the root when it minifies, and its map is wrong after text that is not ASCII", () => {
  const rules = ["first { top: 0 }", "second { colr: red }", 'third { content: "日本語" }', "fourth { colr: blue }"];
  const { shell, diagnostics } = project({ "src/a.css": rules.map((rule) => `.${rule}\n`).join("") });
  expect(shell(`${tool("tailwindcss")} -i src/a.css -o dist/a.css --minify --map`).code).toBe(0);
  expect(places(diagnostics("dist"))).toEqual([{ file: "src/a.css", line: 2, column: 11 }, undefined]);
});

describe("in a minified build, the named line holds the property", () => {
  const PROPERTIES = ["top", "left", "color", "order", "flex-grow", "z-index", "opacity"];
  const rules = Array.from({ length: 60 }, (_, index) => {
    const declarations = [0, 1, 2].map((step) => `  ${PROPERTIES[(index + step) % 7]}: var(--v${index});\n`);
    return `.r${index} {\n${declarations.join("")}${index % 20 === 9 ? '  content: "— é😀";\n' : ""}}\n`;
  });
  const MINIFIERS = {
    Sass: ({ shell }) => shell(`${tool("sass")} --style=compressed a.css out.css`),
    esbuild: ({ shell }) => shell(`${tool("esbuild")} a.css --minify --charset=utf8 --sourcemap --outfile=out.css`),
    "clean-css": ({ read, write }) => {
      const { styles, sourceMap } = new CleanCss({ sourceMap: true }).minify({ "a.css": { styles: read("a.css") } });
      write("out.css", `${styles}\n/*# sourceMappingURL=out.css.map */`);
      write("out.css.map", sourceMap.toString());
    },
  };
  const BANNERS = ["", "/*! One line */\n", "/*!\n * Two\n */\n", "/*! A licence\n    that ends on a long line */\n"];

  test.each(Object.keys(MINIFIERS).flatMap((name) => BANNERS.map((banner) => [name, banner])))(
    "%s, after %j",
    (name, banner) => {
      const folder = project({ "a.css": banner + rules.join("") });
      MINIFIERS[name](folder);
      const lines = folder.read("a.css").split("\n");
      const { nodes } = JSON.parse(folder.run("ast --json --shallow out.css").out);
      const placed = nodes.filter(({ type }) => type === "rule").flatMap((rule) => [rule, ...rule.nodes]);
      expect(placed.map(({ source }) => lines[source.original?.line - 1]?.match(/[\w.-]+/)[0])).toEqual(
        rules.flatMap((rule) => rule.match(/(?<=^ *)[\w.-]+/gm)),
      );
    },
  );
});
