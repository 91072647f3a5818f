import { attempt } from '../../app/base/failure';
import { type Job, runJob } from '../tools/run-job';

// The entry of the utility process that runs one tool, so that the window and the engine stay free.

process.parentPort.once('message', ({ data }: { data: Job }) => {
  process.parentPort.postMessage(attempt(() => runJob(data)));
});
