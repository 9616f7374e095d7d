// What must hold between the tables, and between them and what is written elsewhere.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { buildSync } from 'esbuild';
import { COMMANDS, flagsOf } from '../../../engine/cli/grammar';
import { KEYWORDS } from '../../../engine/format/keywords';
import { editorCommands, OPERATIONS } from '../../../engine/operations/table';
import { READ_OPTIONS } from '../../../engine/exchange/read-options';
import { MPLRS_OPTIONS, TASK_OPTIONS } from '../../../engine/options';
import { updatedManifest } from '../../../scripts/build-manifest';
import { ROOT } from '../cli/run-cli';

const textOf = (file: string) => readFileSync(path.join(ROOT, file), 'utf8').replaceAll('\r\n', '\n');
const options = Object.entries({ ...TASK_OPTIONS, ...READ_OPTIONS, ...MPLRS_OPTIONS });

describe('the tables of operations and options', () => {
  it('are what package.json says', () => {
    assert.equal(updatedManifest(textOf('package.json')), textOf('package.json'));
  });

  it("replace a stale setting and command in package.json, and keep the editor's own settings", () => {
    const manifest = JSON.parse(textOf('package.json'));
    const { commands, configuration } = manifest.contributes;
    commands.splice(0, 1, { command: 'polyhedra.gone' });
    configuration.properties['polyhedra.gone'] = configuration.properties['polyhedra.order'];
    configuration.properties['polyhedra.seed'].default = 7;
    const updated = updatedManifest(JSON.stringify(manifest));
    assert.equal(updated, textOf('package.json'));
    assert.match(updated, /"polyhedra\.preview\.enabled"/);
  });

  it('give each option a possible default, and conditions that can be met', () => {
    for (const [name, option] of options) {
      assert.ok(option.default === undefined || option.type.holds(option.default), name);
      for (const [other, value] of [option.needs, option.shownWith].filter(Boolean))
        assert.ok(TASK_OPTIONS[other].type.holds(value), name);
    }
  });

  it('answer each question after "end" by exactly one operation, with a command of its own', () => {
    const answered = Object.values(OPERATIONS).flatMap(({ keywords = {}, commands = {} }) =>
      Object.entries(keywords).map(([name, { command = Object.keys(commands)[0] }]) => {
        assert.ok(commands[command], name);
        return name;
      }),
    );
    const questions = KEYWORDS.filter(({ role }) => role === 'question').map(({ name }) => name);
    assert.deepEqual(answered.sort(), questions.sort());
  });

  it('spell no two flags of a command alike, and agree across commands on which take a value', () => {
    const takesValue = new Map();
    for (const [name, command] of Object.entries(COMMANDS)) {
      const flags = flagsOf(command);
      assert.equal(new Set(flags.map(({ flag }) => flag)).size, flags.length, name);
      for (const { flag, type } of flags) {
        assert.equal(takesValue.get(flag) ?? 'read' in type, 'read' in type, `${name} --${flag}`);
        takesValue.set(flag, 'read' in type);
      }
    }
  });

  it('name no parameter like an argument that every editor command takes', () => {
    for (const { id, operation } of editorCommands()) {
      for (const name of ['block', 'line', 'text', 'options', 'other'])
        assert.ok(!OPERATIONS[operation].parameters?.[name], `${id}: ${name}`);
    }
  });

  it('are all in the manual', () => {
    const [commandLine, editor] = ['command-line', 'editor'].map((page) => textOf(`docs/${page}.md`));
    const flags =
      commandLine + ['clusters', 'operations', 'symmetry'].map((page) => textOf(`docs/${page}.md`));
    for (const [name, command] of Object.entries(COMMANDS)) {
      assert.ok(commandLine.includes(`\`${name}`), name);
      for (const { flag } of flagsOf(command)) assert.ok(flags.includes(`--${flag}`), `--${flag}`);
    }
    for (const { id } of editorCommands()) assert.ok(editor.includes(`\`${id.split('.')[1]}\``), id);
  });

  it("keep the engine's mathematics out of the client", () => {
    const { metafile } = buildSync({
      absWorkingDir: ROOT,
      entryPoints: ['client/main.ts', 'client/connect.ts'],
      outdir: 'unwritten',
      packages: 'external',
      platform: 'node',
      bundle: true,
      write: false,
      metafile: true,
    });
    const heavy = /^engine\/(ddm|lp|strategy|geometry|generate)\/|^engine\/operations\/table/;
    assert.deepEqual(
      Object.keys(metafile.inputs).filter((file) => heavy.test(file)),
      [],
    );
  });
});
