// One stylesheet in each language, and what an author should see in it, whichever extension gives each part.
import { describe, expect, test } from "vitest";
import type { VsCode } from "../support/vscode.js";

/** `near` is defined in the file itself, and `far` in the one that it imports. */
const SAMPLES = [
  { file: "a.css", imported: "far.css", near: "--near", far: "--far" },
  { file: "a.scss", imported: "far.scss", near: "$near", far: "$far" },
  { file: "a.less", imported: "far.less", near: "@near", far: "@far" },
  { file: "a.html", imported: "page.css", near: "--close", far: "--distant" },
];

const useOf = (name: string) => (name.startsWith("--") ? `var(${name})` : name);
const definitionOf = (name: string) => (name.startsWith("--") ? `:root { ${name}: 1px; }` : `${name}: 1px;`);

function textOf({ file, imported, near, far }: (typeof SAMPLES)[number]) {
  const css = `@import "${imported}";
${definitionOf(near)}
.card {
  colr: inherit;
  color: #123456;
  margin: 2rem;
  top: ${useOf(near)};
  left: ${useOf(far)};
}
`;
  return file.endsWith(".html") ? `<style>${css}</style>\n<p></p>\n` : css;
}

export const SAMPLE_FILES = Object.fromEntries(
  SAMPLES.flatMap((sample) => [
    [sample.file, textOf(sample)],
    [sample.imported, definitionOf(sample.far)],
  ]),
);

/** Until a server answers, nothing could be doubled. So `isReady` waits for every one that should. */
export function describeEachThingOnce(editor: () => VsCode, isReady: (file: string) => Promise<void>) {
  describe.each(SAMPLES)("in $file", ({ file, imported, near, far }) => {
    const ask = (question: string, ...args: string[]) => editor().ask(question, file, ...args);
    const only = (wanted: string, all: string[]) => all.filter((each) => each === wanted);
    const [atNear, atFar] = [`top: ${useOf(near)}`, `left: ${useOf(far)}`].map((use) => use.replace(/\w\)?$/, "|$&"));

    test("there is one warning", async () => {
      await isReady(file);
      await editor().soon("findings", file).toEqual(["css-tool unknown-property"]);
    });

    test("there is one swatch, symbol, fold and link", async () => {
      expect(await ask("swatches")).toEqual(["#123456"]);
      expect(only(".card", await ask("symbols"))).toHaveLength(1);
      expect((await ask("folds")).filter((line: number) => line === 3)).toHaveLength(1);
      expect(await ask("links")).toEqual([imported]);
    });

    test("a hover says each thing once", async () => {
      expect(await ask("hovers", ".ca|rd")).toEqual([expect.stringMatching(/specificity/i)]);
      expect(await ask("hovers", "mar|gin")).toHaveLength(1);
      expect(await ask("hovers", "2r|em")).toContain("32px at the default font size");
      expect(await ask("hovers", atFar)).toContainEqual(expect.stringContaining(`${far}: 1px`));
    });

    test("each definition and reference is listed once", async () => {
      expect(await ask("definitions", atNear)).toEqual([`${file}:2`]);
      expect(await ask("definitions", atFar)).toEqual([`${imported}:1`]);
      expect(await ask("references", atNear)).toEqual([`${file}:2`, `${file}:7`]);
      expect(await ask("references", atFar)).toEqual([`${file}:8`, `${imported}:1`]);
    });

    test("each completion is offered once", async () => {
      expect(only("margin", await ask("completions", "mar|gin"))).toHaveLength(1);
      expect(only(near, await ask("completions", atNear))).toHaveLength(1);
      expect(only(far, await ask("completions", atFar))).toHaveLength(1);
    });
  });
}
