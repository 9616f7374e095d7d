import assert from 'node:assert/strict';
import { negated, primitive } from '../../engine/linear/integers';
import { formatRational, rational } from '../../engine/linear/rational';
import { parse } from '../../engine/format/parse';
import { type SideFileKind } from '../../engine/geometry/incidence/set-family';
import { write } from '../../engine/format/write';
import { generate } from '../../engine/generate/generate';
import type { Polyhedron } from '../../engine/polyhedron/polyhedron';
import { inForm, isSameSet, randomIntegers, randomPolytope, without } from '../engine/geometry/samples';
import { needs, runPeer } from './peers';
import { convert, minimize, optimize, sideFile, volume } from '../engine/runs';

/** Degenerate and generic, in 2 to 5 variables. */
const polytopes = (representation: 'H' | 'V') =>
  Array.from({ length: 12 }, (_, seed) =>
    randomPolytope(representation, 2 + (seed % 4), 14, [1, 4, 10 ** 6][seed % 3], seed + 1),
  );

const lastBlock = (text: string) => parse(text, { fileName: 'answer.ine' }).blocks.at(-1)!.polyhedron!;
const keysOf = ({ rows }: Polyhedron) => rows.map((row) => primitive(row).join());
const nameOf = ({ representation }: Polyhedron) => (representation === 'H' ? 'input.ine' : 'input.ext');

describe('minimize beside redund', () => {
  needs('redund');

  it('keeps the same rows', async () => {
    for (const input of [...polytopes('H'), ...polytopes('V')]) {
      const theirs = lastBlock(runPeer('redund', nameOf(input), write(input)).stdout);
      assert.deepEqual(keysOf((await minimize(input)).polyhedron).sort(), keysOf(theirs).sort());
    }
  });
});

describe('minimize beside redcheck_gmp', () => {
  needs('redcheck_gmp');

  it('finds as many rows and equations, hidden ones too', async () => {
    const flattened = polytopes('H').map((input) => {
      const [first, second] = input.rows.map((row) => row.with(0, 0n));
      return {
        ...input,
        rows: [...input.rows, first, second, negated(first.map((entry, at) => entry + second[at]))],
      };
    });
    const widened = polytopes('V').map((input) => {
      const [first, second] = input.rows.map((row) => row.with(0, 0n));
      return { ...input, rows: [...input.rows, first, second, negated(first)] };
    });
    for (const input of [...polytopes('H'), ...flattened, ...widened]) {
      const theirs = lastBlock(runPeer('redcheck_gmp', nameOf(input), write(input)).stdout);
      const { polyhedron: ours } = await minimize(input);
      assert.ok(await isSameSet(ours, theirs));
      assert.equal(ours.linearity.length, theirs.linearity.length);
      assert.equal(ours.rows.length, theirs.rows.length);
    }
  });
});

describe('volume beside lrs', () => {
  needs('lrs');

  it('is the same fraction', async () => {
    for (const input of [...polytopes('V'), generate({ family: 'cyclic', size: 12, dimension: 6 })]) {
      const { stdout } = runPeer('lrs', 'input.ext', `${write(input)}volume\n`);
      assert.equal(formatRational((await volume(input)).value!), /\*Volume= ?(\S+)/.exec(stdout)?.[1]);
    }
  });
});

describe('volume beside Normaliz', () => {
  needs('normaliz');

  it('is its normalised volume over the factorial of the dimension', async () => {
    for (const input of [
      ...polytopes('H'),
      await inForm('H', generate({ family: 'cut-polytope', size: 5 })),
    ]) {
      const rows = input.rows.map((row) => [...row.slice(1), row[0]].join(' '));
      const text = [
        `amb_space ${input.variables + 1}`,
        `inequalities ${rows.length}`,
        ...rows,
        'grading',
        `unit_vector ${input.variables + 1}`,
        'Volume',
        '',
      ];
      const { files } = runPeer('normaliz', 'input.in', text.join('\n'), ['-x=1']);
      const [, numerator, denominator = '1'] = /volume \(lattice normalized\) = (\d+)(?:\/(\d+))?/.exec(
        files.out,
      )!;
      const factorial = input.rows[0].reduce((product, _, index) => product * BigInt(index || 1), 1n);
      assert.deepEqual(
        (await volume(input)).value,
        rational(BigInt(numerator), BigInt(denominator) * factorial),
      );
    }
  });
});

