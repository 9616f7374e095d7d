import type { ValueOf } from '../../parameters';
import { oneOf } from '../../value-types';

export const EXPORT_FORMATS = oneOf({
  normaliz: 'input for Normaliz (.in)',
  porta: 'input for PORTA (.ieq or .poi)',
  json: 'exact numbers as strings',
  latex: 'formulas for LaTeX (.tex)',
  off: 'a mesh, for solids in three dimensions',
});

export type ExportFormat = ValueOf<typeof EXPORT_FORMATS>;
