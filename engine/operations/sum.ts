import { minkowskiSum } from '../geometry/combine';
import { combining } from './combining';
import { operation } from './operation';

export const sum = operation({
  ...combining(minkowskiSum, 'Minkowski sum'),
  help: 'the Minkowski sum of several sets',
  commands: { sum: { title: 'Minkowski sum with other files…', progress: 'Adding to', suffix: '-sum' } },
});
