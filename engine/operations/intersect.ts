import { intersection } from '../geometry/combine';
import { combining } from './combining';
import { operation } from './operation';

export const intersect = operation({
  ...combining(intersection, 'intersection'),
  help: 'the intersection of several sets',
  commands: {
    intersect: { title: 'Intersect with other files…', progress: 'Intersecting', suffix: '-intersection' },
  },
});
