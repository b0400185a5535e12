// VS Code as it comes, with its own support for CSS and HTML.
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { TIDY, UNTIDY } from "../support/cli.js";
import { blocks } from "../support/manual.js";
import { ROOT } from "../support/shared.js";
import { openVsCode, type VsCode } from "../support/vscode.js";
import { describeEachThingOnce, SAMPLE_FILES } from "./samples.js";

const FILES = {
  ...SAMPLE_FILES,
  "css-tool.json": '{ "tabWidth": 2 }',
  "typo.css": "a { colr: red }\n",
  "untidy.css": UNTIDY,
  "both.scss": "a{colr:red}",
  "untidy.html": "<div><div></div></div>\n<style>\na{top:0}\n</style>\n",
  "typing.css": ":root { --typed-here: 0 }\na { top: var(-); }\n",
  "other.css": ":root { --typed-there: 0 }\n",
  "clash.scss": "$a: 1;\n$b: 2;\ni { top: $a + $b }\n",
};

let editor: VsCode;

beforeAll(async () => {
  editor = await openVsCode(FILES, { hasOwnSupport: true });
  return editor.close;
});

async function isReady(file: string) {
  await editor.soon("hovers", file, "mar|gin").toContainEqual(expect.stringContaining("MDN Reference"));
  await editor.soon("findings", file).toContain("css-tool unknown-property");
}

async function save(file: string) {
  await editor.ask("select", file, "|");
  await editor.ask("command", "workbench.action.files.save");
}

describeEachThingOnce(() => editor, isReady);

test("the screen shows one squiggle and one swatch", async () => {
  const countOf = (selector: string) => expect.poll(() => editor.page.locator(selector).count());
  await editor.ask("select", "a.scss", "|.card");
  await editor.ask("command", "workbench.actions.view.problems");
  await countOf(".editor-instance [data-uri$='a.scss'] .squiggly-warning").toBe(1);
  await countOf(".editor-instance [data-uri$='a.scss'] .colorpicker-color-decoration").toBe(1);
  await editor.page.screenshot({ path: join(ROOT, ".cache/vscode.png") });
});

test("a quick fix mends a typo", async () => {
  await editor.soon("findings", "typo.css").toEqual(["css-tool unknown-property"]);
  await editor.ask("select", "typo.css", "co|lr");
  // VS Code drops the command if it looks for a light bulb meanwhile.
  const fixed = async () => {
    await editor.ask("command", "editor.action.codeAction", { kind: "quickfix", apply: "ifSingle", preferred: true });
    return editor.ask("text", "typo.css");
  };
  await expect.poll(fixed).toBe("a { color: red }\n");
  await editor.soon("findings", "typo.css").toEqual([]);
});

test("Go to Definition opens another file", async () => {
  await editor.ask("select", "a.scss", "left: $f|ar");
  await editor.ask("command", "editor.action.revealDefinition");
  await editor.soon("cursor").toBe("far.scss:1");
});

test("typing brings up the names of this file and of others, each once", async () => {
  await editor.soon("completions", "typing.css", "var(-|").toContain("--typed-there");
  await editor.ask("select", "typing.css", "var(-|");
  await editor.page.keyboard.type("-");
  const rows = editor.page.locator(".suggest-widget .monaco-list-row .label-name", { hasText: "--typed" });
  await expect.poll(async () => (await rows.allTextContents()).sort()).toEqual(["--typed-here", "--typed-there"]);
  await editor.ask("command", "workbench.action.revertAndCloseActiveEditor");
});

describe("saving", () => {
  test("formats a stylesheet, with no formatter chosen", async () => {
    await editor.ask("configure", "css", "editor.formatOnSave", true);
    await save("untidy.css");
    await expect.poll(() => editor.read("untidy.css")).toBe(TIDY);
  });

  test("fixes and formats with the manual's settings", async () => {
    const [manual] = blocks("docs/editors.md", "json");
    for (const [name, value] of Object.entries(JSON.parse(manual)["[css][scss][less]"])) {
      await editor.ask("configure", "scss", name, value);
    }
    await save("both.scss");
    await expect.poll(() => editor.read("both.scss")).toBe("a {\n  color: red;\n}\n");
  });

  test("leaves a page to VS Code's formatter, until css-tool is chosen", async () => {
    await editor.ask("configure", "html", "editor.formatOnSave", true);
    await save("untidy.html");
    await expect.poll(() => editor.read("untidy.html")).toMatch(/^<div>\n +<div>.*top: 0\n/s);
    await editor.ask("configure", "html", "editor.defaultFormatter", "css-tool.css-tool");
    await save("untidy.html");
    await expect.poll(() => editor.read("untidy.html")).toContain("top: 0;\n");
  });
});

describe("a rename", () => {
  test("reaches other files", async () => {
    expect(await editor.ask("renamed", "a.scss", "left: $f|ar", "wide")).toEqual(["a.scss:8", "far.scss:1"]);
  });

  test("of a tag is still VS Code's, as its highlights are", async () => {
    expect(await editor.ask("renamed", "a.html", "<|p>", "b")).toEqual(["a.html:11", "a.html:11"]);
    expect(await editor.ask("highlights", "a.html", "<|p>")).toEqual([11, 11]);
  });

  test("that css-tool refuses is not done by VS Code instead", async () => {
    expect(await editor.ask("renamed", "clash.scss", "$|a", "b")).toEqual([]);
    await expect.poll(editor.messages).toContainEqual(expect.stringContaining("Cannot rename"));
  });
});
