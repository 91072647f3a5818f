import type { Explanation } from '../../api/explanation';
import type { OpenBuilds } from '../../artifacts/builds/open-builds';
import { fileNameOf } from '../../base/text/paths';
import { plural } from '../../base/wording/quantities';
import type { KnownMatch } from '../../reports/messages/known-messages';
import { extensionExplanation, isExtensionUrl } from './browser-extension';

const MAX_RELEASES_NAMED = 3;

const USUAL_CAUSE =
  'Usually a deploy removed it while the page was still open. A lost connection or an ad blocker gives the same error.';
const USUAL_ADVICE =
  "Ask the user to reload the page. If it still fails, check that the server has the file. To prevent it, keep the last releases' files on the server after a deploy.";
const TIMEOUT_CAUSE = 'The request timed out, which points to the network and not to a deploy.';
const TIMEOUT_ADVICE =
  'Ask the user to check the connection and reload the page. If many users see it, check the server or the CDN.';

function describeReleases(openBuilds: OpenBuilds, fileName: string): string {
  const builds = openBuilds.catalog.local.byName(fileName);
  const releases = [...new Set(builds.map((build) => openBuilds.releaseOf(build).name))];
  if (releases.length === 0) return '';
  if (releases.length === 1) return `Release ${releases[0]} has a file of that name.`;
  const named = releases.slice(0, MAX_RELEASES_NAMED).join(', ');
  const more = releases.length > MAX_RELEASES_NAMED ? ', …' : '.';
  return `${plural(releases.length, 'open release')} have a file of that name: ${named}${more}`;
}

export function explainChunkLoad(openBuilds: OpenBuilds, { groups }: KnownMatch): Explanation {
  const { file = '', failure } = groups;
  if (isExtensionUrl(file)) return extensionExplanation(file, false);
  const fileName = fileNameOf(file);
  const isTimeout = failure === 'timeout';
  const text = [
    `The browser could not load ${fileName || 'a file that the app asked for'}.`,
    isTimeout ? TIMEOUT_CAUSE : USUAL_CAUSE,
    fileName && describeReleases(openBuilds, fileName),
  ];
  return {
    kind: 'chunk-load',
    isAppCode: false,
    title: 'A part of the app failed to load',
    text: text.filter(Boolean).join(' '),
    advice: isTimeout ? TIMEOUT_ADVICE : USUAL_ADVICE,
  };
}
