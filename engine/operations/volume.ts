import { relativeVolume } from '../geometry/volume/relative';
import { volume as findVolume, type Volume } from '../geometry/volume/volume';
import { formatDecimal } from '../linear/decimal';
import { approximateRoot, formatRoot, type Root } from '../linear/root';
import { SWITCH } from '../value-types';
import { counted } from '../words';
import { operation } from './operation';
import { brief, type Result } from './result';

export const VOLUME_PARAMETERS = {
  relative: { type: SWITCH, help: 'measure a flat set in its own affine hull' },
};

export const volume = operation({
  help: 'the exact volume',
  sources: [1, 1],
  engine: 'exact',
  parameters: VOLUME_PARAMETERS,
  commands: {
    volume: { title: 'Compute volume', progress: 'Computing the volume of', suffix: '-volume' },
    relativeVolume: {
      title: 'Compute volume in its own dimension',
      progress: 'Computing the volume of',
      suffix: '-volume',
      request: () => ({ parameters: { relative: true } }),
    },
  },
  keywords: { volume: { title: 'Compute volume' } },
  async run(context, { relative }) {
    const { polyhedron, options } = context.load();
    const { variables } = polyhedron;
    if (relative) {
      const found = await relativeVolume(polyhedron, options, context.run);
      const where = found.kind === 'flat' ? ', and measured in its own affine hull' : '';
      return volumeResult(found.relative, extentOf(found, variables) + where);
    }
    const found = await findVolume(polyhedron, options, context.run);
    return volumeResult(found.value && { factor: found.value, radicand: 1n }, extentOf(found, variables));
  },
});

/** Always three lines: the exact value, a decimal, the dimension. */
function volumeResult(value: Root | undefined, extent: string): Result {
  if (!value) return { lines: ['unbounded', 'Infinity', extent], summary: extent };
  const [exact, decimal] = [formatRoot(value), formatDecimal(approximateRoot(value))];
  const lines = [value.radicand === 1n ? [value.factor] : exact, decimal, extent];
  return { lines, summary: `volume ${brief(exact, decimal)} · ${extent}` };
}

function extentOf({ kind, dimension, bounded }: Volume, variables: number): string {
  const flat = `flat in ${counted(variables, 'variable')}${bounded ? '' : ', and unbounded'}`;
  return `dimension ${dimension}${kind === 'solid' ? '' : `: the set is ${kind === 'flat' ? flat : kind}`}`;
}
