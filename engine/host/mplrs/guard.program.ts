// A process of its own, which lives until its channel closes, as it also does when its parent is killed.
// It then stops the launcher and removes the working folder. It starts the launcher itself: if the parent
// did, and then passed on the id, a kill between the two would leave the ranks running.
import { spawn } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { HAS_PROCESS_GROUPS, removeFolder, signalLauncher, type Launch, type Report } from './launcher';

const MILLISECONDS_TO_STOP = 10_000;
const MILLISECONDS_FOR_LAST_WORDS = 1000;
const MILLISECONDS_BETWEEN_LOOKS = 20;

const folder = process.argv[1];
let launcher: number | undefined;
let isEnding = false;

function report(message: Report): void {
  // The callback takes the error of a channel that has just closed.
  process.send?.(message, () => {});
}

function refuse({ code, message }: NodeJS.ErrnoException): void {
  report({ type: 'refused', code, message });
}

function start({ program, words, env }: Launch): void {
  const child = spawn(program, words, {
    cwd: folder,
    env,
    stdio: ['ignore', 'pipe', 'pipe'],
    detached: HAS_PROCESS_GROUPS,
    windowsHide: true,
  }).on('error', refuse);
  launcher = child.pid;
  report({ type: 'started', launcher });
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding('utf8').on('data', (text: string) => report({ type: 'printed', text }));
  // A remote shell that waits for a lost host can keep the launcher's streams open for minutes.
  child.on('exit', () =>
    setTimeout(
      () => [child.stdout, child.stderr].forEach((stream) => stream.destroy()),
      MILLISECONDS_FOR_LAST_WORDS,
    ),
  );
  child.on('close', (status, signal) => {
    launcher = undefined; // Its id may now go to another process.
    report({ type: 'ended', ending: status ?? String(signal) });
  });
}

async function end(): Promise<void> {
  if (isEnding) return;
  isEnding = true;
  const group = launcher;
  // Gently first, so that the launcher can stop its ranks on other machines.
  signalLauncher(group, 'SIGTERM');
  const deadline = Date.now() + MILLISECONDS_TO_STOP;
  while (Date.now() < deadline && signalLauncher(group, 0)) await sleep(MILLISECONDS_BETWEEN_LOOKS);
  signalLauncher(group, 'SIGKILL');
  removeFolder(folder);
  process.exit();
}

process.on('message', (launch: Launch) => {
  try {
    if (!isEnding) start(launch);
  } catch (error) {
    refuse(error as Error);
  }
});
for (const event of ['disconnect', 'SIGTERM', 'SIGINT', 'SIGHUP']) process.on(event, () => void end());
