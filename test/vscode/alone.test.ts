// The user has disabled VS Code's own support for CSS and HTML.
import { beforeAll, expect, test } from "vitest";
import { openVsCode, type VsCode } from "../support/vscode.js";
import { describeEachThingOnce, SAMPLE_FILES } from "./samples.js";

let editor: VsCode;

beforeAll(async () => {
  editor = await openVsCode(
    { ...SAMPLE_FILES, "untidy.html": "<style>\na{top:0}\n</style>\n" },
    { hasOwnSupport: false },
  );
  return editor.close;
});

describeEachThingOnce(
  () => editor,
  (file) => editor.soon("hovers", file, "mar|gin").toEqual([expect.stringContaining("Chrome has margin")]),
);

test("css-tool formats a page unasked, as nothing else does", async () => {
  await editor.ask("select", "untidy.html", "|a{");
  await editor.ask("command", "editor.action.formatDocument");
  await editor.soon("text", "untidy.html").toContain("top: 0;");
});
