import assert from 'node:assert/strict';
import path from 'node:path';
import { ESLint } from 'eslint';

describe('the layers that ESLint holds', () => {
  const eslint = new ESLint({
    cwd: path.resolve(__dirname, '..'),
    // The rules about imports need no types, and so the files need not exist.
    overrideConfig: { languageOptions: { parserOptions: { projectService: false } } },
    ruleFilter: ({ ruleId }) => ruleId.startsWith('layers/') || ruleId === 'no-restricted-imports',
  });
  function check(filePath: string, code: string, expected?: RegExp) {
    it(`${expected ? 'refuse' : 'allow'} ${code} in ${filePath}`, async () => {
      const [{ messages }] = await eslint.lintText(code, { filePath });
      assert.match(messages.map(({ message }) => message).join('\n'), expected ?? /^$/);
    });
  }

  check('engine/strategy/a.ts', "import { b } from '../ddm/b';");
  check('engine/ddm/a.ts', "import { b } from '../strategy/b';", /may not import engine\/strategy/);
  check('engine/ddm/a.ts', "import type { B } from '../strategy/b';", /may not import/);
  check('engine/ddm/a.ts', "type B = import('../strategy/b').B;", /may not import/);
  check('engine/ddm/a.ts', "export * from '../strategy/b';", /may not import/);
  check('engine/ddm/a.ts', "export { b } from '../strategy/b';", /may not import/);
  check('engine/ddm/a.ts', "await import('../strategy/b');", /may not import/);
  check('engine/ddm/a.ts', "require('../strategy/b');", /may not import/);
  check('engine/geometry/incidence/a.ts', "import '../volume/b';", /may not import/);
  check('engine/library/a.ts', "import '..';", /may not import engine\/index\.ts/);
  check('server/commands/a.ts', "import '../preview';", /may not import server\/preview/);
  check('engine/cli/a.ts', "import '../../server/b';", /may not import server/);
  check('engine/unheard-of/a.ts', 'export {};', /not in the table/);
  check('server/a.ts', "import '../engine/cli/b';", /command line/);
  check('client/a.ts', "import '../server/context';", /only the server's protocol/);
  check('engine/lp/a.ts', "import 'node:fs/promises';", /nothing of files/);
});
