import {
  type BeforeAfter,
  type ComparedPackage,
  type ComparedSource,
  isOwnSource,
} from '../../api/comparison';
import { UNNAMED_PACKAGES } from '../../artifacts/lookup/classify-source';
import type { Reason } from '../../base/failure';
import { groupBy } from '../../base/support/collections';
import { formatBytes, formatCount, plural } from '../../base/wording/quantities';
import { largestFirst, sum } from '../size/size-tree';
import type { MeasuredRelease } from './measured-release';

function whyNoSources({ name, chunks }: MeasuredRelease): string {
  const cause = chunks.find(({ stage }) => !stage)?.reasons[0]?.text;
  return cause
    ? `${name} has no usable source map. ${cause}`
    : `the maps of ${name} list no sources.`;
}

function nothingInCommon(
  { before, after }: BeforeAfter<MeasuredRelease>,
  sources: readonly ComparedSource[],
): Reason | null {
  const code = 'nothing-in-common';
  const empty = [before, after].find(({ files }) => files.length === 0);
  if (empty)
    return { code, text: `Only the totals can be compared, because ${whyNoSources(empty)}` };

  // Two unrelated apps may well share a framework, and the bundler's runtime.
  const own = sources.filter(isOwnSource);
  const telling = own.length > 0 ? own : sources;
  if (telling.some(({ comparedBy, movedTo }) => comparedBy !== null || movedTo !== null))
    return null;
  const examples = [
    { release: before, source: telling.find(({ status }) => status === 'removed') },
    { release: after, source: telling.find(({ status }) => status === 'added') },
  ].flatMap(({ release, source }) => (source ? `${release.name} has ${source.path}` : []));
  const sharesPackages = sources.some((source) => source.package && source.comparedBy);
  return {
    code,
    text: `${before.name} and ${after.name} have no source file in common${sharesPackages ? ' outside their packages' : ''}: for example, only ${examples.join(', and only ')}. Check that both are builds of the same project.`,
  };
}

function isMapMissing({ code }: Reason): boolean {
  return code === 'map-missing';
}

/** Most builds have a few, such as Vite's style sheets, so both releases share one short reason. */
function aboutMissingMaps(releases: readonly MeasuredRelease[]): Reason | null {
  const lists = releases.flatMap(({ name, chunks }) => {
    const withoutMap = chunks.filter(({ reasons }) => reasons.some(isMapMissing));
    const [largest, ...rest] = withoutMap.toSorted(largestFirst);
    if (!largest) return [];
    const more = rest.length > 0 ? ` and ${formatCount(rest.length)} more` : '';
    return `${name} has ${largest.name}${more} (${formatBytes(sum(withoutMap))})`;
  });
  if (lists.length === 0) return null;
  const text = `Chunks with no map are in the totals, but their sources count as absent: ${lists.join(', and ')}.`;
  return { code: 'map-missing', text };
}

/** One reason for each other kind of notice about a release's chunks, with the first as its example. */
function aboutChunks({ name, chunks }: MeasuredRelease): Reason[] {
  const notices = chunks.flatMap(({ reasons }) => reasons.filter((each) => !isMapMissing(each)));
  return [...groupBy(notices, ({ code }) => code)].map(([code, [first, ...rest]]) => {
    const more = rest.length > 0 ? ` The same goes for ${plural(rest.length, 'more chunk')}.` : '';
    return { code, text: `In ${name}: ${first.text}${more}` };
  });
}

function aboutMissingText(sources: readonly ComparedSource[]): Reason | null {
  const count = sources.filter(({ comparedBy }) => comparedBy === 'mappings').length;
  if (count === 0) return null;
  return {
    code: 'source-missing',
    text: `The text of ${plural(count, 'file')} is missing from one release or both, so only mappings and generated code were compared. That can miss an edit, or take a change in the build for one.`,
  };
}

/** webpack can leave `node_modules` out of a path, and another bundler then names the package. */
function aboutUnnamedPackages(packages: readonly ComparedPackage[]): Reason | null {
  const unnamed = packages.find(({ name }) => name === UNNAMED_PACKAGES);
  if (!unnamed || unnamed.status === 'same') return null;
  const named = packages.filter((each) => each !== unnamed);
  if (!named.some(({ status }) => status === 'added' || status === 'removed')) return null;
  return {
    code: 'unnamed-packages',
    text: `The maps do not say which packages the files of ${UNNAMED_PACKAGES} are from. A package that is listed as added or removed may be among them, and so in both releases.`,
  };
}

export function comparisonReasons(
  releases: BeforeAfter<MeasuredRelease>,
  sources: readonly ComparedSource[],
  packages: readonly ComparedPackage[],
): Reason[] {
  const withSources = [releases.before, releases.after].filter(({ files }) => files.length > 0);
  return [
    nothingInCommon(releases, sources),
    aboutMissingText(sources),
    aboutUnnamedPackages(packages),
    aboutMissingMaps(withSources),
    ...withSources.flatMap(aboutChunks),
  ].filter((reason) => reason !== null);
}
