import { hull as findHull } from '../geometry/combine';
import { combining } from './combining';
import { operation } from './operation';

export const hull = operation({
  ...combining(findHull, 'closed convex hull'),
  help: 'the convex hull of several sets',
  commands: {
    hull: { title: 'Convex hull with other files…', progress: 'Taking the hull of', suffix: '-hull' },
  },
});
