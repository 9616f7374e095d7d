// The entry of the background process, dist/job.js.
import { handlers } from './handlers';
import { serveJobs } from '../host/jobs/serve';

serveJobs(handlers);
