import { decode } from 'react-error-decoder';
import type { Explanation } from '../../api/explanation';
import { decodePercents } from '../../base/text/paths';
import { codeExplanation, type ErrorCode, UNKNOWN_VALUE } from './error-code';

/** `?args[]=a` or `&args[]=a`. HTML escapes the `&`, and some tools encode the brackets. */
const ARGUMENT = /(?:\?|&(?:amp;)*)args(?:\[\]|%5B%5D)=([^&]*)/gi;

/** React never gives a number a new meaning, so one table serves every version. */
const MESSAGES: Readonly<Partial<Record<string, string>>> = decode.collection;

export function explainReactError(error: ErrorCode): Explanation {
  const template = MESSAGES[error.code];
  if (template === undefined) {
    const text =
      "This number is not in Mapscope's table of React's errors. It is probably from a newer version of React.";
    return codeExplanation(error, text, `Look it up at https://react.dev/errors/${error.code}`);
  }
  const values = [...(error.link ?? '').matchAll(ARGUMENT)].map(([, value = '']) =>
    decodePercents(value),
  );
  const text = template.replaceAll('%s', () => values.shift() ?? UNKNOWN_VALUE);
  return codeExplanation(error, text.trim(), null);
}
