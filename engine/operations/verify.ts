import { formula } from '../format/formula';
import { verify as compareSets } from '../geometry/verify';
import { operation } from './operation';
import { rowNumbers, tuple } from './result';

export const verify = operation({
  help: 'whether two files describe the same set',
  sources: [2, 2],
  engine: 'exact',
  commands: { verify: { title: 'Verify against another file…', progress: 'Verifying', suffix: '-verdict' } },
  async run(context) {
    const [first, second] = context.sources.map((source) => context.load(source));
    const verdict = await compareSets(first.polyhedron, second.polyhedron, context.options, context.run);
    if (verdict.same) return { lines: ['same'], summary: 'the same set', differs: false };
    const files = { first, second };
    const named = (which: keyof typeof files): string =>
      `the ${which} file, ${JSON.stringify(files[which].source.name)}`;
    const outside = verdict.inside === 'first' ? 'second' : 'first';
    const row = verdict.row === undefined ? '' : ` (row ${rowNumbers([verdict.row], files[outside].block)})`;
    const lines = [
      'different',
      `witness: the point ${tuple(verdict.point)}`,
      `inside: ${named(verdict.inside)}`,
      `outside: ${named(outside)}, where ${formula(verdict.inequality, 'H', false)}${row}`,
    ];
    return { lines, summary: 'different sets', differs: true };
  },
});
