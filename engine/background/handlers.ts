import { analyseText } from '../analysis/analyse';
import { previewHandlers } from '../preview/handlers';
import { runTaskJob } from './task-job';

/** The kinds of job that the background process does. */
export const handlers = {
  analyse: analyseText,
  ...previewHandlers,
  task: runTaskJob,
};
