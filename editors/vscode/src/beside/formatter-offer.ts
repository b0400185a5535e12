import { type Disposable, workspace } from "vscode";
import {
  type BaseLanguageClient,
  DocumentFormattingRequest,
  DocumentRangeFormattingRequest,
  type FeatureState,
  type ServerCapabilities,
  type StaticFeature,
} from "vscode-languageclient";
import { documentsIn, hasUsualSupport, LANGUAGES, MARKUP_LANGUAGES } from "../languages.js";

const EXTENSION_ID = "css-tool.css-tool";

/**
 * VS Code stops formatting on save where a language has two formatters and no default. So css-tool stands beside the
 * formatter of a whole page or component only where the user has chosen it.
 */
export class FormatterOffer implements StaticFeature {
  private listener: Disposable | undefined;

  constructor(private readonly client: BaseLanguageClient) {}

  initialize(capabilities: ServerCapabilities): void {
    this.offer(capabilities);
    this.listener = workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration("editor.defaultFormatter")) this.offer(capabilities);
    });
  }

  clear(): void {
    this.listener?.dispose();
  }

  fillClientCapabilities(): void {
    // The client's own features for formatting have done so.
  }

  getState(): FeatureState {
    return { kind: "static" };
  }

  private offer(capabilities: ServerCapabilities): void {
    const documents = documentsIn(LANGUAGES.filter(isOursToFormat));
    for (const feature of [
      this.client.getFeature(DocumentFormattingRequest.method),
      this.client.getFeature(DocumentRangeFormattingRequest.method),
    ]) {
      feature.clear();
      feature.initialize(capabilities, documents);
    }
  }
}

function isOursToFormat(languageId: string): boolean {
  if (!MARKUP_LANGUAGES.includes(languageId) || !hasUsualSupport(languageId)) return true;
  return [undefined, ...(workspace.workspaceFolders ?? [])].some(
    (folder) =>
      workspace.getConfiguration("editor", { uri: folder?.uri, languageId }).get("defaultFormatter") === EXTENSION_ID,
  );
}
