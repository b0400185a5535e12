// A Content-Security-Policy may allow a block by the hash of its text, and then refuses it after any change.
// https://w3c.github.io/webappsec-csp/#match-element-to-source-list
import { withLineFeeds } from "../source/lines.js";
import type { Tag } from "./elements.js";

const HASH = /\bsha-?(256|384|512)-([\w+/-]+)/gi;
/** In a component, the `;` of a character reference such as `&#39;` is still there. */
const DIRECTIVE_END = /(?<!&#?\w{1,8});|,/;
const FOR_BLOCKS = /^\s*(?:style-src(?:-elem)?|default-src)\s/i;
/** The start of an expression, or of a template's tag. */
const COMPUTED = /[{<@]/;

/** The hashes by which the `<meta>` elements of a host allow its blocks. */
export class StyleHashes {
  private readonly algorithms = new Set<string>();
  /** In base64url, which has no padding. */
  private readonly digests = new Set<string>();

  constructor(metas: Tag[], hostText: string) {
    for (const meta of metas.filter(isPolicy)) {
      const policy = attributeOf(meta, "content");
      // What is computed may take a hash from anywhere in the file, and put it in any directive.
      if (policy === undefined || COMPUTED.test(hostText.slice(meta.start + 1, meta.end))) {
        this.read(hostText);
        break;
      }
      for (const directive of policy.split(DIRECTIVE_END)) if (FOR_BLOCKS.test(directive)) this.read(directive);
    }
  }

  allow(stylesheet: string): boolean {
    return [...this.algorithms].some((algorithm) => {
      const asParsed = withLineFeeds(stylesheet).replaceAll("\0", "\ufffd");
      return this.digests.has(require("node:crypto").createHash(algorithm).update(asParsed).digest("base64url"));
    });
  }

  private read(text: string): void {
    for (const [, bits, digest] of text.matchAll(HASH)) {
      this.algorithms.add(`sha${bits}`);
      this.digests.add(Buffer.from(digest, "base64").toString("base64url"));
    }
  }
}

function isPolicy(meta: Tag): boolean {
  return /content-security-policy/i.test(attributeOf(meta, "http-equiv") ?? "");
}

/** A component's scanner keeps the letter case of names. */
function attributeOf({ attributes }: Tag, name: string): string | undefined {
  return [...attributes].find(([typed]) => typed.toLowerCase() === name)?.[1];
}
