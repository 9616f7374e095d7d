import { volume as findVolume } from '../geometry/volume/volume';
import { formatDecimal } from '../linear/decimal';
import { formatRational } from '../linear/rational';
import { counted } from '../words';
import { operation } from './operation';
import { brief } from './result';

export const volume = operation({
  help: 'the exact volume',
  sources: [1, 1],
  engine: 'exact',
  commands: { volume: { title: 'Compute volume', progress: 'Computing the volume of', suffix: '-volume' } },
  keywords: { volume: { title: 'Compute volume' } },
  /** Always three lines: the exact value, a decimal, the dimension. */
  async run(context) {
    const { polyhedron, options } = context.load();
    const { kind, value, dimension, bounded } = await findVolume(polyhedron, options, context.run);
    const [exact, decimal] = value
      ? [formatRational(value), formatDecimal(value)]
      : ['unbounded', 'Infinity'];
    const flat = `flat in ${counted(polyhedron.variables, 'variable')}${bounded ? '' : ', and unbounded'}`;
    const extent = `dimension ${dimension}${kind === 'solid' ? '' : `: the set is ${kind === 'flat' ? flat : kind}`}`;
    const summary = value ? `volume ${brief(exact, decimal)} · ${extent}` : extent;
    return { lines: [value ? [value] : exact, decimal, extent], summary };
  },
});
