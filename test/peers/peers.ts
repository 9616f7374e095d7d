import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';

/** Call inside `describe`. Without the program its tests fail under .ci/run, and elsewhere are skipped aloud. */
export function needs(program: string) {
  before(function () {
    if ((process.env.PATH ?? '').split(delimiter).some((folder) => existsSync(join(folder, program)))) return;
    if (process.env.POLYHEDRA_ALL_PEERS)
      throw new Error(`${program} is not installed, and CI must compare with it.`);
    console.warn(`Skipping the comparison with ${program}, which is not installed.`);
    this.skip();
  });
}

/** Runs the program on one file in a scratch folder. Gives what it printed, and each file there by its ending. */
export function runPeer(program: string, fileName: string, text: string, flags: string[] = []) {
  const folder = mkdtempSync(join(tmpdir(), 'polyhedra-peer-'));
  try {
    writeFileSync(join(folder, fileName), text);
    const { stdout, error } = spawnSync(program, [...flags, fileName], {
      cwd: folder,
      encoding: 'utf8',
      timeout: 50_000,
    });
    if (error) throw error;
    const files = readdirSync(folder).map((name) => [
      name.split('.').at(-1),
      readFileSync(join(folder, name), 'utf8'),
    ]);
    return { stdout, files: Object.fromEntries(files) as Record<string, string> };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
