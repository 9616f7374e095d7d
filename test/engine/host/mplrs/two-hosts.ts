// Two hosts on this machine: network namespaces joined by one cable, and to nothing else.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { signalAll } from '../../../processes';
import { CLI } from '../../cli/run-cli';

/** From the range that is set aside for tests of networks. They exist only inside the namespaces. */
const ADDRESSES = ['198.18.0.1', '198.18.0.2'];
const NAMES = ['near', 'far'].map((host) => `polyhedra-${process.pid}-${host}`);

const ip = (words: string) => execFileSync('ip', words.split(' '), { encoding: 'utf8' });

export function canMakeHosts() {
  const made = spawnSync('ip', ['netns', 'add', NAMES[0]]).status === 0;
  if (made) ip(`netns delete ${NAMES[0]}`);
  return made;
}

export class TwoHosts {
  private readonly agent: string;
  readonly hostFile: string;

  constructor(private readonly folder: string) {
    for (const name of NAMES) ip(`netns add ${name}`);
    ip(`-n ${NAMES[0]} link add cable type veth peer name cable netns ${NAMES[1]}`);
    NAMES.forEach((name, host) => {
      ip(`-n ${name} address add ${ADDRESSES[host]}/30 dev cable`);
      for (const link of ['lo', 'cable']) ip(`-n ${name} link set ${link} up`);
    });
    this.hostFile = path.join(folder, 'hosts');
    this.allot(2, 2);
    mkdirSync(path.join(folder, 'home'));
    // It stands in for ssh: a session of its own, another host name, and none of the caller's environment.
    this.agent = path.join(folder, 'remote-shell');
    const session = `setsid -w env -i PATH="$PATH" HOME="${folder}/home" ip netns exec ${NAMES[1]} unshare --uts`;
    writeFileSync(this.agent, `#!/bin/sh\nshift\nexec ${session} sh -c "hostname far; cd; $FIRST $*"\n`, {
      mode: 0o755,
    });
  }

  allot(...slots: number[]) {
    writeFileSync(
      this.hostFile,
      ADDRESSES.map((address, host) => `${address} slots=${slots[host]}\n`).join(''),
    );
  }

  /** Runs the command line on the near host. The far one runs `first` before MPI's daemon. */
  start(words: string[], first = '') {
    const env = {
      ...process.env,
      FIRST: first,
      OMPI_MCA_plm_rsh_agent: this.agent,
      OMPI_MCA_pml: 'ob1',
      OMPI_MCA_btl: 'self,tcp',
      OMPI_MCA_btl_tcp_if_include: 'cable',
      OMPI_MCA_oob_tcp_if_include: 'cable',
      // The two hosts share their cores.
      OMPI_MCA_hwloc_base_binding_policy: 'none',
      OMPI_MCA_mpi_yield_when_idle: '1',
      OMPI_ALLOW_RUN_AS_ROOT: '1',
      OMPI_ALLOW_RUN_AS_ROOT_CONFIRM: '1',
    };
    const near = [
      'netns',
      'exec',
      NAMES[0],
      'unshare',
      '--uts',
      'sh',
      '-c',
      'hostname near; exec "$@"',
      'sh',
    ];
    const child = spawn('ip', [...near, process.execPath, CLI, ...words], { cwd: this.folder, env });
    const said = { stdout: '', stderr: '' };
    for (const name of ['stdout', 'stderr']) child[name].on('data', (text) => (said[name] += text));
    return { child, ended: once(child, 'close').then(([status, signal]) => ({ status, signal, ...said })) };
  }

  /** The ids of the living processes on a host, or of those with this name. */
  processes(host: number, name?: string) {
    return ip(`netns pids ${NAMES[host]}`)
      .split('\n')
      .filter((pid) => pid && (!name || nameOf(pid) === name))
      .map(Number);
  }

  /** Neither host hears anything of the other again, not even a closing packet. */
  cutCable() {
    ip(`-n ${NAMES[1]} link set cable down`);
  }

  remove() {
    NAMES.forEach((name, host) => {
      signalAll(this.processes(host), 'SIGKILL');
      ip(`netns delete ${name}`);
    });
  }
}

function nameOf(pid: string) {
  try {
    return readFileSync(`/proc/${pid}/comm`, 'utf8').trim();
  } catch {
    return undefined;
  }
}
