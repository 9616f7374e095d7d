// A program written against the types of release 0.1.0. It is compiled and never run.
import * as engine from 'vscode-polyhedra/engine';
import type {
  Conversion,
  ConvertOptions,
  EngineOptions,
  FailureKind,
  Finding,
  Incidence,
  Minimization,
  Optimum,
  ParseResult,
  Polyhedron,
  Progress,
  Projection,
  Rational,
  Recipe,
  RunOptions,
  Statistics,
  Verdict,
  Volume,
} from 'vscode-polyhedra/engine';

/** Compiles only if the value has every key of `Released`, optional ones too, each of a type that fits. */
declare function is<Released>(): <Value extends Released>(
  value: Value & (keyof Released extends keyof Value ? unknown : never),
) => void;

type Vector = readonly bigint[];
type Position = { line: number; character: number };
type Range = { start: Position; end: Position };
type Fraction = { numerator: bigint; denominator: bigint };
type Rows = {
  representation: 'H' | 'V';
  variables: number;
  rows: readonly Vector[];
  linearity: readonly number[];
};

// What a program gives.
declare const rows: Readonly<Rows>;
declare const content: string | Uint8Array;
declare const comments: readonly string[];
declare const indices: readonly number[];
declare const coefficients: readonly (bigint | number | string | Fraction)[];
declare const family:
  'cube' | 'simplex' | 'cross' | 'cyclic' | 'cut-polytope' | 'cut-cone' | 'permutahedron' | 'sphere';
declare const order:
  | 'auto'
  | 'minindex'
  | 'maxindex'
  | 'lexmin'
  | 'lexmax'
  | 'random'
  | 'mincutoff'
  | 'maxcutoff'
  | 'minpairs'
  | 'maxpairs';
declare const adjacency: 'graph' | 'combinatorial' | 'algebraic';
declare const algorithm: 'm1' | 'ddm';
declare const arithmetic: 'exact' | 'bigint' | 'float';
declare const converter: 'builtin' | 'mplrs';
declare const side: 'input' | 'output';
declare const to: 'normaliz' | 'porta' | 'json' | 'latex' | 'off';
declare const from: 'normaliz' | 'porta' | undefined;
declare const kind: 'input' | 'usage' | 'limit' | 'cancelled' | 'engine';

const polyhedron: Polyhedron = rows;
const half: Rational = { numerator: 1n, denominator: 2n };
const recipe: Recipe = { family, size: 1, dimension: 1, seed: 1, radius: 1 };
const onProgress = (progress: Progress) =>
  is<{ unit: string; done: number; total: number; rays?: number; seconds: number }>()(progress);
const limits: RunOptions = { timeout: 1, maxMemory: 1, signal: new AbortController().signal, onProgress };
const options: EngineOptions = {
  timeout: 1,
  maxMemory: 1,
  signal: limits.signal,
  onProgress,
  order,
  adjacency,
  algorithm,
  plusPlus: true,
  arithmetic,
  tolerance: 1,
  seed: 1,
  threads: 1,
};
const convertOptions: ConvertOptions = {
  ...options,
  order,
  timeout: 1,
  engine: converter,
  mplrs: { launcher: '', launcherArguments: comments, ranks: 3, hostFile: '', program: '', directory: '' },
};
export const leastOptions: [RunOptions, EngineOptions, ConvertOptions, Recipe] = [
  {},
  {},
  { mplrs: {} },
  { family, size: 1 },
];

// What it gets.
const conversion: Conversion = await engine.convert(polyhedron, convertOptions);
declare const source: Polyhedron | Conversion;
is<{
  representation: 'H' | 'V';
  variables: number;
  rowCount: number;
  linearityCount: number;
  pointCount: number;
  dimension: number;
  isWholeSpace: boolean;
  tolerance?: number;
  statistics: Statistics;
  row(index: number): Vector;
  toPolyhedron(): Polyhedron;
  rowText(): Iterable<Uint8Array>;
}>()(await engine.convert(source));
is<{
  totalRays: number;
  totalPairs: number;
  longRays?: number;
  adjacencyChecks: number;
  peakRays: number;
  seconds: number;
  order: string;
  arithmetic: string;
  threads: number;
}>()(conversion.statistics);
is<Rows>()(conversion.toPolyhedron());
is<Fraction>()(half);

const minimization: Minimization = await engine.minimize(source, limits);
is<{ polyhedron: Polyhedron; removed: number[]; implicit: number[]; dimension: number }>()(minimization);

const projection: Projection = await engine.project(source, { keep: indices }, options);
is<{ polyhedron: Polyhedron; kept: number[]; dimension: number }>()(projection);

const volume: Volume = await engine.volume(source, options);
is<{
  kind: 'solid' | 'flat' | 'empty' | 'unbounded';
  value: Rational | undefined;
  dimension: number;
  bounded: boolean;
}>()(volume);

const optimum: Optimum = await engine.optimize(source, { maximize: coefficients }, limits);
if (optimum.kind === 'optimal') is<{ value: Rational; point: Vector; tight: number[] }>()(optimum);
else if (optimum.kind === 'unbounded') is<{ point: Vector; ray: Vector }>()(optimum);
else is<{ kind: 'empty'; clash: number[] }>()(optimum);

const verdict: Verdict = await engine.verify(source, source, options);
if (!verdict.same)
  is<{ point: Vector; inside: 'first' | 'second'; inequality: Vector; row?: number }>()(verdict);

const incidence: Incidence = await engine.incidence(conversion, limits);
is<{ input: number[][]; output: number[][]; roles: ('essential' | 'linearity' | 'redundant')[] }>()(
  incidence,
);
is<number[][]>()(await engine.adjacency(conversion, side, limits));

const parsed: ParseResult = engine.parse(content, { fileName: '' });
is<{
  blocks: readonly { range: Range; polyhedron: Polyhedron | undefined }[];
  findings: readonly Finding[];
}>()(parsed);
const findings: Finding[] = await engine.check(content, { ...limits, timeout: 1, fileName: '' });
is<{
  code: string;
  severity: 'error' | 'warning' | 'information' | 'hint';
  message: string;
  range: Range;
  unnecessary?: boolean;
  related?: readonly { range: Range; message: string }[];
  fixes?: readonly { title: string; edits: readonly { range: Range; newText: string }[] }[];
}>()(findings[0]);

is<Polyhedron>()(engine.read(content, { fileName: '', block: 0 }));
is<string>()(engine.write(source, comments));
is<Iterable<Uint8Array>>()(engine.writeChunks(source, comments));
is<string>()(await engine.exportTo(source, to, options));
is<Polyhedron>()(await engine.importFrom(content, from, options));
is<{ polyhedron: Polyhedron; names: readonly string[] }>()(engine.fromInequalities(''));
is<Polyhedron>()(engine.generate(recipe));

const error = new engine.PolyhedraError(kind, '');
is<Error & { kind: FailureKind }>()(error);
is<typeof kind>()(error.kind);

// The other forms of the arguments, and the shortest.
await engine.minimize(source);
await engine.project(source, { eliminate: indices });
await engine.volume(source);
await engine.optimize(source, { minimize: coefficients });
await engine.verify(source, source);
await engine.incidence(conversion);
await engine.adjacency(conversion, side);
await engine.check(content);
await engine.exportTo(source, to);
await engine.importFrom(content);
engine.parse(content);
engine.read(content);
engine.write(source);
engine.writeChunks(source);
