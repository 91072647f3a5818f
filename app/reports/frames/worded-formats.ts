import { sequence } from '../../base/text/pattern';
import { NUMBER, regex } from '../grammar';
import { type FrameMatch, makeFrame } from './candidate';
import type { FrameFormat, NamedGroups } from './frame-format';
import { locationOf } from './location';

/** `line 1` or `Line: 1`, and then perhaps `, column 2`, ` col 2` or `:2`. */
const POSITION = regex`[Ll]ine:? (?<line>${NUMBER})(?:(?:,? [Cc]ol(?:umn)?:? |:)(?<column>${NUMBER}))?`;
const FILE = /(?<file>\S+?)/;
/** Up to four words. */
const NAME = /(?<name>\S+(?: \S+){0,3}?)/;
/** Opera's `<anonymous function: total>`. */
const INFERRED_NAME = /^<anonymous function: (.+)>$/;

function read({ name = '', file, line, column }: NamedGroups, text: string): FrameMatch | null {
  const location = file ? locationOf(file, Number(line), column ? Number(column) : null) : null;
  // Python and .NET use the same wording, so the file must be recognisable as a script.
  if (!location || location.kind === 'other') return null;
  const frame = makeFrame(name.replace(INFERRED_NAME, '$1'), location, text);
  const mayBeProse = !name && !text.includes('"');
  return { frame, likelihood: mayBeProse ? 'doubtful' : 'sure' };
}

const WORDED = { style: 'other', quickTest: /ine:? \d/, maxLength: 600, read } as const;

/** Frames that spell out the word "line". They are tried whether or not a line starts with `at`. */
export const WORDED_FORMATS: readonly FrameFormat[] = [
  {
    ...WORDED,
    name: 'File "file", line 1, in name',
    printedBy: "Rollbar's and Sentry's notifications",
    pattern: sequence([
      /^(?:File|Module) "?(?<file>(?<=")[^"]+|[^\s",]+)"?,? /,
      POSITION,
      /(?:,? in (?<name>.+))?$/,
    ]),
    examples: { 'File "app.js", line 1, column 2, in total': ['total', 'app.js', 1, 2] },
  },
  {
    ...WORDED,
    name: 'file in name at line 1',
    printedBy: "Sentry's issue page",
    pattern: regex`^${FILE}(?: in (?<name>\S+))? at ${POSITION}(?: within \S+)?(?: In App)?$`,
    examples: { 'app.js in total at line 1:2 In App': ['total', 'app.js', 1, 2] },
  },
  {
    ...WORDED,
    name: 'at name line 1 (file)',
    printedBy: 'Raygun',
    pattern: regex`^at ${NAME} ${POSITION} \(${FILE}(?::\d+){0,2}\)$`,
    examples: { 'at total line 1, column 2 (app.js)': ['total', 'app.js', 1, 2] },
  },
  {
    ...WORDED,
    name: 'at name in file:line 1',
    printedBy: "Raygun's mail, and hosts that print script frames as .NET does",
    pattern: regex`^at ${NAME} in ${FILE}(?::| \[|,? (?:at )?)${POSITION}\]?$`,
    examples: {
      'at total in app.js:line 1': ['total', 'app.js', 1, null],
      'at total in app.js [line 1, col 2]': ['total', 'app.js', 1, 2],
    },
  },
  {
    ...WORDED,
    name: 'at name (file, line 1)',
    printedBy: 'loggers that print the fields of a parsed frame',
    pattern: regex`^at ${NAME} \(${FILE}(?::|,? )${POSITION}\)$`,
    examples: { 'at total (app.js, line 1, column 2)': ['total', 'app.js', 1, 2] },
  },
  {
    ...WORDED,
    name: 'called from line 1 in name() in file',
    printedBy: 'Opera 10 to 12',
    pattern: sequence([
      /^(?:Error \w+ at|called (?:via \S+ )?from) /,
      regex`${POSITION} in (?:(?<name>.+)\(.*\) in )?${FILE}:?$`,
    ]),
    examples: { 'called from line 1, column 2 in total() in app.js:': ['total', 'app.js', 1, 2] },
  },
  {
    ...WORDED,
    name: 'Line 1 of linked script file',
    printedBy: 'Opera 9',
    pattern: sequence([
      regex`^${POSITION} of (?:linked script|inline#\d+ script in) ${FILE}`,
      /(?:: In function (?<name>\S+))?$/,
    ]),
    examples: { 'Line 1 of linked script app.js: In function total': ['total', 'app.js', 1, null] },
  },
];
