// What each command asks before it runs. A prompt gives nothing when the user backs out.
import * as vscode from 'vscode';
import { variableName } from '../../engine/format/formula';
import type { ExportFormat, Relation } from '../../engine/operations/task';
import { counted } from '../../engine/words';
import type { BlockFacts, CommandArguments } from '../../server/protocol';

type Answer = Promise<CommandArguments | undefined>;

export async function askProjection({ variables }: BlockFacts): Answer {
  const items = Array.from({ length: variables }, (_, index) => ({
    label: variableName(index + 1),
    description: `variable ${index + 1}`,
    variable: index + 1,
  }));
  const picked = await vscode.window.showQuickPick(items, {
    title: 'Project',
    placeHolder: 'Tick the variables to keep',
    canPickMany: true,
    matchOnDescription: true,
  });
  if (!picked?.length) return undefined;
  return { keep: picked.map(({ variable }) => variable).sort((a, b) => a - b) };
}

export async function askObjective({ variables, objective }: BlockFacts): Answer {
  const senses = [
    { label: 'Maximize', sense: 'maximize' },
    { label: 'Minimize', sense: 'minimize' },
  ];
  if (objective?.sense === 'minimize') senses.reverse();
  const picked = await vscode.window.showQuickPick(senses, { title: 'Optimize' });
  if (!picked) return undefined;
  const row = await vscode.window.showInputBox({
    title: picked.label,
    prompt: `The constant, then ${counted(variables, 'coefficient')}: "c₀ c₁ …" means c₀ + c₁x₁ + …`,
    value: objective?.row ?? `0${' 1'.repeat(variables)}`,
    validateInput(text) {
      const count = text.split(/[\s,;]+/).filter(Boolean).length;
      return count === variables + 1 ? undefined : `Give ${variables + 1} numbers, not ${count}.`;
    },
  });
  return row === undefined ? undefined : { [picked.sense]: row };
}

export async function askRelations(): Answer {
  const items: (vscode.QuickPickItem & { relation: Relation })[] = [
    {
      relation: 'incidence',
      label: 'Incidence',
      description: 'for each row of the result, the input rows it touches',
    },
    {
      relation: 'input-incidence',
      label: 'Input incidence',
      description: 'for each input row, the rows of the result it touches',
    },
    {
      relation: 'output-adjacency',
      label: 'Adjacency',
      description: 'neighbours among the rows of the result',
    },
    { relation: 'input-adjacency', label: 'Input adjacency', description: 'neighbours among the input rows' },
  ];
  const title = 'Incidence and adjacency';
  const ticked = items.map((item) => ({ ...item, picked: true }));
  const picked = await vscode.window.showQuickPick(ticked, { title, canPickMany: true });
  if (!picked?.length) return undefined;
  const forms = [
    { label: "cddlib's side files", description: '.ecd, .icd, .ead, .iad', json: false },
    { label: 'JSON', description: 'one file, with the result', json: true },
  ];
  const form = await vscode.window.showQuickPick(forms, { title });
  return form && { relations: picked.map(({ relation }) => relation), json: form.json };
}

export async function askExportFormat(): Answer {
  const formats: (vscode.QuickPickItem & { to: ExportFormat })[] = [
    { to: 'normaliz', label: 'Normaliz', description: '.in' },
    { to: 'porta', label: 'PORTA', description: '.ieq or .poi' },
    { to: 'json', label: 'JSON', description: 'exact numbers as strings' },
    { to: 'latex', label: 'LaTeX', description: '.tex' },
    { to: 'off', label: 'OFF', description: 'a mesh, for solids in three dimensions' },
  ];
  const picked = await vscode.window.showQuickPick(formats, { title: 'Export to' });
  return picked && { to: picked.to };
}

/** Offers the open documents that pass the test, and a file dialog for all others. */
export async function askFile(
  title: string,
  isCandidate: (document: vscode.TextDocument) => boolean,
  filters: Record<string, string[]>,
): Promise<vscode.Uri | undefined> {
  const open = vscode.workspace.textDocuments
    .filter((document) => ['file', 'untitled'].includes(document.uri.scheme) && isCandidate(document))
    .map(({ uri }) => ({ label: vscode.workspace.asRelativePath(uri.fsPath).replaceAll('$(', '\\$('), uri }));
  if (open.length > 0) {
    const picked = await vscode.window.showQuickPick([...open, { label: 'Browse…', uri: undefined }], {
      title,
    });
    if (!picked || picked.uri) return picked?.uri;
  }
  return (await vscode.window.showOpenDialog({ title, filters: { ...filters, 'All files': ['*'] } }))?.[0];
}
