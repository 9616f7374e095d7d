// The part of test/promises/ that needs the editor: what a key binding or another extension may call.
import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { assertStillListed } from '../promises/compare';
import released from '../promises/manifest.json';
import { cube, TRIANGLE } from '../samples';
import { openFile } from './editor';

type Result = { outputs: { text: string }[] } | undefined;

describe('the released commands', () => {
  let uri: vscode.Uri;
  before(async () => {
    uri = (await openFile('released.ine', cube(3) + TRIANGLE)).document.uri;
    await vscode.extensions.getExtension(`${released.publisher}.${released.name}`)!.activate();
  });

  it('are registered', async () => assertStillListed(await vscode.commands.getCommands(), released.commands));

  it('take a URI and arguments, ask for nothing that is given, and return the result', async () => {
    const uses: [string, object, RegExp][] = [
      ['computeSkeleton', { options: { arithmetic: 'float' } }, /^3 3 real$/m],
      ['computeIncidence', { relations: ['incidence'], json: true }, /"incidence"/],
      ['minimize', {}, /^3 3 rational$/m],
      ['project', { keep: [1] }, /^2 2 rational$/m],
      ['project', { eliminate: [1] }, /^2 2 rational$/m],
      ['volume', {}, /dimension 2/],
      ['optimize', { maximize: '7 -1 -1' }, /^7\n/],
      ['optimize', { minimize: '7 1 1' }, /^7\n/],
      ['verify', { block: 0, other: uri.toString() }, /^same\n/],
      ['export', { to: 'json' }, /"variables": 2/],
    ];
    for (const [name, given, expected] of uses) {
      const result = await vscode.commands.executeCommand<Result>(`polyhedra.${name}`, uri, {
        block: 1,
        ...given,
      });
      assert.match(result?.outputs[0].text ?? '', expected, name);
    }
  });
});
