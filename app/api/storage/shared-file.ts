import * as v from 'valibot';
import { attempt, Failure } from '../../base/failure';
import { index, position } from '../calls/arguments';
import { SHARED_FILE_FORMAT } from '../shared-names';

// A `.mapscope` file. People keep and pass on these files, so every version that was ever written
// must stay readable. A new field with a default needs no new version.

const VERSION = 1;

const fileName = v.pipe(v.string(), v.regex(/^(?!\.\.?$)[^/\\\0]+$/));
const sourceKey = v.pipe(v.string(), v.regex(/^\d+(?:\/\d+)*$/));

export const SHARED_SELECTION = v.object({
  /** The keys that lead to the stage on screen. Empty for the first stage. */
  stage: v.array(sourceKey),
  generated: v.nullable(position),
  original: v.nullable(v.object({ source: sourceKey, position })),
});

export const SHARED_PLAYGROUND = v.variant('mode', [
  v.object({
    mode: v.literal('source'),
    source: v.string(),
    target: v.string(),
    minifies: v.boolean(),
  }),
  v.object({ mode: v.literal('mappings'), mappings: v.string() }),
]);

const SHARED_BUILD = v.object({
  name: fileName,
  /** Null if the bundle was missing, or was not text. */
  code: v.nullable(v.string()),
  /** The map's JSON as text, so that its layout and its faults are kept. */
  map: v.string(),
  /** The later maps of a chain. Map 0 is `map`, and map N is entry N of this list, from 1. */
  chain: v.optional(
    v.array(v.object({ parent: index, source: index, name: fileName, map: v.string() })),
    [],
  ),
});

const SHARED_FILE = v.object({
  build: SHARED_BUILD,
  selection: v.optional(v.nullable(SHARED_SELECTION), null),
  playground: v.optional(v.nullable(SHARED_PLAYGROUND), null),
});

const ENVELOPE = v.object({
  format: v.literal(SHARED_FILE_FORMAT),
  version: v.pipe(index, v.minValue(1)),
  data: v.optional(v.unknown()),
});

export type SharedSelection = v.InferOutput<typeof SHARED_SELECTION>;
export type SharedPlayground = v.InferOutput<typeof SHARED_PLAYGROUND>;
export type SharedFile = v.InferOutput<typeof SHARED_FILE>;

export function encodeSharedFile(data: SharedFile): string {
  return `${JSON.stringify({ format: SHARED_FILE_FORMAT, version: VERSION, data }, null, 2)}\n`;
}

/** `name` is for the messages. Throws a `Failure` that says why the file cannot be opened. */
export function decodeSharedFile(name: string, text: string): SharedFile {
  const damaged = (cause: string): Failure =>
    new Failure('stored-file-damaged', `${name} ${cause}. Ask for the file again.`);
  if (text.trim() === '') throw damaged('is empty');
  const json = attempt((): unknown => JSON.parse(text));
  if (!json.ok && text.includes(SHARED_FILE_FORMAT))
    throw damaged('is cut off or damaged: it is not valid JSON');

  const envelope = v.safeParse(ENVELOPE, json.ok ? json.value : null);
  if (!envelope.success) {
    if (v.getDotPath(envelope.issues[0]) === 'version')
      throw damaged('is damaged: it has no version number');
    throw damaged('is not a build or playground that Mapscope saved');
  }
  const { version, data } = envelope.output;
  if (version > VERSION) {
    const why = `${name} was saved by a newer Mapscope, in format version ${version}. This one reads up to version ${VERSION}. Update Mapscope to open it.`;
    throw new Failure('stored-file-newer', why);
  }
  const file = v.safeParse(SHARED_FILE, data);
  if (file.success) return file.output;
  throw damaged(
    `is damaged: its "${v.getDotPath(file.issues[0]) ?? 'data'}" is missing or invalid`,
  );
}