describe('scdd_gmp', () => {
  needs('scdd_gmp');

  it('finds the same optima, and the same unbounded and empty programs', async () => {
    const random = randomIntegers(7);
    const kinds = new Set<string>();
    for (const solid of polytopes('H')) {
      const open = without(solid, [...solid.rows.keys()].slice(solid.variables + 1));
      const cut = { ...solid, rows: [...solid.rows, negated(solid.rows[0]), negated(solid.rows[1])] };
      for (const input of [solid, open, cut]) {
        const cost = input.rows[0].map(() => BigInt(random(9)));
        const sense = random(5) > 0 ? 'maximize' : 'minimize';
        const report = runPeer('scdd_gmp', 'input.ine', `${write(input)}${sense}\n${cost.join(' ')}\n`).files
          .lps;
        const ours = await optimize(input, { sense, coefficients: cost.map((entry) => rational(entry)) });
        kinds.add(ours.kind);
        if (ours.kind === 'optimal')
          assert.equal(formatRational(ours.value), /optimal_value : +(\S+)/.exec(report)?.[1]);
        else assert.match(report, ours.kind === 'empty' ? /LP is inconsistent/ : /LP is dual inconsistent/);
      }
    }
    assert.equal(kinds.size, 3);
  });

  /** The sets of a side file, each under the name of its row, as names. */
  function named(text: string, ofSets: string[], ofMembers: string[]) {
    const [title, , head, ...lines] = text.slice(0, text.indexOf('\nend')).split('\n');
    const sets = lines.map((line, index) => {
      const [, count, members] = /^ \d+ (-?\d+) : (.*)$/.exec(line)!;
      const names = members
        .split(' ')
        .filter(Boolean)
        .map((member) => ofMembers[Number(member) - 1]);
      return `${ofSets[index]} ${count}: ${names.sort().join(' ')}`;
    });
    return [title, head, ...sets.sort()];
  }

  it('writes the same side files, but for the order of the output', async () => {
    const unbounded = polytopes('H').map((solid) =>
      without(solid, [...solid.rows.keys()].slice(solid.variables + 3)),
    );
    for (const solid of [
      ...polytopes('H'),
      ...polytopes('V'),
      ...unbounded,
      generate({ family: 'cut-polytope', size: 6 }),
    ]) {
      // Of equal rows, cddlib may keep any.
      const input = without(
        solid,
        [...solid.rows.keys()].filter((row) => keysOf(solid).indexOf(keysOf(solid)[row]) < row),
      );
      const conversion = await convert(input);
      if (conversion.linearityCount > 0) continue;
      const { files } = runPeer('scdd_gmp', nameOf(input), write(input));
      const isH = input.representation === 'H';
      const inputs = [...input.rows, 0].map((_, row) => `${row}`);
      for (const kind of ['ecd', 'icd', 'ead', 'iad'] as SideFileKind[]) {
        const read = (text: string, output: Polyhedron) => {
          const [generators, inequalities] = isH ? [keysOf(output), inputs] : [inputs, keysOf(output)];
          const [own, other] = kind.startsWith('e') ? [generators, inequalities] : [inequalities, generators];
          return named(text, own, kind.endsWith('ad') ? own : other);
        };
        const ours = [...(await sideFile(kind, input, conversion))].join('');
        assert.deepEqual(
          read(ours, conversion.toPolyhedron()),
          read(files[kind], lastBlock(files[isH ? 'ext' : 'ine'])),
        );
      }
    }
  });
});
