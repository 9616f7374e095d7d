import assert from 'node:assert/strict';
import { TRIANGLE } from '../../samples';
import { startSession, type Session } from './session';

describe("the server's questions to the user", () => {
  let session: Session;
  let replies: unknown[];
  let faults: unknown[];

  /** A reply is labels to choose, or texts to type, of which the last is accepted, or null to back out. */
  async function onPrompt({ id, items }) {
    const reply = replies.shift() as string[] | null;
    if (!reply) return null;
    if (items) return reply.map((label) => items.findIndex((item) => item.label === label));
    for (const text of reply) faults.push(await session.server.request('polyhedra/checkReply', { id, text }));
    return reply.at(-1);
  }
  before(async () => (session = await startSession({ onPrompt })));
  after(() => session.end());

  let files = 0;
  async function ask(command: string, given: object, answers: unknown[], text = TRIANGLE) {
    [replies, faults] = [answers, []];
    const uri = await session.open(`${++files}.ine`, text);
    const asked = await session.server.request('polyhedra/ask', {
      command: `polyhedra.${command}`,
      uri,
      given,
    });
    assert.deepEqual(replies, []);
    return asked;
  }

  it('asks for a required parameter by its type, unless it is given', async () => {
    assert.deepEqual((await ask('export', { block: 0 }, [['latex']])).given, { block: 0, to: 'latex' });
    assert.deepEqual((await ask('export', { to: 'off' }, [])).given, { to: 'off' });
  });

  it('gives ticked variables in their own order', async () => {
    assert.deepEqual((await ask('project', {}, [['x₂', 'x₁']])).given, { keep: [1, 2] });
  });

  it('checks a typed objective just as the run will', async () => {
    const { given } = await ask('optimize', {}, [['Minimize'], ['0 1', '0 1 y', '0,1,2']]);
    assert.deepEqual(given, { minimize: '0,1,2' });
    assert.match(faults[0], /needs 3 numbers/);
    assert.match(faults[1], /"y" is not a number/);
    assert.equal(faults[2], null);
  });

  it('asks nothing about a block with errors', async () => {
    assert.deepEqual((await ask('project', {}, [], TRIANGLE.replace('-3', '?'))).given, {});
  });

  it('names a new polyhedron after its recipe', async () => {
    assert.deepEqual(await ask('newPolyhedron', {}, [['Cyclic polytope'], ['4'], ['10']]), {
      given: { recipe: { family: 'cyclic', size: 10, dimension: 4 } },
      fileName: 'cyclic10-4',
    });
  });

  it('ends in silence when the user backs out', async () => {
    assert.equal(await ask('optimize', {}, [['Maximize'], null]), null);
  });
});
