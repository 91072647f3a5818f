import { setImmediate } from 'node:timers/promises';
import type { ToolName } from '../../app/api/tool-list';
import type { ToolResult } from '../../app/api/tools';
import { Workspace } from '../../app/artifacts/workspace/workspace';
import { unwrap } from '../../app/base/failure';
import { type Position, START } from '../../app/base/position';
import type { RangeOption } from '../../app/maps/dialects/range-mappings';
import { runTool } from '../../app/tools/run-tool';
import { Access } from '../files/access';
import { ArchiveFiles } from '../files/archive-files';
import { DiskFiles } from '../files/disk-files';
import { withFileErrors } from '../files/file-errors';
import { absolutePath } from '../files/system-paths';
import { refuseOutsideInputFolders, writeFiles } from './write-files';

/** One run of a map tool. Every path in it was typed or picked by the user. */
export interface Job {
  readonly tool: ToolName;
  readonly inputs: ReadonlyArray<{ readonly path: string; readonly offset?: Position }>;
  /** Null to work in place. */
  readonly output: string | null;
  /** Whether existing files, other than inputs, may be overwritten. */
  readonly replaces: boolean;
  /** When working in place, whether a linked map outside the inputs' folders may be overwritten. */
  readonly allowsOutsideFolder?: boolean;
  readonly sourceFolders?: readonly string[];
  readonly rangeEncoding?: RangeOption;
  /** Other files that must be protected like inputs, such as that of `--prefix`. */
  readonly extraInputs?: readonly string[];
  /** The files that this command has already written for other inputs. */
  readonly alreadyWritten?: readonly string[];
}

/**
 * Records every file that a tool reads, including chained maps and sources, so that none is
 * overwritten.
 */
class RecordingFiles extends DiskFiles {
  readonly used = new Set<string>();

  override read(path: string): Uint8Array {
    this.used.add(path);
    return super.read(path);
  }

  /** A tool needs all of a file and may replace it, so even a large one goes through `read`. */
  override openRanged(): null {
    return null;
  }
}

export function runJob(job: Job): ToolResult {
  const access = new Access('project');
  const files = new RecordingFiles(access);
  const ports = {
    files: new ArchiveFiles(files),
    parseSyntax: () => null,
    pause: () => setImmediate(),
  };
  const workspace = new Workspace(ports, job.rangeEncoding ?? 'auto');
  const grant = (typedPath: string): string => {
    withFileErrors(typedPath, () => access.grant(absolutePath(typedPath)));
    return absolutePath(typedPath);
  };

  for (const folder of job.sourceFolders ?? []) workspace.addSourceFolder(grant(folder));
  const inputs = job.inputs.map(({ path, offset = START }) => {
    const build = workspace.openFile(grant(path));
    if (build.bundlePath) files.used.add(build.bundlePath);
    return { build, offset, stage: unwrap(workspace.stageOf(build)) };
  });
  const output = job.output === null ? null : absolutePath(job.output);
  const { summary, files: outputFiles, lost, debugId } = runTool(job.tool, inputs, output);

  if (output === null && !job.allowsOutsideFolder)
    refuseOutsideInputFolders(outputFiles, [
      ...job.inputs.map(({ path }) => path),
      ...(job.extraInputs ?? []),
    ]);
  writeFiles(outputFiles, {
    inputs: output === null ? [] : [...files.used, ...(job.extraInputs ?? [])],
    alreadyWritten: job.alreadyWritten ?? [],
    replaces: job.replaces || output === null,
    confinedTo: job.tool === 'extract-sources' ? output : null,
  });
  return { summary, written: outputFiles.map(({ path }) => path), lost, debugId };
}
