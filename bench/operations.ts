import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { formatRational, rational } from '../engine/linear/rational';
import { write } from '../engine/format/write';
import { generate } from '../engine/generate/generate';
import { convert } from '../engine';
import type { Polyhedron } from '../engine/polyhedron/polyhedron';
import { isInstalled, measureOften, polyhedra, type Command } from './measure';
import { lastBlock } from './peers';
import { chosen, fromFolder, generated, writeInput, type Problem, type Settings } from './problems';
import { figure, printHead, printRow, timeOf } from './table';

/** One program's way to do an operation. */
interface Contender {
  readonly name: string;
  /** Writes the input; nothing if the program cannot do this problem. */
  prepare(polyhedron: Polyhedron, folder: string): Command | undefined;
  /** The answer, in a form that can be compared. */
  answer(read: (file: string) => string, polyhedron: Polyhedron): string;
}

const rowsLeft: Contender['answer'] = (read) => `${lastBlock(read('stdout')).length} rows`;
const onFile =
  (...words: string[]): Contender['prepare'] =>
  (polyhedron, folder) => ({ words: [...words, writeInput(polyhedron, folder)] });

const MINIMIZERS: Contender[] = [
  { name: 'Polyhedra', prepare: onFile(...polyhedra('minimize').words), answer: rowsLeft },
  { name: 'redund', prepare: onFile('redund'), answer: rowsLeft },
  { name: 'redcheck_gmp', prepare: onFile('redcheck_gmp'), answer: rowsLeft },
];

const VOLUMES: Contender[] = [
  {
    name: 'Polyhedra',
    prepare: onFile(...polyhedra('volume').words),
    answer: (read) => read('stdout').split('\n')[0],
  },
  {
    name: 'lrs',
    prepare(polyhedron, folder) {
      if (polyhedron.representation === 'H') return undefined;
      writeFileSync(path.join(folder, 'volume.ext'), `${write(polyhedron)}volume\n`);
      return { words: ['lrs', 'volume.ext'] };
    },
    answer: (read) => /Volume=\s*(\S+)/.exec(read('stdout'))?.[1] ?? '',
  },
  {
    name: 'Normaliz',
    prepare({ representation, variables, rows }, folder) {
      const matrix = rows.map((row) => row.join(' ')).join('\n');
      const cone = `${representation === 'H' ? 'inequalities' : 'cone'} ${rows.length}\n${matrix}`;
      writeFileSync(
        path.join(folder, 'cone.in'),
        `amb_space ${variables + 1}\n${cone}\ngrading unit_vector 1\nVolume\n`,
      );
      return { words: ['normaliz', 'cone'] };
    },
    answer(read, { variables }) {
      // It measures in unit simplices.
      const [, numerator = '0', denominator = '1'] =
        /multiplicity = (\d+)(?:\/(\d+))?/.exec(read('cone.out')) ?? [];
      let scale = BigInt(denominator);
      for (let factor = 2; factor <= variables; factor++) scale *= BigInt(factor);
      return formatRational(rational(BigInt(numerator), scale));
    },
  },
];

/** Minimize and volume beside the peers. Returns whether every answer agreed. */
export async function compareOperations(settings: Settings): Promise<boolean> {
  const toMinimize = generated({
    cross9: { family: 'cross', size: 9 },
    cross11: { family: 'cross', size: 11 },
    cube500: { family: 'cube', size: 500 },
    cube60: { family: 'cube', size: 60 },
    'sphere3-1000': { family: 'sphere', size: 1000, dimension: 3 },
    'sphere6-300': { family: 'sphere', size: 300, dimension: 6, radius: 1000 },
  });
  // Without its last coordinate, the permutahedron is a solid.
  const { rows } = (await convert(generate({ family: 'permutahedron', size: 7 }))).toPolyhedron();
  const solid: Polyhedron = {
    representation: 'V',
    variables: 6,
    rows: rows.map((row) => row.slice(0, -1)),
    linearity: [],
  };
  const toMeasure = generated({
    cube12: { family: 'cube', size: 12 },
    ccp6: { family: 'cut-polytope', size: 6 },
    'c27-10': { family: 'cyclic', size: 27, dimension: 10 },
    'c24-10': { family: 'cyclic', size: 24, dimension: 10 },
    'sphere3-2000': { family: 'sphere', size: 2000, dimension: 3 },
    'sphere6-300': { family: 'sphere', size: 300, dimension: 6, radius: 1000 },
  });
  const minimized = await compare('Minimize', MINIMIZERS, [...toMinimize, ...fromFolder(settings)], settings);
  return (
    (await compare(
      'Volume',
      VOLUMES,
      [
        ...toMeasure,
        { name: 'perm7', polyhedron: () => solid },
        { name: 'zero-one10-44', polyhedron: () => zeroOne(10, 44) },
      ],
      settings,
    )) && minimized
  );
}

/** Scattered corners of a cube. */
function zeroOne(variables: number, count: number): Polyhedron {
  const rows = Array.from({ length: count }, (_, index) => {
    const bits = Math.imul((index + 1) ** 3, 0x9e3779b1) >>> (32 - variables);
    return [1n, ...Array.from({ length: variables }, (_, column) => BigInt((bits >> column) & 1))];
  });
  return { representation: 'V', variables, rows, linearity: [] };
}

async function compare(
  title: string,
  contenders: Contender[],
  problems: Problem[],
  settings: Settings,
): Promise<boolean> {
  const { folder, limit, runs, only } = settings;
  const read = (file: string): string => readFileSync(path.join(folder, file), 'utf8');
  printHead(`${title}, in seconds`, ['Problem', ...contenders.map(({ name }) => name), 'Times as fast']);
  let allAgree = true;
  for (const problem of chosen(problems, only)) {
    const polyhedron = problem.polyhedron();
    const cells: string[] = [];
    const times: { seconds: number; isBound: boolean }[] = [];
    let expected: string | undefined;
    for (const contender of contenders) {
      const command = contender.prepare(polyhedron, folder);
      const result =
        command && isInstalled(command.words[0])
          ? await measureOften(command, folder, limit, runs)
          : undefined;
      const answer = result?.outcome === 'done' ? contender.answer(read, polyhedron) : undefined;
      const differs = answer !== undefined && answer !== (expected ??= answer);
      cells.push(differs ? 'differs' : result ? timeOf(result) : '');
      if (result && result.outcome !== 'failed')
        times.push({ seconds: result.seconds, isBound: answer === undefined });
      allAgree &&= !differs && cells[0] !== 'failed';
    }
    const best = times
      .slice(1)
      .sort((a, b) => a.seconds - b.seconds)
      .at(0);
    const ratio =
      best && cells[0] !== 'failed' && !times[0].isBound
        ? `${best.isBound ? '> ' : ''}${figure(best.seconds / times[0].seconds)}`
        : '';
    printRow([problem.name, ...cells, ratio]);
  }
  return allAgree;
}
