import { endOfMatch, sequence } from '../../base/text/pattern';
import { anyRule } from '../grammar';
import { LOG_FIELDS } from './log-fields';

const NEXT_FIELD = sequence([/[ \t]{0,40}/, anyRule(LOG_FIELDS), /:?(?=[\s[]|$)/], 'y');
const MAX_FIELDS = 16;

/** The log prefix at `start`: as many of the `LOG_FIELDS` as follow each other there. */
export function logPrefixAt(text: string, start = 0): string {
  let end = start;
  for (let fields = 0; fields < MAX_FIELDS; fields++) {
    const next = endOfMatch(NEXT_FIELD, text, end);
    if (next === end) break;
    end = next;
  }
  return text.slice(start, end);
}

/** The parts of a prefix that change from line to line: a number, a hexadecimal ID or padding. */
const VARYING_RUN = /\d[\da-f]*|[ \t]+/y;

/**
 * Where a prefix like `sample` ends in a text, or -1 if the text has none. Numbers and spacing may
 * differ. This removes a frame's prefix from the lines around it, even if its format is unknown.
 */
export function endOfPrefixLike(sample: string, text: string, start = 0): number {
  let sampleIndex = 0;
  let textIndex = start;
  while (sampleIndex < sample.length) {
    const sampleRunEnd = endOfMatch(VARYING_RUN, sample, sampleIndex);
    const textRunEnd =
      sampleRunEnd > sampleIndex ? endOfMatch(VARYING_RUN, text, textIndex) : textIndex;
    if (textRunEnd > textIndex) {
      sampleIndex = sampleRunEnd;
      textIndex = textRunEnd;
    } else if (sample[sampleIndex++] !== text[textIndex++]) {
      return -1;
    }
  }
  return textIndex;
}

const MAIL_QUOTE = /^(?: ?>)*/;

/** The `> >` at the start of a quoted line of an email, or an empty string. */
export function mailQuoteOf(prefix: string): string {
  return MAIL_QUOTE.exec(prefix)?.[0] ?? '';
}

/** The `web-1` of `web-1  |`, or the `app` of `0|app  |`. */
const SERVICE_NAME = /^(?:\d+\|)?([a-z][\w.-]*) *\|/i;

/** The service that wrote a line, in the merged output of Docker Compose or a process manager. */
export function serviceOf(prefix: string): string | undefined {
  return prefix.includes('|') ? SERVICE_NAME.exec(prefix)?.[1] : undefined;
}
