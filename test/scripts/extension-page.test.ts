import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import manifest from '../../package.json';
import { extensionPage } from '../../scripts/extension-page';

describe("the extension's page", () => {
  const media = path.resolve(__dirname, '../../media');
  const source = readFileSync(path.join(media, 'page.md'), 'utf8');

  it('has its pictures inside it, and is for someone who has installed the extension', () => {
    assert.match(extensionPage(source, media), /!\[.+\]\(data:image\/png;base64,iVBOR/);
    assert.doesNotMatch(source, /npm (start|test|run)/);
  });

  it('names only commands that exist', () => {
    const titles = manifest.contributes.commands.map(({ title }) => title);
    const named = [...source.matchAll(/\*\*Polyhedra: (.+?)\*\*/g)].map(([, title]) => title);
    assert.ok(named.length > 0);
    assert.deepEqual(
      named.filter((title) => !titles.includes(title)),
      [],
    );
  });

  it('may link to its headings and to the web, and to nothing else', () => {
    const links = '## Start here\n[a](#start-here) [b](https://example.org)';
    assert.equal(extensionPage(links, media), links);
    for (const text of [
      '[a](docs/editor.md)',
      '[a](#none)',
      '[![a](icon.png)](LICENSE)',
      '![a](icon.svg)',
      '<img src="icon.png">',
      '[a]: editor.md',
    ])
      assert.throws(() => extensionPage(text, media), /cannot have/, text);
    assert.throws(() => extensionPage('![a](none.png)', media), /none\.png/);
  });
});
