import type { MenuGroup } from '../server/protocol';

export interface OwnCommand {
  readonly title: string;
  /** A codicon, for a button in the editor's title bar. */
  readonly icon?: string;
  /** What the palette needs in sight to offer it. Without this, it never does. */
  readonly inPalette?: 'always' | 'file' | 'picture';
  /** Where "More…" lists it. */
  readonly group?: MenuGroup;
  readonly description?: string;
  /** The condition under which the explorer's menu offers it. */
  readonly inExplorer?: string;
}

/** The commands that the client has beside those of the operations. The build writes both into package.json. */
export const OWN_COMMANDS: Readonly<Record<string, OwnCommand>> = {
  'polyhedra.more': { title: 'More…', inPalette: 'always' },
  'polyhedra.computeSkeletonWithOptions': { title: 'Compute skeleton with options…', group: 'convert' },
  'polyhedra.pasteAsPolyhedron': {
    title: 'Paste as polyhedron',
    group: 'new',
    description: 'from the clipboard',
  },
  'polyhedra.showPicture': {
    title: 'Show picture',
    icon: 'open-preview',
    inPalette: 'file',
    group: 'view',
    description: 'the set, or its projection, in 2 or 3 dimensions',
  },
  'polyhedra.showTable': {
    title: 'Show as table',
    icon: 'table',
    inPalette: 'file',
    group: 'view',
    description: 'the rows as formulas or points, to sort, filter and copy',
    inExplorer: 'resourceLangId == polyhedra',
  },
  'polyhedra.peekResult': { title: 'Peek at the result', group: 'view' },
  'polyhedra.showLog': { title: 'Show statistics and log', group: 'view' },
  'polyhedra.savePictureAsPng': { title: 'Save picture as PNG…', inPalette: 'picture' },
  'polyhedra.savePictureAsSvg': { title: 'Save picture as SVG…', inPalette: 'picture' },
};
