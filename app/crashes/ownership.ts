import type { SourceTarget } from '../api/host-api';
import type { Ownership } from '../api/ownership';
import { ownershipTargetOf } from '../api/present/ownership-text';
import type { Frame, Report } from '../api/report';
import { sourceByKey } from '../artifacts/lookup/sources';
import type { Workspace } from '../artifacts/workspace/workspace';
import { LIMITS } from '../base/limits';
import { groupBy, type NonEmpty } from '../base/support/collections';
import { pathOf } from '../base/text/paths';

/** Looks up positions that are all in one source, in the checkouts among the source folders. */
export async function ownershipIn(
  workspace: Workspace,
  targets: NonEmpty<SourceTarget>,
): Promise<ReadonlyArray<Ownership | null>> {
  const { findOwnership, sourceFolders } = workspace;
  if (!findOwnership || sourceFolders.size === 0) return [];
  const [{ build, source: key }] = targets;
  const { stage, source } = sourceByKey(workspace.stageById(build), key);
  const file = stage.original(source);
  if (!file.ok) return [];

  const { text, lineCount } = file.value;
  if (targets.some(({ position }) => position.line >= lineCount)) return [];
  // JavaScript also ends lines at CR, U+2028 and U+2029, and git does not.
  const lines = targets.map(
    ({ position }) => text.slice(0, file.value.offsetOf(position)).split('\n').length - 1,
  );
  return findOwnership([...sourceFolders], { name: pathOf(source.displayName), text, lines });
}

/** Adds `Frame.ownership` to the user's own frames. With no source folder, it does nothing. */
export async function withOwnership<R extends Report>(workspace: Workspace, report: R): Promise<R> {
  if (workspace.sourceFolders.size === 0) return report;
  const targets = report.traces
    .flatMap(({ frames }) => frames)
    .flatMap((frame) => {
      const target = ownershipTargetOf(frame);
      return target ? [{ ...target, frame }] : [];
    });
  const bySource = groupBy(targets, ({ build, source }) => `${source} ${build}`);

  const found = new Map<Frame, Ownership | null | undefined>();
  for (const inSource of [...bySource.values()].slice(0, LIMITS.blamedSources)) {
    const results = await ownershipIn(workspace, inSource);
    for (const [index, { frame }] of inSource.entries()) found.set(frame, results[index]);
  }
  const addOwnership = (frame: Frame): Frame => {
    const ownership = found.get(frame);
    return ownership ? { ...frame, ownership } : frame;
  };
  const traces = report.traces.map((trace) => ({
    ...trace,
    frames: trace.frames.map(addOwnership),
  }));
  return { ...report, traces };
}
