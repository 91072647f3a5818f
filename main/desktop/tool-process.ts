import { attempt } from '../../app/base/failure';
import { type Job, runJob } from '../tools/run-job';

// The entry point of the utility process that runs one map tool, so that the tool blocks neither
// the window nor the engine.

process.parentPort.once('message', ({ data }: { data: Job }) => {
  process.parentPort.postMessage(attempt(() => runJob(data)));
});
