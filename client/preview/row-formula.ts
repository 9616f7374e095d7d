import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { LANGUAGE_ID } from '../../server/protocol';
import { withoutIcons } from '../plain-text';
import { locateCursor } from './ask';

const MILLISECONDS_OF_PAUSE = 40;
/** More would push the other items out of the status bar. */
const LONGEST_TEXT = 72;

/** The formula of the row at the cursor, in the status bar. A hint beyond the window's edge cannot be seen. */
export function showRowFormula(client: LanguageClient): vscode.Disposable {
  const item = vscode.window.createStatusBarItem('polyhedra.row', vscode.StatusBarAlignment.Left);
  item.name = 'Row at the cursor';
  let timer: NodeJS.Timeout | undefined;

  const draw = async (): Promise<void> => {
    const [editor, turn] = [vscode.window.activeTextEditor, timer];
    const place = editor?.document.languageId === LANGUAGE_ID ? await locateCursor(client, editor) : null;
    if (turn !== timer) return;
    if (place?.row === undefined || !place.formula) return item.hide();
    item.text = withoutIcons(`#${place.row + 1}: ${withoutMiddle(place.formula)}`);
    item.tooltip = new vscode.MarkdownString().appendText(place.formula);
    item.show();
  };
  const drawSoon = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => void draw(), MILLISECONDS_OF_PAUSE);
  };
  drawSoon();
  return vscode.Disposable.from(
    item,
    vscode.window.onDidChangeActiveTextEditor(drawSoon),
    vscode.window.onDidChangeTextEditorSelection(drawSoon),
    vscode.workspace.onDidChangeTextDocument(
      ({ document }) => document.languageId === LANGUAGE_ID && drawSoon(),
    ),
    { dispose: () => clearTimeout(timer) },
  );
}

/** The end of a formula has its relation and its bound. */
function withoutMiddle(formula: string): string {
  if (formula.length <= LONGEST_TEXT) return formula;
  return `${formula.slice(0, LONGEST_TEXT * 0.75)} … ${formula.slice(-LONGEST_TEXT / 4)}`;
}
