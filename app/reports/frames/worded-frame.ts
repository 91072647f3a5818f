import { sequence } from '../../base/text/pattern';
import { type Candidate, makeFrame } from './candidate';
import { placeOf } from './place';

// Frames that spell out the word "line". Only a script's frames count, as Python's and .NET's
// are worded the same.

const LINE = /[Ll]ine:? (?<line>\d{1,10})/;
const COLUMN = /(?:(?:,? [Cc]ol(?:umn)?:? |:)(?<column>\d{1,10}))?/;
const FILE = /(?<file>\S+?)/;
const NAME = /(?<name>\S+(?: \S+){0,3}?)/;

const WORDINGS = [
  // Rollbar's and Sentry's notifications: `File "app.js", line 1, column 2, in total`
  [
    /^(?:File|Module) "?(?<file>(?<=")[^"]+|[^\s",]+)"?,? /,
    LINE,
    COLUMN,
    /(?:,? in (?<name>.+))?$/,
  ],
  // Sentry's issue page: `app.js in total at line 1:2`
  [/^/, FILE, /(?: in (?<name>\S+))? at /, LINE, COLUMN, /(?: within \S+)?(?: In App)?$/],
  // Raygun: `at total line 1, column 2 (app.js)`
  [/^at /, NAME, / /, LINE, COLUMN, / \(/, FILE, /(?::\d+){0,2}\)$/],
  // Raygun's mail, and hosts that print script frames as .NET does: `at total in app.js:line 1`
  [/^at /, NAME, / in /, FILE, /:| \[|,? (?:at )?/, LINE, COLUMN, /\]?$/],
  // Loggers that print the fields of a parsed frame: `at total (app.js, line 1, column 2)`
  [/^at /, NAME, / \(/, FILE, /:|,? /, LINE, COLUMN, /\)$/],
  // Opera 10 to 12: `called from line 1, column 2 in total() in app.js:`
  [
    /^(?:Error \w+ at|called (?:via \S+ )?from) /,
    LINE,
    COLUMN,
    / in (?:(?<name>.+)\(.*\) in )?/,
    FILE,
    /:?$/,
  ],
  // Opera 9: `Line 1 of linked script app.js`
  [
    /^/,
    LINE,
    / of (?:linked script|inline#\d+ script in) /,
    FILE,
    /(?:: In function (?<name>\S+))?$/,
  ],
].map((parts) => sequence(parts));

const MAX_WORDED_FRAME_LENGTH = 600;

export function parseWordedFrame(text: string): Candidate | null {
  if (text.length > MAX_WORDED_FRAME_LENGTH || !/ine:? \d/.test(text)) return null;
  for (const wording of WORDINGS) {
    const { file, line, column, name = '' } = wording.exec(text)?.groups ?? {};
    const place = file ? placeOf(file, Number(line), column ? Number(column) : null) : null;
    if (!place || place.kind === 'other') continue;
    const frame = makeFrame(name.replace(/^<anonymous function: (.+)>$/, '$1'), place, text);
    const isProseLike = !name && !text.includes('"');
    return { frame, style: 'worded', confidence: isProseLike ? 'doubtful' : 'sure' };
  }
  return null;
}
