// The engine's inner functions take a Run. These make one from the options, as a front would.
import * as analysis from '../../engine/analysis/check';
import * as geometry from '../../engine/analysis/geometry';
import * as exchange from '../../engine/exchange/export/export';
import { completed, readAny } from '../../engine/exchange/read-any';
import * as sideFiles from '../../engine/format/side-files';
import * as adjacencies from '../../engine/geometry/incidence/adjacency';
import * as incidences from '../../engine/geometry/incidence/incidence';
import { setFamily } from '../../engine/geometry/incidence/set-family';
import * as minimal from '../../engine/geometry/minimize';
import * as optimal from '../../engine/geometry/optimize';
import * as projection from '../../engine/geometry/projection/project';
import * as verdicts from '../../engine/geometry/verify';
import * as volumes from '../../engine/geometry/volume/volume';
import * as mplrs from '../../engine/host/mplrs/convert';
import { load } from '../../engine/operations/load';
import * as tasks from '../../engine/operations/run-task';
import * as conversion from '../../engine/polyhedron/convert';
import * as scenes from '../../engine/preview/build-scene';
import * as roles from '../../engine/preview/roles';
import { Run } from '../../engine/run';
import * as strategy from '../../engine/strategy/skeleton';

/** For a function whose last parameters, after `count` others, are options and a run. */
const withOptions =
  (call, count) =>
  (...given) => {
    const options = given[count] ?? {};
    return call(...Array.from({ length: count }, (_, at) => given[at]), options, new Run(options));
  };

/** For a function that takes a run after `count` other parameters. */
const withLimits =
  (call, count) =>
  (...given) =>
    call(...given.slice(0, count), new Run(given[count]), ...given.slice(count + 1));

export const buildRowImage = withOptions(scenes.buildRowImage, 3);
export const buildScene = withOptions(scenes.buildScene, 2);
export const check = withOptions(analysis.check, 1);
export const convert = withOptions(conversion.convert, 1);
export const convertWithMplrs = withOptions(mplrs.convertWithMplrs, 1);
export const exportLines = withOptions(
  (polyhedron, format, options, run) => exchange.exportLines(format, { polyhedron, options, run }),
  2,
);
export const importText = withOptions(async (text, name, from, options, run) => {
  const source = { name, text, from };
  return load(source, undefined, 1, await completed(readAny(source), options, run)).polyhedron;
}, 3);
export const project = withOptions(projection.project, 2);
export const skeleton = withOptions(strategy.skeleton, 1);
export const verify = withOptions(verdicts.verify, 2);
export const volume = withOptions(volumes.volume, 1);

export const adjacency = withLimits(adjacencies.adjacency, 3);
export const analyseGeometry = withLimits(geometry.analyseGeometry, 1);
export const incidence = withLimits(incidences.incidence, 2);
export const minimize = withLimits(minimal.minimize, 1);
export const optimize = withLimits(optimal.optimize, 2);
export const rowRoles = withLimits(roles.rowRoles, 2);
export const sideFile = withLimits(
  async (kind, polyhedron, conversion, run) =>
    sideFiles.sideFile(kind, await setFamily(kind, polyhedron, conversion, run)),
  3,
);

/** The task is written flat: its one or two sources, and its parameters, beside its operation. */
export const runTask = ({ operation, source, other, options, ...parameters }, { onNote, ...limits } = {}) =>
  tasks.runTask(
    { operation, sources: [source, other].filter(Boolean), parameters, options },
    new Run({ ...options, ...limits }),
    onNote,
  );
