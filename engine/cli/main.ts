import { version } from '../../package.json';
import { checkWritable } from '../host/atomic-file';
import { endProcess } from '../host/end-process';
import { LIMIT_OPTIONS } from '../options';
import { Arguments } from './arguments';
import { buildTask, sourceReader } from './build-task';
import { checkRequest } from './check';
import { GENERAL } from './grammar';
import { commandHelp, generalHelp } from './help';
import { Interruptions } from './interruptions';
import { perform, usesMplrs, type Invocation } from './invocation';
import { terminalWidth } from './progress-bar';
import { EXIT_STATUS, reportFailure } from './report';
import { print, printRawMessage } from './streams';
import { needsSupervision, supervise, SUPERVISED, workUnderSupervision } from './supervise';

async function main(words: readonly string[], interruptions: Interruptions): Promise<number> {
  const given = new Arguments(words);
  const { command } = given;
  if (given.has('version') || given.has('help')) {
    print([
      Buffer.from(given.has('version') ? `${version}\n` : command ? commandHelp(command) : generalHelp()),
    ]);
    return EXIT_STATUS.done;
  }
  if (command === undefined) {
    printRawMessage(generalHelp());
    return EXIT_STATUS.usage;
  }

  const invocation = buildInvocation(command, given);
  if (usesMplrs(invocation)) interruptions.defer();
  else if (needsSupervision(invocation)) return supervise(invocation, interruptions);
  return perform(invocation, {
    signal: usesMplrs(invocation) || invocation.output !== undefined ? interruptions.signal : undefined,
    terminalWidth,
    onAnswer: (isReplaced) => (isReplaced ? interruptions.defer() : interruptions.release()),
  });
}

function buildInvocation(command: string, given: Arguments): Invocation {
  const limits = given.values(LIMIT_OPTIONS);
  const path = given.values(GENERAL).output;
  const output = path === '-' ? undefined : path;
  if (output !== undefined) checkWritable(output);
  const work =
    command === 'check'
      ? checkRequest(given.operands, given.has('json'), sourceReader(given))
      : buildTask(command, given);
  return { work, limits, output, stats: given.has('stats'), quiet: given.has('quiet') };
}

if (process.argv[2] !== SUPERVISED) {
  const interruptions = new Interruptions();
  void main(process.argv.slice(2), interruptions)
    .catch(reportFailure)
    .then((status) => {
      interruptions.release();
      endProcess(status);
    });
} else void workUnderSupervision();
