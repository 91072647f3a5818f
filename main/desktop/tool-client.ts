import { utilityProcess } from 'electron';
import { join } from 'pathe';
import type { ToolResult } from '../../app/api/tools';
import type { Reason, Result } from '../../app/base/failure';
import { MAIN_FOLDER } from '../locations';
import type { Job } from '../tools/run-job';

const TOOL_STOPPED: Reason = {
  code: 'tool-stopped',
  text: 'The tool stopped unexpectedly, perhaps for lack of memory. No file was left half written: try again.',
};

export function runInOwnProcess(job: Job): Promise<Result<ToolResult>> {
  const child = utilityProcess.fork(join(MAIN_FOLDER, 'desktop-tool.cjs'), [], {
    serviceName: 'Mapscope map tool',
  });
  return new Promise((settle) => {
    child.once('message', (result: Result<ToolResult>) => {
      settle(result);
      child.kill();
    });
    child.once('exit', () => settle({ ok: false, error: TOOL_STOPPED }));
    child.postMessage(job);
  });
}
