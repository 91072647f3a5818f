import { setImmediate } from 'node:timers/promises';
import { resolve } from 'pathe';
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
import { onFile } from '../files/file-errors';
import { refuseElsewhere, writeFiles } from './write-files';

/** One run of a tool. The person named or picked every path in it. */
export interface Job {
  readonly tool: ToolName;
  readonly inputs: ReadonlyArray<{ readonly path: string; readonly offset?: Position }>;
  /** Null to work in place. */
  readonly output: string | null;
  /** Files other than inputs may be replaced. */
  readonly replaces: boolean;
  /** In place, a linked file may be replaced though it lies outside the folders of the inputs. */
  readonly reachesOut?: boolean;
  readonly sourceFolders?: readonly string[];
  readonly rangeEncoding?: RangeOption;
  /** Further files that count as inputs. */
  readonly spared?: readonly string[];
  /** What the same command has written for other inputs. */
  readonly earlier?: readonly string[];
}

/** Whatever a tool reads is one of its inputs: the later maps of a chain, and sources too. */
class RecordingFiles extends DiskFiles {
  readonly used = new Set<string>();

  override read(path: string): Uint8Array {
    this.used.add(path);
    return super.read(path);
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
    onFile(typedPath, () => access.grant(resolve(typedPath)));
    return resolve(typedPath);
  };

  for (const folder of job.sourceFolders ?? []) workspace.addSourceFolder(grant(folder));
  const inputs = job.inputs.map(({ path, offset = START }) => {
    const build = workspace.openFile(grant(path));
    if (build.bundlePath) files.used.add(build.bundlePath);
    return { build, offset, stage: unwrap(workspace.stageOf(build)) };
  });
  const output = job.output === null ? null : resolve(job.output);
  const { summary, files: made, lost, debugId } = runTool(job.tool, inputs, output);

  if (output === null && !job.reachesOut)
    refuseElsewhere(made, [...job.inputs.map(({ path }) => path), ...(job.spared ?? [])]);
  writeFiles(made, {
    inputs: output === null ? [] : [...files.used, ...(job.spared ?? [])],
    earlier: job.earlier ?? [],
    replaces: job.replaces || output === null,
    confinedTo: job.tool === 'extract-sources' ? output : null,
  });
  return { summary, written: made.map(({ path }) => path), lost, debugId };
}
