import { expect, test } from "vitest";
import { at, editor, span } from "../support/editor.js";

const BUTTON = [
  'import styled from "styled-components";',
  "export const Button   = styled.button`",
  "  top: ${(props) =>",
  '    props.top}; content: "\\\\a"; colr: red;',
  "  ${mixin} margin: var(--gap);",
  "`;",
].join("\n");

test("a script gets findings and fixes at its own places, and is never formatted", async () => {
  const { open } = await editor();
  const { findings, ask, apply, format, uri } = await open("button.tsx", BUTTON, "typescriptreact");
  expect(findings).toMatchObject([{ code: "unknown-property", range: span(3, 32, 36) }]);
  const actions = await ask("codeAction", { range: span(3, 33, 33), context: { diagnostics: [] } });
  const fixed = BUTTON.replace("colr", "color");
  expect(actions.map(({ edit }) => apply(edit.changes[uri]))).toEqual([fixed, fixed]);
  expect(await format()).toBe(BUTTON);
  expect(await ask("rangeFormatting", { range: span(3, 0, 40), options: { tabSize: 2 } })).toEqual([]);
  expect([await ask("documentSymbol"), await ask("foldingRange")]).toEqual([[], []]);
});

test("one that does not parse gets a quiet note, until it does", async () => {
  const { open } = await editor();
  const { findings, type } = await open("untitled:1", "css`colr: red`; let a = ;", "javascript");
  expect(findings).toMatchObject([{ severity: 3, range: span(0, 24, 24) }]);
  expect(await type(span(0, 24, 24), "1")).toMatchObject([{ code: "unknown-property" }]);
});

test("its names are the project's", async () => {
  const { open } = await editor({ "theme.css": ":root { --gap: 1px }" });
  const { ask, apply, uri } = await open("button.tsx", BUTTON, "typescriptreact");
  expect(await ask("definition", { position: at(4, 26) })).toMatchObject([{ range: span(0, 8, 13) }]);
  const { changes } = await ask("rename", { position: at(4, 26), newName: "--space" });
  expect(apply(changes[uri])).toBe(BUTTON.replace("--gap", "--space"));
});

test("completion is for its CSS, and not for its code", async () => {
  const { open } = await editor();
  const { ask } = await open("button.tsx", BUTTON, "typescriptreact");
  const labelsAt = async (position) => (await ask("completion", { position })).items.map(({ label }) => label);
  expect(await labelsAt(at(3, 35))).toContain("color");
  expect(await labelsAt(at(4, 19))).toContain("auto");
  expect([await labelsAt(at(2, 12)), await labelsAt(at(1, 16))]).toEqual([[], []]);
});
