import path from 'node:path';
import type {
  ClientCapabilities,
  Connection,
  InitializeParams,
  TextDocuments,
} from 'vscode-languageserver/node';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { URI, Utils } from 'vscode-uri';
import type { Geometry } from '../engine/analysis/geometry';
import type { handlers } from '../engine/background/handlers';
import { parse, type ParsedFile } from '../engine/format/parse';
import { JobRunner } from '../engine/host/jobs/runner';
import type { Task } from '../engine/operations/task';
import type { PreviewResult } from '../engine/preview/preview-result';
import { CodeLenses } from './code-lenses';
import type { InitializationOptions } from './common-protocol';
import { KnownResults } from './known-results';
import { Settings } from './settings';

export const JOB_SCRIPT = path.join(__dirname, 'job.js');

/** What the server's features share. */
export class Context {
  readonly capabilities: ClientCapabilities;
  /** True for our VS Code client; false for plain LSP clients, which know no custom message or command. */
  readonly richClient: boolean;
  readonly alignsResults: boolean;
  readonly settings: Settings;
  readonly codeLenses: CodeLenses;
  readonly jobs = new JobRunner<typeof handlers>(JOB_SCRIPT);
  readonly knownResults = new KnownResults();
  /** A path, if the client has opened a folder on this machine. */
  readonly workspaceFolder?: string;
  /** Set by the previews: the answer to this very task, if one of them has it already. */
  /** Set by the previews: a sentence on the rows that are like this one by symmetry, if they know them. */
  rowsAlike?: (document: TextDocument, block: number, row: number) => string | undefined;
  finishedPreview?: (task: Task) => PreviewResult | undefined;
  /** Set by the findings: what the analysis has proved so far about a block, counted from 0. */
  provedGeometry?: (document: TextDocument, block: number) => Geometry | undefined;
  private readonly parses = new WeakMap<TextDocument, { version: number; file: ParsedFile }>();

  constructor(
    readonly connection: Connection,
    readonly documents: TextDocuments<TextDocument>,
    { capabilities, initializationOptions, workspaceFolders }: InitializeParams,
  ) {
    const options = (initializationOptions ?? {}) as InitializationOptions;
    this.capabilities = capabilities;
    this.richClient = options.richClient === true;
    this.alignsResults = options.alignsResults === true;
    const folder = workspaceFolders?.find(({ uri }) => uri.startsWith('file:'));
    this.workspaceFolder = folder && URI.parse(folder.uri).fsPath;
    this.settings = new Settings(connection, capabilities, options.settings);
    this.codeLenses = new CodeLenses(connection, capabilities, documents);
  }

  /** Each version of a document is parsed once, for all features. */
  parsed(document: TextDocument): ParsedFile {
    const cached = this.parses.get(document);
    if (cached?.version === document.version) return cached.file;
    const file = parse(document.getText(), { fileName: fileNameOf(document.uri) });
    this.parses.set(document, { version: document.version, file });
    return file;
  }
}

/** "cube.ine", whatever the scheme. */
export function fileNameOf(uri: string): string {
  return Utils.basename(URI.parse(uri));
}
