// Photographs the previews in a real editor, into out/screenshots/.
//   npm run screenshots -- [NAME…] [dark|light|contrast-dark|contrast-light…] [--readme]
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { Page } from 'playwright-core';
import { palette, webview } from './host/gestures';
import { ensureHost } from './host/install';
import { startWorkbench } from './host/workbench';
import { packVsix } from './vsix';

const root = path.resolve(__dirname, '..');
const OUTPUT = path.join(root, 'out/screenshots');
const FOR_README = 'cuboctahedron-dark.png';

const THEMES: Record<string, string> = {
  dark: 'Default Dark Modern',
  light: 'Default Light Modern',
  'contrast-dark': 'Default High Contrast',
  'contrast-light': 'Default High Contrast Light',
};

interface Sample {
  readonly file: string;
  readonly title: string;
  readonly rows: readonly (readonly (number | string)[])[];
  /** The row that the cursor is on, counted from 1. */
  readonly cursor: number;
}

const signs = [1, -1];
const boxRows = (size: number): number[][] =>
  Array.from({ length: 2 * size }, (_, row) => [
    1,
    ...Array.from({ length: size }, (_, column) => (column === row >> 1 ? -signs[row % 2] : 0)),
  ]);
const cornerRows = signs.flatMap((x) => signs.flatMap((y) => signs.map((z) => [2, -x, -y, -z])));
const table = (text: string): string[][] => text.split(', ').map((row) => row.split(' '));

const SAMPLES: Sample[] = [
  {
    file: 'polygon.ine',
    title: 'A polygon',
    rows: table('0 1 0, 0 0 1, 4 -1 0, 11 -2 -2, 5 1 -2, 5 0 -1'),
    cursor: 4,
  },
  { file: 'wedge.ine', title: 'An unbounded wedge', rows: table('-1 -1 3, -1 2 -1'), cursor: 1 },
  {
    file: 'cuboctahedron.ine',
    title: 'A cube with its corners cut off',
    rows: [...boxRows(3), ...cornerRows],
    cursor: 7,
  },
  {
    file: 'cone.ext',
    title: 'A cone',
    rows: table('0 2 0 3, 0 1 2 3, 0 -1 2 3, 0 -2 0 3, 0 -1 -2 3, 0 1 -2 3'),
    cursor: 2,
  },
  {
    file: 'flat-triangle.ext',
    title: 'A triangle in space',
    rows: table('1 1 0 0, 1 0 1 0, 1 0 0 1, 1 1/3 1/3 1/3'),
    cursor: 3,
  },
  { file: 'four-cube.ine', title: 'The cube in four dimensions', rows: boxRows(4), cursor: 3 },
  { file: 'half-line.ine', title: 'One variable', rows: table('-1 2, 1 1'), cursor: 1 },
  {
    file: 'trough.ine',
    title: 'It holds a line',
    rows: table('0 0 0 1, 1 0 1 1, 1 0 -1 1, 1 0 0 1'),
    cursor: 4,
  },
  {
    file: 'far-off.ext',
    title: 'Thin, and far from the origin',
    rows: table('1 1000000000000 0, 1 1000000000001 0, 1 1000000000000 1e-9'),
    cursor: 2,
  },
  { file: 'empty.ine', title: 'Three rows that clash', rows: table('-1 1 0, -1 0 1, 1 -1 -1'), cursor: 3 },
];

const LINES_BEFORE_ROWS = 4;

function textOf({ file, title, rows }: Sample): string {
  const width = Math.max(...rows.flat().map((entry) => String(entry).length));
  return [
    `* ${title}`,
    file.endsWith('.ine') ? 'H-representation' : 'V-representation',
    'begin',
    `${rows.length} ${rows[0].length} rational`,
    ...rows.map((row) => row.map((entry) => String(entry).padStart(width)).join(' ')),
    'end\n',
  ].join('\n');
}

async function photograph(page: Page, { file, cursor }: Sample, target: string): Promise<void> {
  await page.keyboard.press('Control+P');
  await page.keyboard.type(file);
  await page.locator('.quick-input-list .label-name', { hasText: file }).first().click();
  await page.locator('.editor-actions [aria-label^="Show picture"]').click();
  await webview(page).locator('body:not(.stale) #caption:not(:empty)').waitFor();
  await page.locator('.line-numbers', { hasText: new RegExp(`^${LINES_BEFORE_ROWS + cursor}$`) }).click();
  await page.keyboard.press('ArrowLeft');
  await page.mouse.move(0, 0);
  // Lenses and hints come after delays of the editor's own.
  await page.waitForTimeout(2000);
  await page.screenshot({ path: target });
  await page.keyboard.press('Control+K');
  await page.keyboard.press('Control+W');
}

async function main(words: string[]): Promise<void> {
  const nameOf = ({ file }: Sample): string => path.parse(file).name;
  const unknown = words.find(
    (word) => word !== '--readme' && !(word in THEMES) && !SAMPLES.map(nameOf).includes(word),
  );
  if (unknown) throw new Error(`"${unknown}" is neither a sample nor a theme.`);
  const [samples, themes] = [
    SAMPLES.filter((each) => words.includes(nameOf(each))),
    words.filter((word) => word in THEMES),
  ];
  const folder = path.join(mkdtempSync(path.join(tmpdir(), 'polyhedra-')), 'polyhedra');
  for (const each of [folder, OUTPUT]) mkdirSync(each, { recursive: true });
  for (const sample of SAMPLES) writeFileSync(path.join(folder, sample.file), textOf(sample));
  try {
    const vsix = packVsix(path.join(folder, '../polyhedra.vsix'));
    for (const theme of themes.length > 0 ? themes : ['dark', 'light']) {
      const settings = {
        'workbench.colorTheme': THEMES[theme],
        'workbench.activityBar.location': 'hidden',
        'editor.minimap.enabled': false,
        'breadcrumbs.enabled': false,
        'editor.occurrencesHighlight': 'off',
        'editor.guides.indentation': false,
        'polyhedra.preview.timeBudget': 30,
      };
      const workbench = await startWorkbench({
        host: ensureHost(),
        vsix,
        settings,
        viewport: { width: 1400, height: 720 },
        deviceScaleFactor: 1.25,
      });
      try {
        await workbench.open(folder);
        await palette(workbench.page, 'View: Close Primary Side Bar');
        for (const sample of samples.length > 0 ? samples : SAMPLES) {
          await photograph(workbench.page, sample, path.join(OUTPUT, `${nameOf(sample)}-${theme}.png`));
        }
      } finally {
        await workbench.close();
      }
    }
  } finally {
    rmSync(path.dirname(folder), { recursive: true, force: true });
  }
  if (words.includes('--readme'))
    copyFileSync(path.join(OUTPUT, FOR_README), path.join(root, 'docs/images/screenshot.png'));
}

main(process.argv.slice(2)).catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
});
