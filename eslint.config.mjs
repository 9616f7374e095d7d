import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

/** Imports point down: each layer names what it must not know. */
function layer(files, forbidden) {
  const patterns = [{ regex: forbidden.join('|'), message: 'Imports point down: see docs/architecture.md.' }];
  return { files, rules: { 'no-restricted-imports': ['error', { patterns }] } };
}
const editor = ['^vscode', '/client/', '/server/'];
const files = ['/format/', '/analysis/', '/tasks/', '/jobs/', '/cli/'];

export default defineConfig(
  {
    ignores: [
      'dist',
      'out',
      '.editor-host*',
      '.vscode-test',
      '**/*.embedded.js',
      'engine/ddm/kernel-binary.js',
    ],
  },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    files: ['{bench,client,engine,scripts,server}/**/*.ts'],
    ignores: ['engine/ddm/kernel/**'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  // AssemblyScript has 64-bit literals.
  { files: ['engine/ddm/kernel/**'], rules: { 'no-loss-of-precision': 'off' } },
  { files: ['**/*.mjs'], languageOptions: { globals: { console: 'readonly', process: 'readonly' } } },
  layer(['client/**'], ['/server/(?!protocol$)']),
  layer(['server/**'], ['^vscode$', '^vscode-languageclient', '/client/']),
  layer(['engine/**'], editor),
  layer(['engine/polyhedron/**'], [...editor, ...files]),
  layer(['engine/ddm/**'], [...editor, ...files, '/polyhedron/']),
  layer(['engine/exact/**'], [...editor, ...files, '/polyhedron/', '/ddm/']),
);
