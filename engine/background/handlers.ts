import { analyseText } from '../analysis/analyse';
import { previewHandlers } from '../preview/handlers';
import { previewSymmetry } from '../preview/symmetry';
import { tableHandlers } from './table-jobs';
import { runTaskJob } from './task-job';

/** The kinds of job that the background process does. */
export const handlers = {
  analyse: analyseText,
  ...previewHandlers,
  symmetry: previewSymmetry,
  ...tableHandlers,
  task: runTaskJob,
};
