import { formula } from '../format/formula';
import { verify as compareSets } from '../geometry/verify';
import { nameList } from '../polyhedron/names';
import { operation } from './operation';
import { rowNumbers, tupleLine } from './result';

const CONTAINMENT = {
  first: 'the first set lies in the second',
  second: 'the second set lies in the first',
  neither: 'neither set lies in the other',
  unknown:
    'not settled in the time given to it. Compute the inequalities of the V-description, and verify with those.',
};

export const verify = operation({
  help: 'whether two files describe the same set',
  sources: [2, 2],
  engine: 'exact',
  commands: { verify: { title: 'Verify against another file…', progress: 'Verifying', suffix: '-verdict' } },
  async run(context) {
    const [first, second] = context.sources.map((source) => context.load(source));
    const verdict = await compareSets(first.polyhedron, second.polyhedron, context.options, context.run);
    const [ours, theirs] = [first, second].map(({ polyhedron }) => nameList(polyhedron.names ?? []));
    const caution = `The variables differ, so the columns are compared by position: (${ours}) with (${theirs}).`;
    const cautions = verdict.namesDiffer ? [caution] : [];
    for (const message of cautions)
      context.note(second.source, {
        code: 'bad-names',
        severity: 'warning',
        message,
        range: second.block.sizeRange,
      });
    if (verdict.same) {
      const summary = `the same set${verdict.namesDiffer ? ', but for the names of its variables' : ''}`;
      return { lines: ['same', ...cautions], summary, differs: false };
    }
    const names = first.polyhedron.names ?? second.polyhedron.names;
    const files = { first, second };
    const named = (which: keyof typeof files): string =>
      `the ${which} file, ${JSON.stringify(files[which].source.name)}`;
    const outside = verdict.inside === 'first' ? 'second' : 'first';
    const row = verdict.row === undefined ? '' : ` (row ${rowNumbers([verdict.row], files[outside].block)})`;
    const lines = [
      'different',
      tupleLine('witness: the point ', verdict.point, { names }),
      `inside: ${named(verdict.inside)}`,
      `outside: ${named(outside)}, where ${formula(verdict.inequality, 'H', false, names)}${row}`,
      `containment: ${CONTAINMENT[verdict.subset]}`,
      ...cautions,
    ];
    return { lines, summary: 'different sets', differs: true };
  },
});
