import { dirname, join } from 'pathe';
import type { Explanation } from '../../api/explanation';
import type { Frame, Trace } from '../../api/report';
import type { Build } from '../../artifacts/builds/build';
import type { OpenBuilds } from '../../artifacts/builds/open-builds';
import { attempt, type Reason } from '../../base/failure';
import type { ReasonCode } from '../../base/reason-codes';
import { decodeText } from '../../base/text/encoding';
import { isInside } from '../../base/text/paths';
import { isRuntimeFrame } from '../../reports/frame-position';
import { type FileBuild, type MissingBuild, matchedBuildOf } from '../choice/choose-builds';

/** Safari hides an extension's URL behind `webkit-masked-url://hidden/`. */
const EXTENSION_URL = /^(?:blob:)?(?:[\w-]+-extension|webkit-masked-url):/i;
const MASKED_URL = /^webkit-masked-url:/i;
/** The ID by which Chrome and Edge list an extension. Other browsers make one up on each install. */
const CHROME_EXTENSION_ID = /chrome-extension:\/\/([a-p]{32})\//;

/** Doubts that say the build may be some other program, and not only another release. */
const OTHER_PROGRAM = new Set<ReasonCode>([
  'poor-fit',
  'other-traces',
  'similar-name',
  'no-file-name',
]);

const IN_EXTENSION: Reason = {
  code: 'browser-extension',
  text: 'This frame is in a browser extension, so no map of the app covers it. If the extension is yours, open its build.',
};

export function isExtensionUrl(url: string | null | undefined): boolean {
  return EXTENSION_URL.test(url ?? '');
}

/** Whether an opened folder around the build has the `manifest.json` of an extension. */
function isBuildOfExtension({ files }: OpenBuilds, { id, root }: Build): boolean {
  for (let path = id; path !== root && isInside(dirname(path), root); path = dirname(path)) {
    const manifest = attempt(() => decodeText(files.read(join(dirname(path), 'manifest.json'))));
    if (manifest.ok && manifest.value.includes('"manifest_version"')) return true;
  }
  return false;
}

/**
 * Marks a file as a browser extension's, unless its own build is open. An extension's `main.js`
 * also matches the app's by name, and that must not be reported as the wrong release of the app.
 */
export function asForeignExtension(
  openBuilds: OpenBuilds,
  choice: FileBuild,
  doubts: readonly Reason[],
): MissingBuild | null {
  if (!isExtensionUrl(choice.url)) return null;
  const asExtension = {
    ...choice,
    kind: 'missing',
    reason: IN_EXTENSION,
    bundleOnly: undefined,
  } as const;
  const matched = matchedBuildOf(choice);
  if (!matched)
    return choice.kind === 'missing' && choice.reason.code === 'no-build' ? asExtension : null;
  const { build, basis } = matched.winner;
  const isOwn =
    basis === 'override' ||
    basis === 'debug-id' ||
    !doubts.some(({ code }) => OTHER_PROGRAM.has(code)) ||
    isBuildOfExtension(openBuilds, build);
  return isOwn ? null : asExtension;
}

function isInExtension({ reasons }: Frame): boolean {
  return reasons.some(({ code }) => code === IN_EXTENSION.code);
}

export function extensionExplanation(url: string, hasOtherCallers: boolean): Explanation {
  const id = CHROME_EXTENSION_ID.exec(url)?.[1];
  const text = [
    'The error was thrown in a browser extension that the user installed, and not in the app.',
    id && `The extension's ID is ${id}.`,
    MASKED_URL.test(url) &&
      "Safari hides which one. It also hides a few of a page's own scripts this way, such as those run from a blob.",
  ];
  const advice = [
    'Ask the user to try again in a private window, or with extensions turned off.',
    hasOtherCallers &&
      'The page called into the extension, which may only have passed the error on. If it also happens without extensions, look at the frames below.',
  ];
  return {
    kind: 'browser-extension',
    isAppCode: false,
    title: 'A browser extension crashed',
    text: text.filter(Boolean).join(' '),
    advice: advice.filter(Boolean).join(' '),
  };
}

/** Only the innermost frame counts, because extensions also wrap the app's own handlers. */
export function explainExtension({
  frames,
  relation,
}: Pick<Trace, 'frames' | 'relation'>): Explanation | undefined {
  if (relation === 'component-stack' || relation === 'console-trace') return undefined;
  const innermost = frames.find(({ raw }) => raw.followsGap || !isRuntimeFrame(raw));
  if (!innermost || innermost.raw.followsGap || !isInExtension(innermost)) return undefined;
  const hasOtherCallers = frames.some(
    ({ raw }) => !isRuntimeFrame(raw) && !isExtensionUrl(raw.file),
  );
  return extensionExplanation(innermost.raw.file ?? '', hasOtherCallers);
}
