import assert from 'node:assert/strict';
import { check } from '../../../engine';
import { block } from '../cli/run-cli';

describe("the library's timeout", () => {
  const { uptime } = process;
  afterEach(() => (process.uptime = uptime));
  const oneRedundantRow = block('H', ['0 1 0', '0 0 1', '6 -2 -3', '9 -1 -1']);

  /** Checks two blocks by a clock that ticks at every look, and jumps once within the first block. */
  async function codesAfterJump(seconds: number) {
    let [time, jump] = [0, seconds];
    process.uptime = () => (time += 0.1);
    const onProgress = ({ unit }) => {
      if (unit !== 'blocks') [time, jump] = [time + jump, 0];
    };
    const findings = await check(oneRedundantRow.repeat(2), { timeout: 1000, onProgress });
    return findings.map(({ code }) => code).filter((code) => /redundant|incomplete/.test(code));
  }

  it('leaves the second block what the first did not use', async () => {
    assert.deepEqual(await codesAfterJump(600), ['analysis-incomplete', 'redundant-row']);
  });

  it('does not start afresh for the second block', async () => {
    assert.deepEqual(await codesAfterJump(1001), ['analysis-incomplete', 'analysis-incomplete']);
  });
});
