import type { Explanation } from '../../api/explanation';
import type { Trace } from '../../api/report';
import type { OpenBuilds, StageFinder } from '../../artifacts/builds/open-builds';
import { findKnownMessage } from '../../reports/messages/find-known-message';
import { explainExtension } from './browser-extension';
import { explainChunkLoad } from './chunk-load';
import { toErrorCode } from './error-code';
import { explainLibraryError } from './library-error';
import { explainReactError } from './react';

const CROSS_ORIGIN_SCRIPT: Explanation = {
  kind: 'cross-origin-script',
  isAppCode: false,
  title: 'The browser hid this error',
  text: "It was thrown in a cross-origin script, one from another domain than the page, so the browser withheld its message and stack. That is often an advert, a widget or an extension. It can also be the app's own code on a CDN.",
  advice:
    'To see the real error, add crossorigin="anonymous" to the script tag, and serve the script with an Access-Control-Allow-Origin header. The user\'s browser console also shows it in full.',
};

/** Says what a trace's message means, or why the crash is not in the app's code. */
export function explain(context: OpenBuilds & StageFinder, trace: Trace): Explanation | undefined {
  const inExtension = explainExtension(trace);
  if (inExtension) return inExtension;
  const known = findKnownMessage(trace.message);
  if (!known) return undefined;
  if (known.kind === 'cross-origin-script') return CROSS_ORIGIN_SCRIPT;
  if (known.kind === 'chunk-load') return explainChunkLoad(context, known);
  const error = toErrorCode(known);
  return error.library === 'React'
    ? explainReactError(error)
    : explainLibraryError(context, error, trace);
}
