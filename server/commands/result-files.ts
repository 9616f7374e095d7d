import fs from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import path from 'node:path';
import { URI } from 'vscode-uri';
import { freeBase, type TaskOutput } from '../../engine/background/task-outcome';
import { tryDraft } from '../../engine/host/drafts';
import { placeDraft } from '../../engine/host/held-files';
import { fileFailure } from '../../engine/host/system-errors';

/** Leaves room for a suffix, a number and an ending within the usual 255 bytes. */
const LONGEST_STEM_BYTES = 220;

/** The path, without an ending, that a command's result should have: beside its source where that can be written. */
export function suggestedBase(suffix: string, source: string, workspace: string | undefined): string {
  const uri = URI.parse(source);
  const hasFolder = ['file', 'untitled'].includes(uri.scheme) && uri.path.startsWith('/');
  // Only under this scheme does the path of a network share keep its host.
  const { fsPath } = uri.with({ scheme: 'file' });
  const folders = [hasFolder ? path.dirname(fsPath) : undefined, workspace, homedir()];
  const stem = [...path.parse(fsPath).name];
  while (Buffer.byteLength(stem.join('')) > LONGEST_STEM_BYTES) stem.pop();
  const folder = folders.find((each) => each !== undefined && isWritable(each)) ?? tmpdir();
  return path.join(folder, (stem.join('') || 'polyhedron') + suffix);
}

function isWritable(folder: string): boolean {
  try {
    tryDraft(path.join(folder, 'polyhedra'));
    return true;
  } catch {
    return false;
  }
}

/** The names that a run has chosen, while it waits for a draft that another program holds. */
const promised = new Set<string>();

/** Gives every output a file of its own, under names that nothing has. */
export async function saveOutputs(
  base: string,
  outputs: readonly TaskOutput[],
  mode?: number,
): Promise<TaskOutput[]> {
  const isTaken = (file: string): boolean =>
    promised.has(file) || fs.lstatSync(file, { throwIfNoEntry: false }) !== undefined;
  const free = freeBase(base, outputs, isTaken);
  const saves = outputs.map(async (output) => {
    const target = free + output.ending;
    promised.add(target);
    try {
      // The name is free, so it can be its own spare.
      if (output.path) return { ...output, path: (await placeDraft(output.path, target, target)).path };
      fs.writeFileSync(target, output.text ?? '', { flag: 'wx', mode });
      return { ...output, path: target };
    } catch (error) {
      throw fileFailure('write', target, error);
    } finally {
      promised.delete(target);
    }
  });
  return Promise.all(saves);
}

let sessionFolder: string | undefined;

/** LSP can show only files. These last as long as the server, and are read-only so that no edit is lost with them. */
export function saveForViewing(base: string, outputs: readonly TaskOutput[]): Promise<TaskOutput[]> {
  if (sessionFolder === undefined || !fs.existsSync(sessionFolder)) {
    const folder = (sessionFolder = fs.mkdtempSync(path.join(tmpdir(), 'polyhedra-results-')));
    process.on('exit', () => fs.rmSync(folder, { recursive: true, force: true }));
  }
  return saveOutputs(path.join(sessionFolder, path.basename(base)), outputs, 0o444);
}
