import { Failure } from '../../../base/failure';
import type { Files } from '../../../base/ports';
import { decodeText } from '../../../base/text/encoding';
import { debugIdOfCode, normaliseDebugId } from '../../../maps/debug-id';
import { findMapUrl, isDataUrl } from '../../../maps/linking';
import { startsLikeMap } from '../../../maps/read-map-json';
import { findWasmMapUrl, isWasm } from '../../../maps/wasm';
import { endsOfContent } from '../file-ends';
import { debugIdOfPath } from '../file-kinds';

const END_BYTES = 4096;
/** Stands for an inline map, whose URL is too large to keep. */
const INLINE = 'data:,';

/** What the two ends of a file say about it. */
export interface Facts {
  readonly version: string;
  readonly debugId: string | null;
  /** A bundle's `sourceMappingURL`, or a map's `file`. */
  readonly link: string | null;
  readonly isBroken: boolean;
}

type Reader = (files: Pick<Files, 'read' | 'readEnds'>, path: string) => Omit<Facts, 'version'>;

const readBundle: Reader = (files, path) => {
  const { head, tail } = files.readEnds(path, END_BYTES);
  if (isWasm(head))
    return { debugId: null, link: findWasmMapUrl(files.read(path)), isBroken: false };
  const end = decodeText(tail);
  const endsInPayload = /^[\w+/=%.~!*'()-]{2048}/.test(end);
  const text = endsInPayload ? decodeText(files.read(path)) : end;
  const url = findMapUrl(text);
  const debugId = debugIdOfCode(text) ?? debugIdOfCode(decodeText(head));
  return { debugId, link: url !== null && isDataUrl(url) ? INLINE : url, isBroken: false };
};

/** The same, for a bundle that is not on disk. */
export function factsOfBundle(bytes: Uint8Array): Omit<Facts, 'version'> {
  return readBundle(
    { read: () => bytes, readEnds: (_, length) => endsOfContent(bytes, length) },
    '',
  );
}

/** A top-level string field that stands before any nested object, or after the last. */
function fieldAtEnds(head: string, tail: string, name: string): string | undefined {
  const field = new RegExp(`(?<!\\\\)"${name}"\\s*:\\s*"([^"\\\\]*)"`);
  const opening = head.split('{', 2)[1] ?? '';
  const closing = tail.split('}').at(-2) ?? '';
  return (field.exec(opening) ?? field.exec(closing))?.[1];
}

const readMap: Reader = (files, path) => {
  const ends = files.readEnds(path, END_BYTES);
  const [head = '', tail = ''] = [ends.head, ends.tail].map(decodeText);
  const field = (name: string): string | undefined => fieldAtEnds(head, tail, name);
  const debugId = normaliseDebugId(field('debugId')) ?? normaliseDebugId(field('debug_id'));
  return { debugId, link: field('file') || null, isBroken: !startsLikeMap(ends.head) };
};

/** Reads only the ends of files, and only once for each version of a file. */
export class Inspector {
  private readonly known = new Map<string, Facts>();

  constructor(readonly files: Files) {}

  bundle(path: string): Facts {
    return this.inspect(path, readBundle);
  }

  map(path: string): Facts {
    return this.inspect(path, readMap);
  }

  private inspect(path: string, read: Reader): Facts {
    const info = this.files.stat(path);
    if (!info) throw new Failure('not-found', `There is no file at ${path}.`);
    const known = this.known.get(path);
    if (known?.version === info.version) return known;
    const found = read(this.files, path);
    const facts = {
      ...found,
      version: info.version,
      debugId: found.debugId ?? debugIdOfPath(path),
    };
    this.known.set(path, facts);
    return facts;
  }
}
