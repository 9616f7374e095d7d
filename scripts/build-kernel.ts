import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const ENGINE = join(__dirname, '../engine');
const FLAGS = [
  ...['--optimizeLevel', '3', '--shrinkLevel', '0', '--noAssert', '--runtime', 'stub'],
  // Function names, for a profiler.
  ...(process.env.POLYHEDRA_PROFILE ? ['--debug'] : []),
];

/** Each folder's `kernel/` becomes its `kernel-binary.js`. The cloud's kernel borrows the other's big integers. */
const KERNELS = {
  ddm: {
    sources: ['ddm'],
    flags: [
      ...['--enable', 'simd,threads', '--importMemory', '--sharedMemory', '--noExportMemory'],
      ...['--initialMemory', '1', '--maximumMemory', '65536'],
    ],
  },
  cloud: { sources: ['cloud', 'ddm'], flags: ['--enable', 'simd', '--use', 'abort='] },
};

/** Named indirectly, because the compiler's own types would add AssemblyScript's globals to every file. */
const COMPILER = 'assemblyscript/asc';
interface Compiler {
  main(
    words: string[],
    host: { writeFile(name: string, contents: Uint8Array): void },
  ): Promise<{ error: Error | null; stderr: { toString(): string } }>;
}

/** Compiles the AssemblyScript kernels into modules that every bundle embeds. */
export async function buildKernel(): Promise<void> {
  for (const [folder, { sources, flags }] of Object.entries(KERNELS))
    await compile(folder, sources, [...FLAGS, ...flags]);
}

async function compile(folder: string, sources: readonly string[], flags: readonly string[]): Promise<void> {
  const output = join(ENGINE, folder, 'kernel-binary.js');
  const hash = createHash('sha256').update(flags.join(' '));
  for (const source of sources.map((each) => join(ENGINE, each, 'kernel')))
    for (const name of readdirSync(source).sort()) hash.update(readFileSync(join(source, name)));
  const stamp = `// Generated from kernel/ (${hash.digest('hex')}).\n`;
  if (existsSync(output) && readFileSync(output, 'utf8').startsWith(stamp)) return;

  const compiler = (await import(COMPILER)) as Compiler;
  const { error, stderr } = await compiler.main(
    [join(ENGINE, folder, 'kernel/index.ts'), '--outFile', 'kernel.wasm', ...flags],
    {
      writeFile: (_name, contents) =>
        writeFileSync(
          output,
          `${stamp}exports.kernelBase64 = '${Buffer.from(contents).toString('base64')}';\n`,
        ),
    },
  );
  if (error) throw new Error(`The kernel did not compile:\n${stderr.toString()}`);
}
