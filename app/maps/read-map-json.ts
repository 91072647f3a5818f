import { Failure } from '../base/failure';
import type { Bytes } from '../base/ports';
import type { ReasonCode } from '../base/reason-codes';
import { asUtf8, isRanged } from '../base/text/bytes';
import { decodeUtf8, toUtf8 } from '../base/text/encoding';
import { JsonValue } from './json/json-value';
import { OutlinedValue } from './json/outlined-value';

/** The `)]}'` line that some servers put before JSON, so that it cannot be run as a script. */
const GUARD_LINE = /^\)\]\}'?[^\r\n]*/;

/** Files that are often saved in place of a map by mistake, recognised by how they start. */
const FILES_THAT_ARE_NOT_MAPS: ReadonlyArray<[RegExp, code: ReasonCode, text: string]> = [
  [/^\s*$/, 'empty-file', 'It is empty. Build or download it again.'],
  [
    /^\s*<(?:\?xml|Error>)/,
    'xml-page',
    'It is an XML document, probably the error reply of a storage bucket. Download the map again, with access to it.',
  ],
  [
    /^\s*</,
    'html-page',
    'It is an HTML page, probably an error or sign-in page that a server sent in its place. Download the map again.',
  ],
  [
    /^version https:\/\/git-lfs/,
    'git-lfs-pointer',
    'It is a Git LFS pointer, not the map itself. Run "git lfs pull" to get the real file.',
  ],
];

const HEAD_BYTES = 256;
const QUOTED_CHARACTERS = 24;

function headOf(utf8: Bytes): string {
  return decodeUtf8(utf8.subarray(0, HEAD_BYTES));
}

export function startsLikeMap(bytes: Uint8Array): boolean {
  const head = headOf(toUtf8(bytes));
  return GUARD_LINE.test(head) || /^\s*\{\s*"[^"]*"\s*:/.test(head);
}

/** The top-level object of a map file, in UTF-8 or UTF-16, with or without a guard line. */
export function readMapJson(bytes: Bytes): JsonValue {
  const utf8 = asUtf8(bytes);
  const head = headOf(utf8);
  const guardLength = GUARD_LINE.exec(head)?.[0].length ?? 0;
  const start = head.slice(guardLength).trimStart();
  const isPadded = start === '' && utf8.length > head.length;
  if (start.startsWith('{') || isPadded) {
    const outlined = isRanged(utf8) ? OutlinedValue.of(utf8, guardLength) : null;
    return outlined ?? JsonValue.skim(utf8.subarray(0), guardLength);
  }

  const otherKind = FILES_THAT_ARE_NOT_MAPS.find(([pattern]) => pattern.test(start));
  if (otherKind) throw new Failure(otherKind[1], otherKind[2]);
  const opening = JSON.stringify(start.slice(0, QUOTED_CHARACTERS));
  throw new Failure('not-a-map', `It starts with ${opening}, and a source map is a JSON object.`);
}
