import { check } from '../analysis/check';
import type { Run } from '../run';
import type { Subcommand } from '../operations/operation';
import type { Answer, Note, Source } from '../operations/task';
import { outputOf } from '../operations/write';
import { SWITCH } from '../value-types';
import { RefusedFile } from './read-source';
import { EXIT_STATUS, noteLines, reportFailure } from './report';
import { visible } from './streams';

/** No operation: the editor has the findings all the time, and these end in an exit status. */
export const CHECK: Subcommand = {
  help: 'errors, rank, emptiness and redundant rows',
  sources: [1, Infinity],
  readsWhole: true,
  parameters: { json: { type: SWITCH, help: 'answer in JSON' } },
};

export interface CheckRequest {
  /** In the order given. A file that is binary or too large has its one finding in place of a text. */
  readonly files: readonly (Source | Note)[];
  readonly json: boolean;
  readonly hasUnreadable: boolean;
}

const LIMIT_CODES = ['limit', 'analysis-incomplete'];

/** One file that cannot be read must not hide the findings in the others. */
export function checkRequest(
  paths: readonly string[],
  json: boolean,
  read: (path: string, index: number) => Source,
): CheckRequest {
  const files: (Source | Note)[] = [];
  for (const [index, path] of paths.entries()) {
    try {
      files.push(read(path, index));
    } catch (error) {
      if (error instanceof RefusedFile) files.push(refusalNote(error));
      else reportFailure(error);
    }
  }
  return { files, json, hasUnreadable: files.length < paths.length };
}

export async function checkFiles(
  request: CheckRequest,
  run: Run,
): Promise<{ answer: Answer; status: number }> {
  const notes: Note[] = [];
  for (const file of request.files) {
    if ('finding' in file) notes.push(file);
    else {
      const { name: fileName, text } = file;
      const findings = await check(text, { ...file, fileName }, run);
      notes.push(...findings.map((finding) => ({ sourceName: fileName, finding })));
    }
  }
  // The findings are a bare array, and `outputOf` writes only objects as JSON.
  const lines = request.json
    ? [JSON.stringify(notes.map(asJson), undefined, 2)]
    : notes.flatMap(noteLines).map(visible);
  return { answer: { ...outputOf({ lines }), summary: '' }, status: statusOf(notes, request) };
}

function statusOf(notes: readonly Note[], { hasUnreadable }: CheckRequest): number {
  if (notes.some(({ finding }) => LIMIT_CODES.includes(finding.code))) return EXIT_STATUS.limit;
  if (hasUnreadable) return EXIT_STATUS.usage;
  return notes.some(({ finding }) => finding.severity === 'error') ? EXIT_STATUS.input : EXIT_STATUS.done;
}

function refusalNote({ sourceName, kind, reason }: RefusedFile): Note {
  const start = { line: 0, character: 0 };
  const code = kind === 'limit' ? 'limit' : 'no-polyhedron';
  return { sourceName, finding: { code, severity: 'error', message: reason, range: { start, end: start } } };
}

function asJson({ sourceName, finding: { code, severity, message, range, related } }: Note): object {
  return { file: sourceName, code, severity, message, range, related };
}
