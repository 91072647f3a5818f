import * as v from 'valibot';
import { attempt, Failure } from '../../base/failure';
import { sanitizeJson } from '../../base/wording/sanitize';
import { BUG_ID, BUG_STATES, type BugEdit, type BugRecord } from '../known-bugs';

// One bug on each line, as JSON. Git reports a conflict when two people add lines at the same
// place, so the file starts with a heading for each first two digits of an ID. A bug goes under its
// own heading, and the headings keep additions apart even in a file with no bugs yet.

const INTRODUCTION = [
  '# Known bugs, for Mapscope. Each is one line of JSON, under the first two digits of its ID.',
  '# Keep the empty headings: they let git merge additions without a conflict.',
];
const HEADINGS = Array.from({ length: 256 }, (_, n) => `# ${n.toString(16).padStart(2, '0')}`);
const CONFLICT_MARKER = /^(?:<{7}|={7}|>{7}|\|{7})/;

const text = v.optional(v.string('it must be a string'), '');
const LINE = v.object(
  {
    id: BUG_ID,
    title: text,
    state: v.optional(v.picklist(BUG_STATES, 'it must be "open", "fixed" or "ignored"'), 'open'),
    ticket: text,
    note: text,
    fixedIn: text,
    brokenIn: v.optional(v.array(v.string('it must be a string'), 'it must be a list'), []),
    failedOn: text,
    mergedFrom: v.optional(v.array(BUG_ID, 'it must be a list'), []),
    updated: text,
  },
  'it is missing',
);

interface Entry {
  readonly lineIndex: number;
  readonly record: BugRecord;
  readonly updated: string;
  /** As written, with any fields that this version does not know. */
  readonly fields: object;
}

function readEntry(line: string, lineIndex: number, name: string): Entry {
  const refuse = (problem: string): never => {
    throw new Failure('bad-known-bugs', `Line ${lineIndex + 1} of ${name} ${problem}`);
  };
  if (CONFLICT_MARKER.test(line))
    refuse("is a marker of a merge conflict. Keep both sides' lines, and delete the markers.");
  const json = attempt((): unknown => JSON.parse(line));
  const fields = json.ok ? json.value : null;
  if (typeof fields !== 'object' || fields === null || Array.isArray(fields))
    return refuse('is not a JSON object. Write each bug on one line, and start a comment with #.');
  const parsed = v.safeParse(LINE, fields);
  if (!parsed.success) {
    const [issue] = parsed.issues;
    return refuse(`has a bad "${v.getDotPath(issue)}": ${issue.message}.`);
  }
  const { updated, ...record } = parsed.output;
  return { lineIndex, record, updated, fields };
}

/** A merge may leave two lines for one bug. The one that was updated last counts. */
function readEntries(lines: readonly string[], name: string): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  for (const [lineIndex, written] of lines.entries()) {
    const line = written.trim();
    if (line === '' || line.startsWith('#')) continue;
    const entry = readEntry(line, lineIndex, name);
    const { id } = entry.record;
    if (entry.updated >= (entries.get(id)?.updated ?? '')) entries.set(id, entry);
  }
  return entries;
}

/** `name` is what an error calls the file. */
export function parseKnownBugs(content: string, name: string): BugRecord[] {
  return [...readEntries(content.split('\n'), name).values()].map(({ record }) => record);
}

export function emptyKnownBugs(): string {
  return [...INTRODUCTION, ...HEADINGS, ''].join('\n');
}

/** The index at which a new bug goes: under its heading, in order of ID. Else at the end. */
function insertionIndexFor(
  id: string,
  lines: readonly string[],
  entries: Map<string, Entry>,
): number {
  const digits = id.slice(id.indexOf('-') + 1);
  const heading = lines.findIndex((line) => line.trim() === `# ${digits.slice(0, 2)}`);
  if (heading === -1) return lines.length - 1;
  const before = [...entries.values()].filter(({ record }) => record.id < id);
  const indexesBefore = new Set(before.map(({ lineIndex }) => lineIndex));
  let index = heading + 1;
  while (indexesBefore.has(index)) index++;
  return index;
}

function formatLine(fields: object, edit: BugEdit, updated: string): string {
  const given = Object.entries(edit).filter(([, value]) => value !== undefined);
  const emptied = new Set(given.filter(([, value]) => value.length === 0).map(([key]) => key));
  const merged = Object.entries({ ...fields, ...Object.fromEntries(given), updated });
  return sanitizeJson(Object.fromEntries(merged.filter(([key]) => !emptied.has(key))));
}

/** The file's new content. Only the bug's own line changes, and only in the fields of `edit`. */
export function withBugEdit(content: string, name: string, edit: BugEdit, updated: string): string {
  const current = content.trim() === '' ? emptyKnownBugs() : content;
  const carriageReturn = current.includes('\r\n') ? '\r' : '';
  const lines = (current.endsWith('\n') ? current : `${current}${carriageReturn}\n`).split('\n');
  const entries = readEntries(lines, name);
  const entry = entries.get(edit.id);
  // A colleague's clock may be ahead, and their older line must not outrank this one.
  const time = entry && entry.updated > updated ? entry.updated : updated;
  const line = formatLine(entry?.fields ?? {}, edit, time) + carriageReturn;
  if (entry) lines[entry.lineIndex] = line;
  else lines.splice(insertionIndexFor(edit.id, lines, entries), 0, line);
  return lines.join('\n');
}
