import * as v from 'valibot';
import { LIMITS } from '../../../app/base/limits';
import { TARGETS } from '../compiler/compilation';

// Every value is read as text, so that an answer such as `1.10` or `no` stays as it was typed.
// Each message continues a sentence that starts with the field's name.

export const VERSION_FIELD = 'mapscope-lesson';
/** A change that older files would not fit needs a new version, and a migration. */
export const VERSION = 1;

const text = v.pipe(
  v.string('must be text. Put it in quotes, or indent it below a |'),
  v.check((value) => value.trim() !== '', 'is empty'),
);
const trimmed = v.pipe(text, v.trim());
const code = v.pipe(trimmed, v.regex(/^.*$/, 'must be one line of code'));
const FILE_NAME = /^[\w./\\-]+\.(?:[cm]?[jt]sx?|css|json|map)$/;
const fileContent = v.pipe(
  text,
  v.check(
    (value) => !FILE_NAME.test(value),
    'names a file. Indent the file’s text below a | instead',
  ),
);
const FIELDS = 'must be a set of fields, each written as "name: value"';

function oneOf<const Options extends readonly string[]>(
  options: Options,
): v.PicklistSchema<Options, string> {
  return v.picklist(options, `must be one of ${options.join(', ')}`);
}

const EXAMPLE = v.strictObject(
  {
    name: v.optional(
      v.pipe(text, v.regex(/^\w[\w.-]{0,99}$/, 'must be a plain file name, such as cart')),
      'example',
    ),
    source: v.optional(fileContent),
    target: v.optional(oneOf(TARGETS)),
    minify: v.optional(oneOf(['true', 'false'])),
    bundle: v.optional(fileContent),
    map: v.optional(fileContent),
  },
  FIELDS,
);

const STEP = v.strictObject(
  {
    title: trimmed,
    text: v.optional(trimmed),
    figure: v.optional(text),
    start: v.optional(code),
    panel: v.optional(oneOf(['mapping', 'segments', 'size', 'map', 'variables', 'problems'])),
    ask: v.optional(trimmed),
    find: v.optional(code),
    file: v.optional(trimmed),
    line: v.optional(
      v.pipe(text, v.regex(/^[1-9]\d{0,8}$/, 'must be a number, from 1'), v.transform(Number)),
    ),
    answer: v.optional(
      v.union(
        [trimmed, v.pipe(v.array(trimmed), v.nonEmpty('is empty'))],
        'must be text, or a list of texts',
      ),
    ),
    hint: v.optional(trimmed),
    praise: v.optional(trimmed),
  },
  FIELDS,
);

export const LESSON = v.strictObject({
  [VERSION_FIELD]: v.string(),
  title: trimmed,
  summary: v.optional(trimmed),
  example: EXAMPLE,
  steps: v.pipe(
    v.array(STEP, 'must be a list, with a dash before each step'),
    v.nonEmpty('is empty'),
    v.maxLength(LIMITS.lessonSteps, `has more than the limit of ${LIMITS.lessonSteps} steps`),
  ),
});

export type WrittenLesson = v.InferOutput<typeof LESSON>;
export type WrittenStep = v.InferOutput<typeof STEP>;
