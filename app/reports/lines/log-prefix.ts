import { anyOf, endOfMatch, sequence } from '../../base/text/pattern';

/** `2026-01-02T03:04:05Z`, `03:04:05.123` or `1/2/2026`. */
const TIME = /\d{1,4}[-/:.]\d[\dTZ:.,+/-]{1,32}(?: (?:[AP]M|UTC|GMT))?/;
/** `<13>Jan  2 03:04:05 web-1 node` */
const SYSLOG_HEADER = /(?:<\d+>)?[A-Z][a-z]{2} [ \d]?\d \d\d:\d\d:\d\d [\w.-]+(?: [\w./-]+(?=:))?/;
/** Android's `1234 1250 E ReactNativeJS` and `E/ReactNativeJS( 1234)`. */
const LOGCAT_HEADER = /(?:\d+ +\d+ )?[VDIWEF][ /][\w./-]{1,60} {0,20}(?:\( *\d+\))?(?=:)/;
const LEVEL = /TRACE|DEBUG|INFO|LOG|NOTICE|WARN(?:ING)?|ERROR|ERR!?|FATAL|SEVERE|CRITICAL/;
/** `sshd[412]` or `app[web]:`, and not a function such as `useCallback[load]`. */
const PROCESS =
  /[\w./-]{1,60}\[(?=[^\]]{0,40}(?:\d|\]:))[\w.:-]{1,40}\]|npm (?:ERR!|error)|std(?:out|err) [FP]/;
const REQUEST_ID = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/;
/** Docker Compose's `web-1  |`, and PM2's `0|app  |`. */
const SERVICE = /(?:\d+\|)?[\w.-]{1,60} {0,40}\|/;
/** A mail's quote marks, a border, a bullet or a number: `>>`, `│`, `•`, `#3`, `3.`. */
const MARGIN = />{1,9}|[|│┃•*+-]|#\d{1,3}|\d{1,3}[.)]/;
/** Brackets that hold part of a trace, or stand for one, are left alone. */
const TAG =
  /\[(?!native code|\.\.\.|…|\d+ (?:\w+ )?frame|truncated\]|cause\]|errors\]|Vue warn|\w*Error: )[^\]\n]{1,80}\](?! @ )/;

const FIELD = anyOf([
  SYSLOG_HEADER,
  LOGCAT_HEADER,
  REQUEST_ID,
  TIME,
  PROCESS,
  LEVEL,
  SERVICE,
  MARGIN,
  TAG,
]);
const NEXT_FIELD = sequence([/[ \t]{0,40}/, FIELD, /:?(?=[\s[]|$)/], 'y');
const MAX_FIELDS = 16;

/** The times, levels, tags and quotation marks at the start of a line. */
export function logPrefixAt(text: string, start = 0): string {
  let end = start;
  for (let fields = 0; fields < MAX_FIELDS; fields++) {
    const next = endOfMatch(NEXT_FIELD, text, end);
    if (next === end) break;
    end = next;
  }
  return text.slice(start, end);
}

const VARYING_RUN = /\d[\da-f]*|[ \t]+/y;

/**
 * Where a prefix shaped like `model` ends in a text, or -1. Numbers and spacing may differ. This
 * carries a prefix seen before a frame, known or not, over to the lines around it.
 */
export function endOfPrefixLike(model: string, text: string, start = 0): number {
  let inModel = 0;
  let inText = start;
  while (inModel < model.length) {
    const modelRun = endOfMatch(VARYING_RUN, model, inModel);
    const textRun = modelRun > inModel ? endOfMatch(VARYING_RUN, text, inText) : inText;
    if (textRun > inText) {
      inModel = modelRun;
      inText = textRun;
    } else if (model[inModel++] !== text[inText++]) {
      return -1;
    }
  }
  return inText;
}

/** The `> >` with which a mail quotes a line. Empty where the prefix starts with none. */
export function mailQuoteOf(prefix: string): string {
  return /^(?: ?>)*/.exec(prefix)?.[0] ?? '';
}

/** The name before the bar in the merged output of Docker Compose and process managers. */
export function serviceOf(prefix: string): string | undefined {
  return prefix.includes('|') ? /^(?:\d+\|)?([a-z][\w.-]*) *\|/i.exec(prefix)?.[1] : undefined;
}
