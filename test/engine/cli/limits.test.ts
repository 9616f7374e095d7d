import assert from 'node:assert/strict';
import { readFileSync, truncateSync } from 'node:fs';
import { block, onPosix, useCommandLine } from './run-cli';

describe('command line: limits', () => {
  let environment = {};
  const { run, file, at } = useCommandLine(() => environment);
  afterEach(() => (environment = {}));
  const generated = (name: string, recipe: string) => file(name, run(`generate ${recipe}`).stdout);

  function assertLimit(line: string, message: RegExp) {
    const { status, stdout, stderr } = run(line);
    assert.match(stderr, message);
    assert.deepEqual([status, stdout], [3, '']);
  }

  it('stops a runaway job in time, says how far it got, and keeps the earlier file', () => {
    generated('runaway.ext', 'cut-cone 9');
    file('out.ine', 'earlier');
    assertLimit(
      'compute runaway.ext --timeout 2 -o out.ine',
      /time limit of 2 s was reached( after \d+ of|\.)/,
    );
    assert.equal(readFileSync(at('out.ine'), 'utf8'), 'earlier');
  });

  it('stops the cube in 40 dimensions at the memory limit', () => {
    generated('cube40.ine', 'cube 40');
    assertLimit(
      'compute cube40.ine --max-memory 200 --no-symmetry',
      /memory limit of 200 MB was reached after \d+ of 80 rows.* Allow more with --max-memory, or try --engine mplrs[^,]*, which needs little memory\.$/m,
    );
    assertLimit('compute cube40.ine', /has 1,099,511,627,776 rows in 1 orbit\. Try polyhedra orbits/);
  });

  it('lets a tiny problem end well under a memory limit below what Node itself takes', () => {
    generated('cube3.ine', 'cube 3');
    assert.equal(run('compute cube3.ine --max-memory 20').status, 0);
  });

  it('holds the time limit in other operations', () => {
    generated('runaway.ext', 'cut-polytope 9');
    assertLimit('volume runaway.ext --timeout 0.3', /time limit of 0\.3 s/);
  });

  it('holds the time limit within a step that never pauses', () => {
    // Reducing these fractions takes Euclid's algorithm many seconds each.
    const rows = [3n, 5n, 7n, 11n].map(
      (base) => `1 ${base ** 80_000n}/${17n ** 10_000n + base} ${base ** 40_000n}/${19n ** 30_000n}`,
    );
    file('long.ext', block('V', rows));
    assertLimit('compute long.ext --timeout 0.2', /time limit of 0\.2 s.*--timeout/);
  });

  it('reports a full JavaScript heap as a limit', () => {
    file(
      'tall.ine',
      block(
        'H',
        Array.from({ length: 400_000 }, (_, row) => `${row + 1000} 1000 ${row + 2000}`),
      ),
    );
    environment = { NODE_OPTIONS: '--max-old-space-size=32' };
    assertLimit('compute tall.ine --arithmetic bigint', /^polyhedra: .*heap.*\n$/);
    generated('cube17.ine', 'cube 17');
    assertLimit('compute cube17.ine --output-adjacency --json', /^polyhedra: .*(heap|memory).*\n$/);
  });

  it('refuses what is past a limit of the format, by name', () => {
    file('rows.ine', 'begin\n999999999999 3 integer\n1 0 0\nend\n');
    assertLimit('compute rows.ine', /limit/);
    file('exponent.ine', block('H', ['1e999999999 1']));
    assertLimit('compute exponent.ine', /limit on exponents/);
    file('huge.ine', '');
    truncateSync(at('huge.ine'), 2 ** 30);
    assertLimit('compute huge.ine', /limit on file size/);
    assertLimit('generate cross 40', /limit of [\d,]+ numbers/);
  });

  onPosix('refuses an endless binary stream at once', () =>
    assert.match(run('compute /dev/zero').stderr, /binary/),
  );

  it('refuses a binary file', () => {
    const { status, stderr } = run('compute -', Buffer.from([0x7f, 0x45, 0x4c, 0x46, 0, 0, 0, 0, 1, 2]));
    assert.equal(status, 1);
    assert.match(stderr, /binary/);
  });
});
