/** The picture's colours, spelt out so that a saved file keeps them. */
export interface Palette {
  readonly background: string;
  readonly foreground: string;
  readonly font: string;
  /** Axes, boundaries and their text. */
  readonly muted: string;
  readonly gridOpacity: number;
  readonly surface: string;
  /** Edges, vertices and arrows. */
  readonly edge: string;
  /** The cursor's row. */
  readonly light: string;
  /** The inside of its facet. */
  readonly glow: string;
  /** The share of a facet's colour that it keeps in the shade. */
  readonly shade: number;
}

const DARK = {
  muted: '#9aa3ad',
  surface: '#3f8fe0',
  edge: '#cfe6ff',
  light: '#ffb02e',
  glow: '#ffb02e',
  shade: 0.32,
  gridOpacity: 0.14,
};
const LIGHT = {
  muted: '#68717b',
  surface: '#8cc2fa',
  edge: '#0f4a8a',
  light: '#f07800',
  glow: '#ffc46b',
  shade: 0.6,
  gridOpacity: 0.16,
};
const CONTRAST_DARK = {
  muted: '#ffffff',
  surface: '#1f6fc4',
  edge: '#ffffff',
  light: '#ffb02e',
  glow: '#ffb02e',
  shade: 0.32,
  gridOpacity: 0.25,
};
const CONTRAST_LIGHT = {
  muted: '#000000',
  surface: '#9ccbfb',
  edge: '#000000',
  light: '#d24a00',
  glow: '#ffc46b',
  shade: 0.6,
  gridOpacity: 0.2,
};

export function readPalette(): Palette {
  const { backgroundColor, color, fontFamily } = getComputedStyle(document.body);
  const colours = {
    'vscode-light': LIGHT,
    'vscode-high-contrast': CONTRAST_DARK,
    'vscode-high-contrast-light': CONTRAST_LIGHT,
  }[document.body.dataset.vscodeThemeKind ?? ''];
  return { background: backgroundColor, foreground: color, font: fontFamily, ...(colours ?? DARK) };
}

/** VS Code changes a webview's theme by rewriting variables on its root. */
export function onThemeChange(listener: () => void): void {
  const observer = new MutationObserver(listener);
  observer.observe(document.documentElement, { attributeFilter: ['style'] });
  observer.observe(document.body, { attributeFilter: ['data-vscode-theme-kind'] });
}
