import assert from 'node:assert/strict';
import {
  findChromium,
  findCodeApplication,
  findCodeCommand,
  howToInstallCode,
} from '../../scripts/host/desktop';
import { howToInstall } from '../../scripts/host/programs';

const ENVIRONMENTS = {
  darwin: { PATH: '/usr/bin', HOME: '/Users/a' },
  win32: {
    PATH: 'C:\\Windows;D:\\bin',
    LOCALAPPDATA: 'C:\\Users\\a\\AppData\\Local',
    ProgramFiles: 'C:\\Program Files',
  },
  linux: { PATH: '/usr/bin:/server/remote-cli' },
};
const system = (platform, ...files) => ({
  platform,
  env: ENVIRONMENTS[platform],
  exists: (file) => files.includes(file),
});

describe('the desktop programs', () => {
  for (const [platform, folder, command, application] of [
    ['darwin', '/Applications/Visual Studio Code.app/Contents/', 'Resources/app/bin/code', 'MacOS/Electron'],
    [
      'darwin',
      '/Users/a/Applications/Visual Studio Code.app/Contents/',
      'Resources/app/bin/code',
      'MacOS/Code',
    ],
    ['win32', 'C:\\Users\\a\\AppData\\Local\\Programs\\Microsoft VS Code\\', 'bin\\code.cmd', 'Code.exe'],
    ['win32', 'C:\\Program Files\\Microsoft VS Code\\', 'bin\\code.cmd', 'Code.exe'],
    ['linux', '/usr/share/code/', 'bin/code', 'code'],
  ]) {
    it(`are found in ${folder}`, () => {
      // Windows has a shell script beside the batch file, which it cannot run.
      const installed = system(platform, folder + command, folder + application, `${folder}bin\\code`);
      assert.deepEqual(
        [findCodeCommand(installed), findCodeApplication(installed)],
        [folder + command, folder + application],
      );
      assert.equal(findCodeCommand(system(platform)), undefined);
    });
  }

  it("are taken from PATH first, but not a remote window's stand-in", () => {
    const files = ['D:\\bin\\code.cmd', 'C:\\Program Files\\Microsoft VS Code\\bin\\code.cmd'];
    assert.equal(findCodeCommand(system('win32', ...files)), files[0]);
    assert.equal(findCodeCommand(system('linux', '/server/remote-cli/code')), undefined);
  });

  it('include Chrome on macOS', () => {
    const chrome = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';
    assert.equal(findChromium(system('darwin', chrome)), chrome);
  });

  it('come with advice for the system', () => {
    const packages = ['g++', 'make', 'ripgrep'];
    assert.equal(
      howToInstall(packages, system('darwin')),
      'Run: xcode-select --install; brew install ripgrep',
    );
    assert.match(
      howToInstall(packages, system('linux', '/usr/bin/apt-get')),
      /apt-get install g\+\+ make ripgrep$/,
    );
    assert.doesNotMatch(howToInstall(packages, system('linux')), /apt-get/);
    assert.match(howToInstallCode(system('win32')), /winget/);
    assert.match(howToInstallCode(system('darwin')), /brew/);
  });
});
