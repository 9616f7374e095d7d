import assert from 'node:assert/strict';
import { check } from '../../../engine';
import { block } from '../cli/run-cli';
import { byTickingClock } from '../clock';

describe("the library's timeout", () => {
  const oneRedundantRow = block('H', ['0 1 0', '0 0 1', '6 -2 -3', '9 -1 -1']);

  /** Checks two blocks by a clock that ticks at every look, and jumps once within the first block. */
  async function codesAfterJump(seconds: number) {
    const jumps = [seconds];
    const findings = await byTickingClock(0.1, (jump) => {
      const onProgress = ({ unit }) => unit !== 'blocks' && jump(jumps.pop() ?? 0);
      return check(oneRedundantRow.repeat(2), { timeout: 1000, onProgress });
    });
    return findings.map(({ code }) => code).filter((code) => /redundant|incomplete/.test(code));
  }

  it('leaves the second block what the first did not use', async () => {
    assert.deepEqual(await codesAfterJump(600), ['analysis-incomplete', 'redundant-row']);
  });

  it('does not start afresh for the second block', async () => {
    assert.deepEqual(await codesAfterJump(1001), ['analysis-incomplete', 'analysis-incomplete']);
  });
});
