import { existsSync } from 'node:fs';
import path from 'node:path';
import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import type { RowPlaces } from '../../engine/table/view';
import { CLOSE_TABLE_NOTIFICATION, TABLE_REQUEST } from '../../server/protocol';
import type { BlockAddress, TableParameters, TableReply } from '../../server/protocol';
import { editorsOf } from '../current-file';
import { loadPage } from '../webview-page';
import type { FromTable, ToTable } from './messages';
import { TABLE_BODY } from './page';

const MILLISECONDS_OF_PAUSE = 200;
/** Unless the setting `decimals` has a number. */
const DECIMALS = 6;

/** One document's table. It passes the webview's questions to the server, and does what a webview cannot. */
export class TablePanel {
  private readonly mark = vscode.window.createTextEditorDecorationType({
    isWholeLine: true,
    backgroundColor: new vscode.ThemeColor('editor.findMatchHighlightBackground'),
    border: '1px dotted',
    borderColor: new vscode.ThemeColor('editor.findMatchHighlightBorder'),
    overviewRulerColor: new vscode.ThemeColor('editorOverviewRuler.findMatchForeground'),
  });
  private readonly marked = new Map<string, vscode.Range[]>();
  private timer?: NodeJS.Timeout;
  private isDisposed = false;

  constructor(
    readonly panel: vscode.WebviewPanel,
    public address: BlockAddress,
    private readonly client: LanguageClient,
    extensionUri: vscode.Uri,
  ) {
    panel.title = `Table of ${path.posix.basename(vscode.Uri.parse(address.uri).path)}`;
    loadPage(panel.webview, extensionUri, 'table', TABLE_BODY);
    const follow = ({ uri }: vscode.TextDocument): void => {
      if (this.marked.has(uri.toString())) this.unmark();
      if (uri.toString() !== this.address.uri) return;
      clearTimeout(this.timer);
      this.timer = setTimeout(() => this.show(), MILLISECONDS_OF_PAUSE);
    };
    const listeners = vscode.Disposable.from(
      this.mark,
      panel.webview.onDidReceiveMessage((message: FromTable) => this.receive(message)),
      panel.onDidChangeViewState(() => this.drawMarks()),
      vscode.window.onDidChangeVisibleTextEditors(() => this.drawMarks()),
      vscode.workspace.onDidCloseTextDocument(follow),
      vscode.workspace.onDidChangeTextDocument(
        (edit) => edit.contentChanges.length > 0 && follow(edit.document),
      ),
    );
    panel.onDidDispose(() => {
      this.isDisposed = true;
      clearTimeout(this.timer);
      listeners.dispose();
      this.release();
    });
  }

  /** Saving a result closes it, and opens the file of the same name. */
  private get savedFile(): vscode.Uri {
    return vscode.Uri.parse(this.address.uri).with({ scheme: 'file' });
  }

  isFor(uri: string): boolean {
    const own = this.address.uri;
    return uri === own || (own.startsWith('untitled:') && uri === this.savedFile.toString());
  }

  turnTo(address: BlockAddress): void {
    if (address.uri !== this.address.uri) this.release();
    this.address = address;
    this.panel.reveal();
    this.show();
  }

  private release(): void {
    this.client.sendNotification(CLOSE_TABLE_NOTIFICATION, { uri: this.address.uri }).catch(() => {});
  }

  /** The document was unsaved, and is closed. */
  private get isGone(): boolean {
    const { uri } = this.address;
    return (
      uri.startsWith('untitled:') &&
      !vscode.workspace.textDocuments.some((each) => each.uri.toString() === uri)
    );
  }

  private show(): void {
    const { savedFile } = this;
    if (this.isGone && existsSync(savedFile.fsPath)) {
      this.release();
      this.address = { ...this.address, uri: savedFile.toString() };
    }
    const decimals = vscode.workspace.getConfiguration('polyhedra').get<number>('decimals') || DECIMALS;
    this.post({ type: 'show', address: this.address, decimals });
  }

  private post(message: ToTable): void {
    if (!this.isDisposed) void this.panel.webview.postMessage(message);
  }

  private async receive(message: FromTable): Promise<void> {
    // A hidden webview is unloaded, and says "ready" again when it is shown.
    if (message.type === 'ready') return this.show();
    if (message.type === 'unmark') return this.unmark();
    const { id, question, goes } = message;
    let reply = await this.client
      .sendRequest<TableReply>(TABLE_REQUEST, { ...this.address, question } satisfies TableParameters)
      .catch((): TableReply => ({ problem: 'The language server is not running.' }));
    if (this.isDisposed) return;
    if ('answer' in reply && question.kind === 'copy') {
      await vscode.env.clipboard.writeText(reply.answer as string);
      reply = { answer: '' };
    }
    if ('answer' in reply && question.kind === 'places') {
      this.markPlaces(reply.answer as RowPlaces, reply.source);
      if (goes) this.goTo(reply.answer as RowPlaces);
    }
    this.post({ type: 'reply', id, reply });
  }

  private markPlaces({ range, touched }: RowPlaces, source: string | undefined): void {
    const { protocol2CodeConverter: converter } = this.client;
    this.marked.clear();
    this.marked.set(this.address.uri, [converter.asRange(range)]);
    if (source && touched)
      this.marked.set(
        source,
        touched.ranges.map((each) => converter.asRange(each)),
      );
    this.drawMarks();
    for (const [uri, ranges] of this.marked) {
      for (const editor of editorsOf(uri)) {
        const isSeen = (each: vscode.Range): boolean =>
          editor.visibleRanges.some((seen) => seen.contains(each.start));
        if (ranges.length > 0 && !ranges.some(isSeen))
          editor.revealRange(
            new vscode.Range(ranges[0].start, ranges[0].start),
            vscode.TextEditorRevealType.InCenter,
          );
      }
    }
  }

  private unmark(): void {
    this.marked.clear();
    this.drawMarks();
  }

  private drawMarks(): void {
    for (const editor of vscode.window.visibleTextEditors) {
      const ranges = this.panel.visible ? this.marked.get(editor.document.uri.toString()) : undefined;
      editor.setDecorations(this.mark, ranges ?? []);
    }
  }

  /** By a command, since VS Code shows an extension no editor for a very large file. */
  private goTo({ range }: RowPlaces): void {
    if (this.isGone)
      return void vscode.window.showInformationMessage('The document was closed without saving.');
    const { uri } = this.address;
    const { start } = this.client.protocol2CodeConverter.asRange(range);
    const group = vscode.window.tabGroups.all.find(({ tabs }) =>
      tabs.some(({ input }) => input instanceof vscode.TabInputText && input.uri.toString() === uri),
    );
    void vscode.commands.executeCommand('vscode.open', vscode.Uri.parse(uri), {
      viewColumn: editorsOf(uri).at(0)?.viewColumn ?? group?.viewColumn ?? vscode.ViewColumn.One,
      selection: new vscode.Range(start, start),
    });
  }
}
