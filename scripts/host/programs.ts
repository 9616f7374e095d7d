import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';

/** What the search for a program depends on. Tests give another system's. */
export interface System {
  readonly platform: NodeJS.Platform;
  readonly env: NodeJS.ProcessEnv;
  exists(file: string): boolean;
}

export const THIS_SYSTEM: System = { platform: process.platform, env: process.env, exists: existsSync };

/** The path of the first of these programs that is on PATH. */
export function findProgram(names: readonly string[], system = THIS_SYSTEM): string | undefined {
  const isWindows = system.platform === 'win32';
  const paths = isWindows ? path.win32 : path.posix;
  const folders = (system.env.PATH ?? '').split(paths.delimiter).filter(Boolean);
  const endings = isWindows ? ['.exe', '.cmd'] : [''];
  return names
    .flatMap((name) =>
      folders.flatMap((folder) => endings.map((ending) => paths.join(folder, name + ending))),
    )
    .find((file) => system.exists(file));
}

/** Installs missing programs, given with their Debian packages, where that needs no password: as root. */
export function requirePrograms(user: string, packageByProgram: Record<string, string>): void {
  const missing = Object.entries(packageByProgram)
    .filter(([program]) => !findProgram([program]))
    .map(([, name]) => name);
  if (missing.length === 0) return;
  if (process.getuid?.() !== 0 || !findProgram(['apt-get'])) {
    throw new Error(`${user} needs ${missing.join(', ')}. ${howToInstall(missing)}`);
  }
  console.error(`Installing with apt-get: ${missing.join(', ')}`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  for (const action of [['update'], ['install', '--yes', '--no-install-recommends', ...missing]]) {
    execFileSync('apt-get', ['-qq', ...action], { env, stdio: ['ignore', 'ignore', 'inherit'] });
  }
}

const ON_MACOS: Partial<Record<string, string>> = {
  'g++': 'xcode-select --install',
  make: 'xcode-select --install',
  python3: 'xcode-select --install',
  chromium: 'brew install --cask google-chrome',
  wine: 'brew install --cask wine-stable',
};

/** Advice for this system on packages that are given by their names in Debian. */
export function howToInstall(packages: readonly string[], system = THIS_SYSTEM): string {
  if (system.platform === 'darwin') {
    const commands = new Set(packages.map((name) => ON_MACOS[name] ?? `brew install ${name}`));
    return `Run: ${[...commands].join('; ')}`;
  }
  if (findProgram(['apt-get'], system)) return `Run: sudo apt-get install ${packages.join(' ')}`;
  return "Use your system's package manager; these are the names in Debian.";
}

/** Whether a desktop program could open a window. */
export function hasDisplay(): boolean {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY ?? process.env.WAYLAND_DISPLAY);
}
