// An entry is a seal, and then the JSON of an outcome if there is one. The seal is a digest of the outcome, of all that
// it depends on, and of a secret, so an entry that was damaged, edited or committed matches nothing.
import { statSync } from "node:fs";
import type { EncodedFile } from "../../source/encoded-file.js";

/** That of a SHA-256 in base64. */
const SEAL_LENGTH = 44;

export class Sealer {
  constructor(
    private readonly secret: string,
    /** Entries without an outcome do without the secret, so that they can be restored on another machine. */
    private readonly isPortable: boolean,
  ) {}

  /** Stands for all that the outcome of a file depends on. */
  digestOf({ bytes, syntax }: EncodedFile, options: unknown): string {
    return hashOf(JSON.stringify([this.isPortable ? "" : this.secret, process.version, syntax, options]), bytes);
  }

  seal(digest: string, outcome: unknown): string {
    return outcome === undefined ? digest : this.entryWith(digest, JSON.stringify(outcome));
  }

  /** Undefined unless `seal` made the entry from this digest. */
  open(digest: string, entry: string): { outcome: unknown } | undefined {
    if (entry === digest) return { outcome: undefined };
    const json = entry.slice(SEAL_LENGTH);
    return json !== "" && entry === this.entryWith(digest, json) ? { outcome: JSON.parse(json) } : undefined;
  }

  private entryWith(digest: string, json: string): string {
    return hashOf(this.secret + digest, json) + json;
  }
}

/** The inodes of these files and the nanoseconds at which they were installed, which no repository can know or set. */
export function secretOfInstallation(files: string[]): string {
  try {
    const stats = files.map((file) => statSync(file, { bigint: true }));
    return stats.map(({ ino, ctimeNs }) => `${ino} ${ctimeNs}`).join();
  } catch {
    // Node's permissions may hide them, and then no other run can share the secret.
    return require("node:crypto").randomUUID();
  }
}

function hashOf(head: string, body: string | Buffer): string {
  return require("node:crypto").createHash("sha256").update(head).update(body).digest("base64");
}
