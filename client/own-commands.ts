export interface OwnCommand {
  readonly title: string;
  /** A codicon, for a button in the editor's title bar. */
  readonly icon?: string;
  /** What the palette needs in sight to offer it. */
  readonly needs?: 'file' | 'picture';
}

/** The commands that the client has beside those of the operations. The build writes both into package.json. */
export const OWN_COMMANDS: Readonly<Record<string, OwnCommand>> = {
  'polyhedra.computeSkeletonWithOptions': { title: 'Compute skeleton with options…', needs: 'file' },
  'polyhedra.pasteAsPolyhedron': { title: 'Paste as polyhedron' },
  'polyhedra.showLog': { title: 'Show statistics and log' },
  'polyhedra.showPicture': { title: 'Show picture', icon: 'open-preview', needs: 'file' },
  'polyhedra.peekResult': { title: 'Peek at the result', needs: 'file' },
  'polyhedra.savePictureAsPng': { title: 'Save picture as PNG…', needs: 'picture' },
  'polyhedra.savePictureAsSvg': { title: 'Save picture as SVG…', needs: 'picture' },
};
