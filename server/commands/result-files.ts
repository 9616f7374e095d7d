import fs from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import path from 'node:path';
import { URI } from 'vscode-uri';
import { freeBase, type TaskOutput } from '../../engine/background/task-outcome';
import { renameDraft } from '../../engine/host/drafts';
import { fileFailure } from '../../engine/host/system-errors';

/** Leaves room for a suffix, a number and an ending within the usual 255 bytes. */
const LONGEST_STEM_BYTES = 220;

/** The path, without an ending, that a command's result should have: beside its source where that can be written. */
export function suggestedBase(suffix: string, source: string, workspace: string | undefined): string {
  const { scheme, fsPath } = URI.parse(source);
  const hasFolder = (scheme === 'file' || scheme === 'untitled') && path.isAbsolute(fsPath);
  const folders = [hasFolder ? path.dirname(fsPath) : undefined, workspace, homedir()];
  const stem = [...path.parse(fsPath).name];
  while (Buffer.byteLength(stem.join('')) > LONGEST_STEM_BYTES) stem.pop();
  const folder = folders.find((each) => each !== undefined && isWritable(each)) ?? tmpdir();
  return path.join(folder, (stem.join('') || 'polyhedron') + suffix);
}

function isWritable(folder: string): boolean {
  try {
    fs.accessSync(folder, fs.constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** Gives every output a file of its own, under names that nothing has. Being synchronous, two runs cannot race. */
export function saveOutputs(base: string, outputs: readonly TaskOutput[], mode?: number): TaskOutput[] {
  const free = freeBase(base, outputs, (file) => fs.lstatSync(file, { throwIfNoEntry: false }) !== undefined);
  return outputs.map((output) => {
    const target = free + output.ending;
    try {
      if (output.path) renameDraft(output.path, target);
      else fs.writeFileSync(target, output.text ?? '', { flag: 'wx', mode });
    } catch (error) {
      throw fileFailure('write', target, error);
    }
    return { ...output, path: target };
  });
}

let sessionFolder: string | undefined;

/** LSP can show only files. These last as long as the server, and are read-only so that no edit is lost with them. */
export function saveForViewing(base: string, outputs: readonly TaskOutput[]): TaskOutput[] {
  if (sessionFolder === undefined || !fs.existsSync(sessionFolder)) {
    const folder = (sessionFolder = fs.mkdtempSync(path.join(tmpdir(), 'polyhedra-results-')));
    process.on('exit', () => fs.rmSync(folder, { recursive: true, force: true }));
  }
  return saveOutputs(path.join(sessionFolder, path.basename(base)), outputs, 0o444);
}
