// The rule `missing-file`.
import { urlsOf } from "../../inspect/urls.js";
import { at } from "../../mend/mistake.js";
import type { Tokens } from "../../syntax/tokens.js";
import { quote } from "../../text/shorten.js";
import { nearest } from "../../text/suggest.js";
import type { Finding } from "../finding.js";
import { suggestion } from "../fix/advice.js";
import type { Context } from "../rules/context.js";

/** Undefined if a relative URL of this stylesheet leads somewhere, or may. Else the files beside where it leads. */
export type FileSearch = (url: string, isImport: boolean) => string[] | undefined;

/** A scheme, the root, a fragment, a bundler's alias such as `~a` or `@/a`, or something to be filled in. */
const NOT_RELATIVE = /^(?:[a-z][a-z\d+.-]*:|[/\\#?~@^]|$)|[$*{}<>!]/i;

export function checkUrls({ tree, tokens, report }: Context, filesInPlaceOf: FileSearch): void {
  for (const { token, isImport } of urlsOf(tree)) {
    const finding = findMissingFile(tokens, token, isImport, filesInPlaceOf);
    if (finding) report(finding);
  }
}

function findMissingFile(
  tokens: Tokens,
  token: number,
  isImport: boolean,
  filesInPlaceOf: FileSearch,
): Finding | undefined {
  const [url] = tokens.value(token).trim().split(/[?#]/, 1);
  const others = NOT_RELATIVE.test(url) ? undefined : filesInPlaceOf(url, isImport);
  if (others === undefined) return undefined;
  const name = url.slice(url.lastIndexOf("/") + 1);
  const stem = name.replace(/\.\w+$/, ".");
  const meant = nearest(name, others) ?? others.find((other) => stem !== name && other.startsWith(stem));
  const start = tokens.start(token) + tokens.raw(token).lastIndexOf(name);
  const canEdit = meant !== undefined && start > tokens.start(token) && /^[\w.@-]+$/.test(meant);
  const advice = canEdit
    ? suggestion({ start, end: start + name.length }, meant, "guess")
    : { hint: "A URL is relative to its stylesheet." };
  return { rule: "missing-file", ...at(tokens, token), message: `There is no file ${quote(url)}`, ...advice };
}
