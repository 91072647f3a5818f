import type { Answer } from '../../../app/api/report';
import type { BuildSummary } from '../../../app/api/views';
import { unwrap } from '../../../app/base/failure';
import { comparePositions, formatPosition, type Position } from '../../../app/base/position';
import { notify } from '../../core/notice-store';
import { useReportStore } from '../../core/report-store';
import { framesOf } from '../../core/selection/frames-of';
import { linkAt } from '../../core/selection/links';
import { revisit } from '../../core/selection/revisit';
import { selectGenerated, selectOriginal } from '../../core/selection/select';
import { generatedPositionOf, selectFrame } from '../../core/selection/select-answer';
import { useSelectionStore } from '../../core/selection/selection-store';
import { allBuilds, hasMap } from '../../core/workspace/open-builds';
import { showBuild } from '../../core/workspace/show-build';
import { host } from '../../host';
import { type PositionAddress, unknownAddress } from './address';
import { withPathEnd } from './path-ends';

/** Makes the selection. Looking it up is separate, so that a newer address can overtake it. */
type Select = () => Promise<void>;

async function buildAt({ build: name, release }: PositionAddress): Promise<BuildSummary> {
  const builds = allBuilds(unwrap(await host.call('workspace', {})));
  const inRelease = builds.filter((build) => build.release === release);
  const [named] = withPathEnd(inRelease, (build) => build.name, name);
  const [build] = named ? [named] : withPathEnd(builds, (each) => each.name, name);
  if (!build)
    throw unknownAddress(
      `names the build ${name}, which is not open. Open it, then the link again.`,
    );
  if (release !== null && !named) {
    const text = `This address is for the release ${release}, which is not open. Its position may be other code in ${build.release}.`;
    notify({ code: 'unknown-address', text });
  }
  return build;
}

function isSame(a: Position | null | undefined, b: Position | null | undefined): boolean {
  return a && b ? comparePositions(a, b) === 0 : !a && !b;
}

function hasOriginal({ original: found }: Answer, { original }: PositionAddress): boolean {
  if (!original) return true;
  if (!found || !isSame(found.position, original.position)) return false;
  return withPathEnd([found.source], ({ displayName }) => displayName, original.source).length > 0;
}

/** A frame or an earlier selection there. Its verdict may hold doubts that a lookup would lose. */
function earlierSelection(build: string, address: PositionAddress): Select | undefined {
  if (!address.generated) return undefined;
  const entry = useSelectionStore
    .getState()
    .history.entries.findLast(
      (each) =>
        each.build === build &&
        isSame(generatedPositionOf(each.link), address.generated) &&
        hasOriginal(each.link, address),
    );
  if (entry) return () => revisit(entry);
  const frame = framesOf(useReportStore.getState().report).find(
    (each) =>
      each.generated?.build === build &&
      isSame(each.generated.position, address.generated) &&
      hasOriginal(each, address),
  );
  return frame && (() => selectFrame(frame));
}

async function checkExists(build: string, source: string | null, at: Position): Promise<void> {
  const text = formatPosition(at);
  const places = unwrap(await host.call('findPlaces', { build, source, text }));
  const problem = places.find((place) => (place.source?.key ?? null) === source)?.problem;
  if (problem) throw unknownAddress(`names a position that does not exist. ${problem}`);
}

/** Finds what the address names among the open builds. Throws a `Failure` if it is not there. */
export async function findPosition(address: PositionAddress): Promise<Select> {
  const summary = await buildAt(address);
  const build = summary.id;
  const { original, generated } = address;
  const earlier = earlierSelection(build, address);
  if (earlier) return earlier;
  if (generated && hasMap(summary)) {
    if (!original) await checkExists(build, null, generated);
    // After a rebuild the generated position is other code, and only the source's still holds.
    const link = unwrap(await linkAt({ build, source: null }, generated));
    if (hasOriginal(link, address)) return () => selectGenerated(build, generated);
  }
  if (!original || !hasMap(summary)) return () => showBuild(summary);

  const sources = unwrap(await host.call('listSources', { build }));
  const [source, ...others] = withPathEnd(sources, (each) => each.displayName, original.source);
  if (!source)
    throw unknownAddress(
      `names the source ${original.source}, which ${summary.name} does not have.`,
    );
  if (others.some(({ displayName }) => displayName !== source.displayName))
    throw unknownAddress(`names ${original.source}, but ${summary.name} has several such sources.`);
  await checkExists(build, source.key, original.position);
  return () => selectOriginal(build, source.key, original.position);
}
