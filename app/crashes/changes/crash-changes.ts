import type { CrashChanges, FunctionChange, OtherRelease } from '../../api/changes';
import { type ChangesQuery, changesQueryOf } from '../../api/present/changes-query';
import { answerChanges } from '../../api/present/changes-text';
import type { Report, Trace } from '../../api/report';
import type { Release } from '../../artifacts/releases/release';
import type { Workspace } from '../../artifacts/workspace/workspace';
import { LIMITS } from '../../base/limits';
import { getOrCompute } from '../../base/support/lazy';
import { runWithPauses, type Steps } from '../../base/support/steps';
import { splitCrashes } from '../../reports/crashes';
import { ReleaseSource, releaseNamed } from '../../symbolicate/across-releases/release-source';
import { codeHistory } from './code-history';
import { compareFunction, type FrameCode } from './compare-function';
import { defaultRelease, orderOf, otherReleases } from './other-releases';

/** The frames' functions, each once however often it recurses, and how many were left out. */
function* functionsOf(
  workspace: Workspace,
  frames: ChangesQuery['frames'],
  release: Release,
): Steps<{ functions: FrameCode[]; omitted: number }> {
  const functions = new Map<string, FrameCode>();
  const sources = new Map<string, ReleaseSource>();
  let omitted = 0;
  for (const { build, source: key, position, label, role } of frames) {
    const sourceId = `${key} ${build}`;
    const source = getOrCompute(sources, sourceId, () =>
      ReleaseSource.byKey(workspace, build, key),
    );
    const definition = source.definitionAt(position);
    const id = `${sourceId} ${definition ? `${definition.start} ${definition.end}` : label}`;
    if (functions.has(id)) continue;
    const isInRelease = workspace.releaseOf(source.build).name === release.name;
    if (!isInRelease || functions.size >= LIMITS.comparedFunctions) omitted++;
    else functions.set(id, { label, role, source, position, definition });
    yield;
  }
  return { functions: [...functions.values()], omitted };
}

/** Compares a crash's functions with the release before, or with the release named in `since`. */
export function* crashChanges(
  workspace: Workspace,
  { frames, tied, since }: ChangesQuery,
): Steps<CrashChanges> {
  const release = workspace.releaseOf(workspace.buildById(frames[0]?.build ?? ''));
  const others = yield* otherReleases(workspace, release);
  const isChosen = since !== undefined && since !== release.name;
  const other = isChosen ? releaseNamed(workspace, since) : defaultRelease(others, tied);
  const { functions, omitted } = yield* functionsOf(workspace, frames, release);
  const changes: FunctionChange[] = [];
  for (const frame of functions) {
    if (other) changes.push(yield* compareFunction(workspace, frame, other));
    yield;
  }
  const { source, definition } = functions[0] ?? {};
  const toOtherRelease = (each: Release): OtherRelease => ({
    name: each.name,
    order: orderOf(each, release),
  });
  return {
    release: release.name,
    others: others.map(toOtherRelease),
    comparedWith: other && toOtherRelease(other),
    functions: changes,
    omittedFunctions: omitted,
    history:
      source && definition ? yield* codeHistory(workspace, { source, definition }, others) : null,
  };
}

/** Adds `Trace.changes` to the first trace of each crash. */
export async function withChanges<R extends Report>(
  workspace: Workspace,
  report: R,
  since?: string,
): Promise<R> {
  if (since !== undefined) releaseNamed(workspace, since);
  const traces: Trace[] = [];
  for (const crash of splitCrashes(report.traces)) {
    const query = changesQueryOf(crash);
    const steps = query && crashChanges(workspace, { ...query, since });
    const changes = answerChanges(crash, steps && (await runWithPauses(steps, workspace.pause)));
    traces.push(...crash.map((trace, index) => (index === 0 ? { ...trace, changes } : trace)));
  }
  return { ...report, traces };
}
