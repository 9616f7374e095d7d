import { analyseText } from '../analysis/analyse';
import { previewHandlers } from '../preview/handlers';
import { previewSymmetry } from '../preview/symmetry';
import { runTaskJob } from './task-job';

/** The kinds of job that the background process does. */
export const handlers = {
  analyse: analyseText,
  ...previewHandlers,
  symmetry: previewSymmetry,
  task: runTaskJob,
};
