import { PolyhedraError } from '../errors';
import { isWhole, readAny, type ReadFile } from '../exchange/read-any';
import type { Finding } from '../finding';
import type { Block } from '../format/block';
import { blockAt, type ParsedFile } from '../format/parse';
import { NOT_THE_WHOLE_SET } from '../format/symmetry';
import type { Polyhedron } from '../polyhedron/polyhedron';
import { counted } from '../words';
import type { Note, Source } from './task';

export interface Loaded {
  readonly block: Block;
  readonly polyhedron: Polyhedron;
}

/** The message gives the first error; a caller with room for more can show all of `notes`. */
export class InputErrors extends PolyhedraError {
  readonly notes: readonly Note[];

  constructor(
    sourceName: string,
    errors: readonly Finding[],
    { reader, missingOption }: Partial<ReadFile> = {},
  ) {
    const { line, character } = errors[0].range.start;
    const place = reader ? `:${line + 1}:${character + 1}` : `, line ${line + 1}`;
    const more = errors.length > 1 ? ` (${counted(errors.length - 1, 'more error')})` : '';
    super(
      errors.some(({ code }) => code === 'limit') ? 'limit' : 'input',
      `${sourceName}${place}: ${errors[0].message}${more}`,
      missingOption,
    );
    this.notes = errors.map((finding) => ({ sourceName, finding }));
  }
}

/**
 * The chosen block of a source. What the reader has to say about that block goes to `onNote`.
 * The library counts blocks from 0, and says so with `firstBlock`.
 */
export function load(
  source: Source,
  onNote?: (note: Note) => void,
  firstBlock = 1,
  file: ReadFile = readAny(source),
): Loaded {
  if (file.blocks.length === 0) {
    const errors = file.findings.filter(({ severity }) => severity === 'error');
    throw new InputErrors(source.name, errors, file);
  }
  if (!isWhole(file)) {
    throw new PolyhedraError(
      'usage',
      `${source.name} has both generators and constraints. Their intersection takes a conversion, so import it.`,
    );
  }
  const block = chooseBlock(file, source, firstBlock);
  if (block.isUpToSymmetry)
    throw new PolyhedraError('input', `${source.name} is up to symmetry. ${NOT_THE_WHOLE_SET}`);
  if (!block.polyhedron) throw new InputErrors(source.name, block.errors);

  const note = (finding: Finding): void => onNote?.({ sourceName: source.name, finding });
  if (file.blocks.length > 1 && source.block === undefined && source.line === undefined) {
    const message = `The file has ${file.blocks.length} blocks, and the first is used. Choose another with --block N.`;
    note({ code: 'several-blocks', severity: 'warning', message, range: file.blocks[1].beginRange });
  }
  for (const finding of file.findings) {
    if (finding.severity !== 'hint' && blockAt(file, finding.range.start) === block) note(finding);
  }
  return { block, polyhedron: block.polyhedron };
}

function chooseBlock(file: ParsedFile, source: Source, firstBlock: number): Block {
  const { name, block = firstBlock, line } = source;
  const chosen = line === undefined ? file.blocks[block - firstBlock] : blockAt(file, { line, character: 0 });
  if (chosen) return chosen;
  throw new PolyhedraError(
    'usage',
    `There is no block ${block}: ${name} has ${counted(file.blocks.length, 'block')}.`,
  );
}
