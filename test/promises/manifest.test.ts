import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import path from 'node:path';
import manifest from '../../package.json';
import { ROOT } from '../engine/cli/run-cli';
import { assertKept, assertStillListed } from './compare';
import released from './manifest.json';

const { commands, configuration, grammars, languages } = manifest.contributes;
const settings = Object.assign({}, ...[configuration].flat().map(({ properties }) => properties));

/** A schema may come to allow more, but never less. */
function assertAllows(schema, old) {
  assertStillListed([schema.type].flat(), [old.type]);
  if (old.enum) assertStillListed(schema.enum, old.enum);
  else assert.equal(schema.enum, undefined);
  for (const [bound, sign] of Object.entries({
    minimum: -1,
    exclusiveMinimum: -1,
    maximum: 1,
    exclusiveMaximum: 1,
  })) {
    if (bound in schema) assert.ok(sign * schema[bound] >= sign * old[bound], `The ${bound} allows less.`);
  }
  if (old.items) assertAllows(schema.items, old.items);
}

describe('the released package.json', () => {
  it('keeps its name and its programs', () => {
    assertKept(manifest, { name: released.name, publisher: released.publisher, bin: released.bin });
    for (const program of Object.values(released.bin)) assert.ok(existsSync(path.join(ROOT, program)));
    assert.equal(require.resolve('vscode-polyhedra/package.json'), path.join(ROOT, 'package.json'));
  });

  it('keeps its language and its grammar', () => {
    assertStillListed(languages.find(({ id }) => id === 'polyhedra')!.extensions, ['.ine', '.ext']);
    const grammar = grammars.find(({ language }) => language === 'polyhedra');
    assertKept(grammar, { scopeName: 'source.polyhedra', path: './syntaxes/polyhedra.tmLanguage.json' });
  });

  it('keeps its commands', () =>
    assertStillListed(
      commands.map(({ command }) => command),
      released.commands,
    ));

  for (const [name, old] of Object.entries(released.settings)) {
    it(`keeps the setting ${name}`, () => {
      assertKept(settings[name], { default: old.default, scope: old.scope });
      assertAllows(settings[name], old);
    });
  }
});
