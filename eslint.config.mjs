import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';
import { importsPointDown } from './scripts/layers-rule.mjs';

// The layers, lowest first: a file may import only from its own layer and from those listed before it.
// A layer is the files directly in one folder, or an entry point that gathers the folders beside it.
// Keep a folder next to its subfolders, so that the whole of it is above or below any other.
const MATHEMATICS = [
  'engine/linear',
  'engine/doubles',
  'engine/lp',
  'engine/conditioning',
  'engine/ddm/kernel',
  'engine/ddm',
  'engine/symmetry/groups',
  'engine/symmetry/tableau',
  'engine/symmetry/finding',
  'engine/symmetry/decomposition',
  'engine/symmetry/rows',
  'engine/symmetry',
  'engine/strategy',
  'engine/cloud/kernel',
  'engine/cloud',
  'engine/polyhedron',
  'engine/geometry',
  'engine/geometry/incidence',
  'engine/geometry/orbits',
  'engine/geometry/projection',
  'engine/geometry/volume',
  'engine/geometry/faces',
  'engine/geometry/diagrams',
];
const LAYERS = [
  'engine',
  ...MATHEMATICS,
  'engine/format',
  'engine/generate',
  'engine/exchange/text',
  'engine/exchange/tables',
  'engine/exchange/tools',
  'engine/exchange/typed',
  'engine/exchange/models',
  'engine/exchange/panda',
  'engine/exchange/normaliz',
  'engine/exchange/export',
  'engine/exchange',
  'engine/analysis',
  'engine/host',
  'engine/host/jobs',
  'engine/host/mplrs',
  'engine/operations',
  'engine/preview',
  'engine/table',
  'engine/background',
  'engine/library',
  'engine/index.ts',
  'engine/cli',
  'server',
  'server/commands',
  'server/preview',
  'server/table',
  'server/features',
  'server/protocol.ts',
  'server/main.ts',
  'client',
  'client/commands',
  'client/preview',
  'client/preview/webview',
  'client/table',
  'client/table/webview',
  'client/connect.ts',
  'client/main.ts',
];

/** What the order of the layers would allow, but these files must not know. The last match of a file counts. */
function forbid(files, ...patterns) {
  return { files, rules: { 'no-restricted-imports': ['error', { patterns }] } };
}
const EDITOR = { regex: '^vscode', message: 'The engine knows neither VS Code nor LSP.' };
const FILES = { regex: '^(node:)?(fs|path)(/|$)', message: 'The mathematics knows nothing of files.' };
const VS_CODE = { regex: '^vscode$|^vscode-languageclient', message: 'The server serves any editor.' };
const COMMAND_LINE = { regex: '/engine/cli(/|$)', message: 'The editor does not use the command line.' };
const SERVER = { regex: '/server/(?!protocol$)', message: "The client knows only the server's protocol." };

export default defineConfig(
  {
    ignores: ['dist', 'out', '.editor-host*', '.vscode-test', '**/*.embedded.js', '**/kernel-binary.js'],
  },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    files: ['{bench,client,engine,scripts,server}/**/*.ts'],
    ignores: ['engine/*/kernel/**'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  // AssemblyScript has 64-bit literals, and an enum is its way to a table of constants.
  {
    files: ['engine/*/kernel/**'],
    rules: { 'no-loss-of-precision': 'off', '@typescript-eslint/no-duplicate-enum-values': 'off' },
  },
  { files: ['**/*.mjs'], languageOptions: { globals: { console: 'readonly', process: 'readonly' } } },
  {
    files: ['{client,engine,server}/**/*.ts'],
    plugins: { layers: { rules: { 'imports-point-down': importsPointDown } } },
    rules: { 'layers/imports-point-down': ['error', ...LAYERS] },
  },
  forbid(['client/**'], SERVER, COMMAND_LINE),
  forbid(['server/**'], VS_CODE, COMMAND_LINE),
  forbid(['engine/**'], EDITOR),
  forbid(
    MATHEMATICS.map((layer) => `${layer}/**`),
    EDITOR,
    FILES,
  ),
);
