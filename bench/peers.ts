import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import path from 'node:path';
import type { Vector } from '../engine/linear/integers';
import { homogenise } from '../engine/polyhedron/cone';
import type { Polyhedron } from '../engine/polyhedron/polyhedron';
import { isInstalled, type Command } from './measure';
import { writeInput } from './problems';

export interface Peer {
  readonly name: string;
  readonly program: string;
  /** It is not tried on more rows than this. */
  readonly mostRows?: number;
  /** Writes the peer's input. */
  prepare(polyhedron: Polyhedron, folder: string): Command;
  /** The rows of its answer, as lines of numbers. */
  answer(polyhedron: Polyhedron, folder: string): string[];
}

const read = (folder: string, name: string): string => readFileSync(path.join(folder, name), 'utf8');
const matrix = (rows: readonly Vector[]): string => rows.map((row) => `${row.join(' ')}\n`).join('');

/** The rows of the last block: lrs starts again when its numbers overflow. */
export function lastBlock(text: string): string[] {
  const start = text.lastIndexOf('\nbegin');
  const lines = start < 0 ? [] : text.slice(start, text.indexOf('\nend', start)).split('\n');
  return lines.slice(3).filter((line) => /^\s*-?\d/.test(line));
}

/** Normaliz's input for the cone over the polyhedron, with the homogenising coordinate first. */
function writeNormaliz(polyhedron: Polyhedron, folder: string): void {
  const { columns, inequalities, equations } = homogenise(polyhedron);
  const [plain, linear] =
    polyhedron.representation === 'H' ? ['inequalities', 'equations'] : ['cone', 'subspace'];
  const section = (type: string, rows: readonly Vector[]): string =>
    rows.length ? `${type} ${rows.length}\n${matrix(rows)}` : '';
  writeFileSync(
    path.join(folder, 'cone.in'),
    `amb_space ${columns}\n${section(plain, inequalities)}${section(linear, equations)}SupportHyperplanes\n`,
  );
}

function normaliz(name: string, ...flags: string[]): Peer {
  return {
    name,
    program: 'normaliz',
    prepare(polyhedron, folder) {
      writeNormaliz(polyhedron, folder);
      return { words: ['normaliz', `-x=${availableParallelism()}`, ...flags, 'cone'] };
    },
    answer({ representation }, folder) {
      const text = read(folder, 'cone.out');
      const head = new RegExp(
        `^(\\d+) ${representation === 'H' ? 'extreme rays' : 'support hyperplanes'}:\n`,
        'm',
      ).exec(text);
      return head ? text.slice(head.index + head[0].length).split('\n', Number(head[1])) : [];
    },
  };
}

/** 4ti2 takes equations and signs, so each inequality gets a slack column, and the file grows with their square. */
const fourTiTwo: Peer = {
  name: '4ti2',
  program: '4ti2-rays',
  mostRows: 5000,
  prepare(polyhedron, folder) {
    const { columns, inequalities, equations } = homogenise(polyhedron);
    const rows = [...inequalities, ...equations].map((row, index) => [
      ...row,
      ...inequalities.map((_, slack) => (slack === index ? -1n : 0n)),
    ]);
    const width = columns + inequalities.length;
    writeFileSync(path.join(folder, 'cone.mat'), `${rows.length} ${width}\n${matrix(rows)}`);
    writeFileSync(
      path.join(folder, 'cone.sign'),
      `1 ${width}\n${'0 '.repeat(columns)}${'1 '.repeat(inequalities.length)}\n`,
    );
    return { words: ['4ti2-rays', '-q', '-p64', 'cone'] };
  },
  answer: ({ variables }, folder) =>
    read(folder, 'cone.ray')
      .split('\n')
      .slice(1, -1)
      .map((line) =>
        line
          .trim()
          .split(/\s+/, variables + 1)
          .join(' '),
      ),
};

const lrs: Peer = {
  name: 'lrs',
  program: 'lrs',
  prepare: (polyhedron, folder) => ({ words: ['lrs', writeInput(polyhedron, folder)] }),
  answer: (_, folder) => lastBlock(read(folder, 'stdout')),
};

const cddlib: Peer = {
  ...lrs,
  name: 'cddlib',
  program: 'cddexec_gmp',
  prepare: (polyhedron, folder) => ({
    words: ['cddexec_gmp', '--rep'],
    input: writeInput(polyhedron, folder),
  }),
};

export function installedPeers(names: readonly string[] | undefined): Peer[] {
  const peers = [normaliz('Normaliz-64', '--LongLong'), normaliz('Normaliz'), fourTiTwo, lrs, cddlib];
  return peers.filter(({ name, program }) => (names?.includes(name) ?? true) && isInstalled(program));
}
