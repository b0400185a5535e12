import type { EncodedFile } from "../source/encoded-file.js";
import type { MapRequest } from "../source/map/load.js";
import type { Source } from "../source/source.js";
import type { Audience } from "./browsers/support.js";
import type { Finding } from "./finding.js";
import type { FileSearch } from "./optional/urls.js";
import type { RuleSettings } from "./rules.js";

export interface CheckRequest extends MapRequest {
  rules: RuleSettings;
  encoded?: EncodedFile;
  /** For `unsupported-feature`. */
  audience?: Audience;
  /** Patterns for the names that no `unknown-*` or `undefined-*` rule reports. */
  allowNames?: string[];
  /** For `missing-file`. */
  filesInPlaceOf?: FileSearch;
  /** For the rules on names, which need the project, and so are brought by whoever has that. */
  undefinedNamesIn?: (file: Source) => Finding[];
}
