import type { ValueOf } from '../parameters';
import { oneOf } from '../value-types';

export const EXPORT_FORMATS = oneOf({
  normaliz: 'input for Normaliz (.in)',
  porta: 'input for PORTA (.ieq or .poi)',
  json: 'exact numbers as strings',
  latex: 'formulas for LaTeX (.tex)',
  off: 'a mesh, for solids in three dimensions',
});
export const IMPORT_FORMATS = oneOf({ normaliz: 'Normaliz', porta: 'PORTA' });

export type ExportFormat = ValueOf<typeof EXPORT_FORMATS>;
export type ImportFormat = ValueOf<typeof IMPORT_FORMATS>;

export function formatOf(text: string, name: string): ImportFormat | undefined {
  if (/\bamb_space\b/.test(text)) return 'normaliz';
  if (/^[ \t]*DIM\s*=/m.test(text) || /\.(ieq|poi)$/i.test(name)) return 'porta';
  // Normaliz's old layout has numbers first, and then their type.
  return /\.in$/i.test(name) ||
    /^\s*\d[\d\s./+-]*\s(cone|polytope|integral_|normaliz|in(equal|hom_)|equations)/.test(text)
    ? 'normaliz'
    : undefined;
}
