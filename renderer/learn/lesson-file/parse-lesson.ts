import * as v from 'valibot';
import { type Document, isMap, isNode, LineCounter, parseDocument, visit } from 'yaml';
import type { LessonFile } from '../../../app/api/lesson-file';
import { Failure } from '../../../app/base/failure';
import { LESSON, VERSION, VERSION_FIELD, type WrittenLesson } from './lesson-schema';

/** The way to a field, such as `['steps', 0, 'find']`. */
export type FieldPath = ReadonlyArray<string | number>;

export interface ParsedLesson {
  readonly written: WrittenLesson;
  /**
   * An error that names the file and the field's line. For a place inside a text that follows a
   * `|`, give its 0-based `lineInText`.
   */
  failure(path: FieldPath, cause: string, lineInText?: number): Failure;
}

const QUOTING = 'Put it in quotes, or indent it below a |.';

/** Causes in plain words, for the YAML errors that ordinary sentences and code run into. */
const YAML_CAUSES: Readonly<Record<string, string>> = {
  BLOCK_AS_IMPLICIT_KEY: `a value has a colon and a space in it, or the next line is indented too far. ${QUOTING}`,
  BAD_SCALAR_START: `a value starts with a sign that has a meaning in YAML. ${QUOTING}`,
  TAG_RESOLVE_FAILED: `a value starts with !, which has a meaning in YAML. ${QUOTING}`,
  TAB_AS_INDENT: 'the line is indented with a tab. Use spaces.',
  DUPLICATE_KEY: 'this field is given twice.',
  MULTIPLE_DOCS: 'a second document starts here. A file holds one lesson.',
};

/** Where YAML cannot read the text, and why. */
function findSyntaxError(document: Document): [offset: number, cause: string] | null {
  const [error] = [...document.errors, ...document.warnings];
  if (!error) return null;
  const [offset] = error.pos;
  const general = `this is not valid YAML (${error.message}). Check the indentation. Does a value start with a quote or another sign? ${QUOTING}`;
  let found: [number, string] = [offset, YAML_CAUSES[error.code] ?? general];
  // YAML reports an unclosed quote where it gives up, which may be many lines further on.
  visit(document, {
    Scalar(_, { type, range }) {
      if (error.code === 'MISSING_CHAR' && type?.startsWith('QUOTE') && range?.[1] === offset)
        found = [range[0], 'a value starts with a quote that is not closed. Indent it below a |.'];
    },
  });
  return found;
}

/** The first place where YAML would silently drop or replace part of a value. */
function findLostText(document: Document, text: string): [offset: number, cause: string] | null {
  let found: [number, string] | null = null;
  visit(document, {
    Alias(_, { range }) {
      found ??= [range?.[0] ?? 0, `a value starts with *, which has a meaning in YAML. ${QUOTING}`];
    },
    Scalar(_, { type, range, anchor, tag }) {
      const [start = 0, end = 0] = range ?? [];
      if (anchor || tag)
        found ??= [start, `a value starts with & or !, which have a meaning in YAML. ${QUOTING}`];
      else if (type === 'PLAIN' && /^[ \t]*#/.test(text.slice(end)))
        found ??= [end, `a # starts a comment, which would cut the value short. ${QUOTING}`];
    },
  });
  return found;
}

/** Where a field's name is, or else the nearest thing around it that exists. */
function offsetOf(document: Document, path: FieldPath): number {
  if (path.length === 0) return 0;
  const parent = document.getIn(path.slice(0, -1), true);
  const node = isMap(parent)
    ? parent.items.find(({ key }) => String(key) === path.at(-1))?.key
    : document.getIn(path, true);
  return isNode(node) && node.range ? node.range[0] : offsetOf(document, path.slice(0, -1));
}

function describeField(path: FieldPath): string {
  const [top, index] = path;
  if (top === 'steps' && typeof index === 'number')
    return path.length === 2 ? `step ${index + 1}` : `"${path[2]}" of step ${index + 1}`;
  return path.length === 2 ? `"${index}" of the example` : `"${top}"`;
}

function causeOf({ type, expected, input, message }: v.BaseIssue<unknown>): string {
  if (type === 'strict_object' && expected === 'never') return 'is not a field of a lesson';
  return input === undefined ? 'is missing' : message;
}

/** Reads a lesson's YAML as plain texts, lists and fields. Throws a `Failure` that names the line. */
export function parseLesson({ name, text }: LessonFile): ParsedLesson {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { schema: 'failsafe', lineCounter, prettyErrors: false });
  const failureAt = (offset: number, cause: string, linesBelow = 0): Failure => {
    const line = lineCounter.linePos(offset).line + linesBelow;
    return new Failure('bad-lesson', `${name}, line ${line}: ${cause}`);
  };
  const failure: ParsedLesson['failure'] = (path, cause, lineInText) => {
    const linesBelow = lineInText === undefined ? 0 : lineInText + 1;
    return failureAt(offsetOf(document, path), `${describeField(path)} ${cause}`, linesBelow);
  };

  const version = document.get(VERSION_FIELD);
  if (version === undefined && !text.includes(VERSION_FIELD)) {
    const cause = `A lesson starts with the line "${VERSION_FIELD}: ${VERSION}".`;
    throw new Failure('bad-lesson', `${name} is not a lesson. ${cause}`);
  }
  if (Number(version) > VERSION)
    throw failure([VERSION_FIELD], `is ${version}, so this lesson needs a newer Mapscope.`);
  const mistake = findSyntaxError(document) ?? findLostText(document, text);
  if (mistake) throw failureAt(...mistake);
  if (version !== String(VERSION)) throw failure([VERSION_FIELD], `must be ${VERSION}.`);

  const parsed = v.safeParse(LESSON, document.toJS());
  if (parsed.success) return { written: parsed.output, failure };
  // A misspelt field is also a missing one. Its own line is the more useful.
  const issue = parsed.issues.find(({ expected }) => expected === 'never') ?? parsed.issues[0];
  const path = (issue.path ?? []).map(({ key }) => (typeof key === 'number' ? key : String(key)));
  throw failure(path, `${causeOf(issue)}.`);
}
