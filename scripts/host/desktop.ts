// Finds the desktop programs, which macOS and Windows do not put on PATH.
import path from 'node:path';
import { findProgram, THIS_SYSTEM, type System } from './programs';

/** The places of `inside` under each folder that the system installs applications in. */
function applications({ platform, env }: System, inside: Partial<Record<NodeJS.Platform, string>>): string[] {
  const folders: Partial<Record<NodeJS.Platform, (string | undefined)[]>> = {
    darwin: ['/Applications', env.HOME && `${env.HOME}/Applications`, env.HOME && `${env.HOME}/Downloads`],
    win32: [
      env.LOCALAPPDATA && `${env.LOCALAPPDATA}\\Programs`,
      env.LOCALAPPDATA,
      env.ProgramFiles,
      env['ProgramFiles(x86)'],
    ],
    linux: ['/usr/share', '/opt', '/snap/code/current/usr/share'],
  };
  const paths = platform === 'win32' ? path.win32 : path.posix;
  const rest = inside[platform];
  return (folders[platform] ?? []).flatMap((folder) => (folder && rest ? paths.join(folder, rest) : []));
}

const VS_CODE = { darwin: 'Visual Studio Code.app/Contents', win32: 'Microsoft VS Code', linux: 'code' };

function inVsCode(system: System, ...files: string[]): string | undefined {
  const paths = system.platform === 'win32' ? path.win32 : path.posix;
  return applications(system, VS_CODE)
    .flatMap((folder) => files.map((file) => paths.join(folder, file)))
    .find((file) => system.exists(file));
}

/** The command `code`, which opens a window and returns. */
export function findCodeCommand(system = THIS_SYSTEM): string | undefined {
  const onPath = findProgram(['code'], system);
  // In a remote window's terminal, `code` is a stand-in that cannot load an extension.
  if (onPath) return onPath.includes('remote-cli') ? undefined : onPath;
  return inVsCode(system, 'bin/code.cmd', 'Resources/app/bin/code', 'bin/code');
}

/** The application itself, which a suite of tests must run in. On macOS its name has changed over time. */
export function findCodeApplication(system = THIS_SYSTEM): string | undefined {
  return inVsCode(system, 'Code.exe', 'MacOS/Code', 'MacOS/Electron', 'code');
}

export function findChromium(system = THIS_SYSTEM): string | undefined {
  const installed = ['Chromium', 'Google Chrome'].flatMap((name) =>
    applications(system, { darwin: `${name}.app/Contents/MacOS/${name}` }),
  );
  return (
    system.env.CHROMIUM ??
    findProgram(['chromium', 'chromium-browser', 'google-chrome'], system) ??
    installed.find((file) => system.exists(file))
  );
}

export function howToInstallCode({ platform } = THIS_SYSTEM): string {
  const commands: Partial<Record<NodeJS.Platform, string>> = {
    darwin: 'brew install --cask visual-studio-code',
    win32: 'winget install Microsoft.VisualStudioCode',
  };
  const otherwise = commands[platform] ? `, or with: ${commands[platform]}` : '';
  return `No desktop VS Code was found. Get it from https://code.visualstudio.com${otherwise}`;
}
