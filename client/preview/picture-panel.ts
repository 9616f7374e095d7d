import path from 'node:path';
import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import type { Scene } from '../../engine/preview/scene';
import { LANGUAGE_ID } from '../../server/protocol';
import { editorsOf } from '../current-file';
import { loadPage } from '../webview-page';
import { ask, locateCursor } from './ask';
import type { FromWebview, ImageFormat, Subject, ToWebview } from './messages';
import { PICTURE_BODY } from './page';
import { savePicture } from './save-picture';

const MILLISECONDS_OF_PAUSE = 100;
/** After this long, a picture that has not come is announced. */
const MILLISECONDS_OF_PATIENCE = 700;

/** One document's picture, which follows its text and its cursor. */
export class PicturePanel {
  /** The picture of the text as it is now, once there is one. */
  private scene?: Scene;
  private timer?: NodeJS.Timeout;
  private drawing?: vscode.CancellationTokenSource;
  private following?: vscode.CancellationTokenSource;
  private isDisposed = false;

  constructor(
    readonly panel: vscode.WebviewPanel,
    private subject: Subject,
    private readonly client: LanguageClient,
    extensionUri: vscode.Uri,
  ) {
    const { webview } = panel;
    panel.title = `Picture of ${path.posix.basename(this.source.path)}`;
    loadPage(webview, extensionUri, 'picture', PICTURE_BODY);

    const isOurs = ({ uri }: vscode.TextDocument): boolean => uri.toString() === this.subject.uri;
    const listeners = [
      // A hidden webview is unloaded, and says "ready" again when it is shown.
      webview.onDidReceiveMessage((message: FromWebview) => this.receive(message)),
      vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (isOurs(document) && contentChanges.length > 0) this.refresh();
      }),
      vscode.workspace.onDidOpenTextDocument((document) => isOurs(document) && this.refresh()),
      vscode.workspace.onDidCloseTextDocument(
        (document) => isOurs(document) && this.invalidate('The file is closed.'),
      ),
      vscode.workspace.onDidChangeConfiguration(
        (change) => change.affectsConfiguration('polyhedra.preview') && this.refresh(),
      ),
      vscode.window.onDidChangeTextEditorSelection(
        ({ textEditor }) => isOurs(textEditor.document) && this.follow(textEditor, true),
      ),
    ];
    panel.onDidDispose(() => {
      this.isDisposed = true;
      this.invalidate();
      for (const each of listeners) each.dispose();
    });
  }

  /** Changes what the picture is of, within its document. */
  turnTo(change: Partial<Omit<Subject, 'uri'>>): void {
    this.subject = { ...this.subject, ...change };
    this.post({ type: 'subject', subject: this.subject });
    this.refresh(0);
  }

  export(format: ImageFormat): void {
    this.post({ type: 'export', format });
  }

  refresh(delay = MILLISECONDS_OF_PAUSE): void {
    this.invalidate();
    if (!this.isDisposed && this.panel.visible) this.timer = setTimeout(() => void this.draw(), delay);
  }

  private get source(): vscode.Uri {
    return vscode.Uri.parse(this.subject.uri);
  }

  private post(message: ToWebview): void {
    if (!this.isDisposed) void this.panel.webview.postMessage(message);
  }

  private invalidate(reason?: string, variables?: readonly string[]): void {
    clearTimeout(this.timer);
    this.drawing?.cancel();
    this.following?.cancel();
    this.scene = undefined;
    this.post({ type: 'stale', reason, variables });
  }

  private async draw(): Promise<void> {
    const { token } = (this.drawing = new vscode.CancellationTokenSource());
    const document = await vscode.workspace.openTextDocument(this.source).then(undefined, () => undefined);
    if (token.isCancellationRequested) return;
    if (!document) return this.invalidate('The file cannot be opened.');
    if (document.languageId !== LANGUAGE_ID)
      return this.invalidate('The language of the file is not Polyhedra.');

    this.timer = setTimeout(
      () => this.post({ type: 'stale', reason: 'Computing the picture, once no command is running…' }),
      MILLISECONDS_OF_PATIENCE,
    );
    const answer = await ask(this.client, 'polyhedra/picture', this.subject, token);
    if (token.isCancellationRequested) return;
    clearTimeout(this.timer);
    if (!this.client.isRunning()) return this.invalidate('The language server is not running.');
    // The server has yet to hear of this text.
    if (answer?.version !== document.version) return this.refresh(MILLISECONDS_OF_PATIENCE);
    if ('problem' in answer) return this.invalidate(answer.problem, answer.variables);
    this.scene = answer.scene;
    this.post({ type: 'scene', scene: answer.scene });
    const [editor] = editorsOf(this.subject.uri);
    if (editor) await this.follow(editor, false);
  }

  /** Lights the cursor's row. When the user has moved the cursor to another block, the picture goes along. */
  private async follow(editor: vscode.TextEditor, hasMoved: boolean): Promise<void> {
    if (!this.panel.visible) return;
    this.following?.cancel();
    const { token } = (this.following = new vscode.CancellationTokenSource());
    const place = await locateCursor(this.client, editor);
    if (token.isCancellationRequested) return;
    if (place && place.block !== this.subject.block && hasMoved) return this.turnTo({ block: place.block });
    const { scene, subject } = this;
    if (!scene) return;
    const row = place?.block === subject.block ? place.row : undefined;
    this.post({ type: 'cursor', row });

    const isProjected = scene.representation === 'H' && scene.axes.length < scene.variables.length;
    if (row === undefined || !isProjected || scene.parts.some(({ rows }) => rows.includes(row))) return;
    const image = await ask(this.client, 'polyhedra/rowImage', { ...subject, row, axes: scene.axes }, token);
    if (image && !token.isCancellationRequested) this.post({ type: 'cursor', row, image });
  }

  private async reveal(row: number): Promise<void> {
    const found = this.scene && (await ask(this.client, 'polyhedra/rowRange', { ...this.subject, row }));
    if (!found) return;
    const { start, end } = this.client.protocol2CodeConverter.asRange(found);
    const beside =
      this.panel.viewColumn === vscode.ViewColumn.One ? vscode.ViewColumn.Beside : vscode.ViewColumn.One;
    const viewColumn = editorsOf(this.subject.uri).at(0)?.viewColumn ?? beside;
    // The picture keeps the focus, so that the keyboard can go on through it.
    const editor = await vscode.window.showTextDocument(this.source, {
      viewColumn,
      preserveFocus: true,
      selection: new vscode.Range(start, end),
    });
    await this.follow(editor, false);
  }

  private async receive(message: FromWebview): Promise<void> {
    switch (message.type) {
      case 'ready':
        return this.turnTo({});
      case 'project':
        return this.turnTo({ variables: message.variables });
      case 'diagram':
        return this.turnTo({ diagram: message.diagram });
      case 'reveal':
        return this.reveal(message.row);
      case 'save':
        return savePicture(this.source, message.format, message.data);
      case 'cannot-save':
        return void vscode.window.showWarningMessage(message.reason);
    }
  }
}
