// A Content-Security-Policy may allow a block by the hash of its text, and then refuses it after any change.
// https://w3c.github.io/webappsec-csp/#match-element-to-source-list
import { withLineFeeds } from "../source/lines.js";
import type { Tag } from "./elements.js";

const DIRECTIVE_OR_HASH = /\b([a-z]{1,16}-src(?:-[a-z]+)?)\s|\bsha-?(256|384|512)-([\w+/-]+)/gi;
const FOR_BLOCKS = /^(?:style-src(?:-elem)?|default-src)$/i;

/** The hashes by which the `<meta>` elements of a host allow its blocks. */
export class StyleHashes {
  private readonly algorithms = new Set<string>();
  /** In base64url, which has no padding. */
  private readonly digests = new Set<string>();

  constructor(metas: Tag[], hostText: string) {
    const policies = metas.flatMap((meta) => policyOf(meta) ?? []);
    // An expression may take the policy from anywhere in its component.
    for (const policy of policies.some((text) => text.includes("{")) ? [hostText] : policies) this.read(policy);
  }

  allow(stylesheet: string): boolean {
    return [...this.algorithms].some((algorithm) => {
      const asParsed = withLineFeeds(stylesheet).replaceAll("\0", "\ufffd");
      return this.digests.has(require("node:crypto").createHash(algorithm).update(asParsed).digest("base64url"));
    });
  }

  private read(policy: string): void {
    // A hash that a template puts into a directive may follow none.
    let isForBlocks = true;
    for (const [, directive, bits, digest] of policy.matchAll(DIRECTIVE_OR_HASH)) {
      if (directive) isForBlocks = FOR_BLOCKS.test(directive);
      else if (isForBlocks) {
        this.algorithms.add(`sha${bits}`);
        this.digests.add(Buffer.from(digest, "base64").toString("base64url"));
      }
    }
  }
}

function policyOf({ attributes }: Tag): string | undefined {
  const lowerCased = new Map(Array.from(attributes, ([name, value]) => [name.toLowerCase(), value]));
  return /content-security-policy/i.test(lowerCased.get("http-equiv") ?? "") ? lowerCased.get("content") : undefined;
}
