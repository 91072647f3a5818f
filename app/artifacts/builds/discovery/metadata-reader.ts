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
/** A placeholder for the URL of an inline map, which is too large to keep. */
const INLINE_MAP_URL = 'data:,';
/** A long run of base64 or percent-encoded text: an inline map whose comment starts further back. */
const INLINE_MAP_DATA = /^[\w+/=%.~!*'()-]{2048}/;

/** What can be learned from the first and last bytes of a bundle or map. */
export interface FileMetadata {
  readonly version: string;
  readonly debugId: string | null;
  /** A bundle's `sourceMappingURL`, or a map's `file`. */
  readonly link: string | null;
  readonly isBroken: boolean;
}

type MetadataParser = (
  files: Pick<Files, 'read' | 'readEnds'>,
  path: string,
) => Omit<FileMetadata, 'version'>;

const readBundle: MetadataParser = (files, path) => {
  const { head, tail } = files.readEnds(path, END_BYTES);
  if (isWasm(head))
    return { debugId: null, link: findWasmMapUrl(files.read(path)), isBroken: false };
  const end = decodeText(tail);
  const endsInInlineMap = INLINE_MAP_DATA.test(end);
  const text = endsInInlineMap ? decodeText(files.read(path)) : end;
  const url = findMapUrl(text);
  const debugId = debugIdOfCode(text) ?? debugIdOfCode(decodeText(head));
  return { debugId, link: url !== null && isDataUrl(url) ? INLINE_MAP_URL : url, isBroken: false };
};

/** The metadata of a bundle that is already in memory. */
export function metadataOfBundle(bytes: Uint8Array): Omit<FileMetadata, 'version'> {
  return readBundle(
    { read: () => bytes, readEnds: (_, length) => endsOfContent(bytes, length) },
    '',
  );
}

/**
 * Finds a top-level string field of a map, if it comes before the first nested object or after the
 * last.
 */
function fieldAtEnds(head: string, tail: string, name: string): string | undefined {
  const field = new RegExp(`(?<!\\\\)"${name}"\\s*:\\s*"([^"\\\\]*)"`);
  const opening = head.split('{', 2)[1] ?? '';
  const closing = tail.split('}').at(-2) ?? '';
  return (field.exec(opening) ?? field.exec(closing))?.[1];
}

const readMap: MetadataParser = (files, path) => {
  const ends = files.readEnds(path, END_BYTES);
  const [head = '', tail = ''] = [ends.head, ends.tail].map(decodeText);
  const field = (name: string): string | undefined => fieldAtEnds(head, tail, name);
  const debugId = normaliseDebugId(field('debugId')) ?? normaliseDebugId(field('debug_id'));
  return { debugId, link: field('file') || null, isBroken: !startsLikeMap(ends.head) };
};

/** Reads and caches the metadata of files. A file is read again only when it has changed. */
export class MetadataReader {
  private readonly known = new Map<string, FileMetadata>();

  constructor(readonly files: Files) {}

  bundle(path: string): FileMetadata {
    return this.inspect(path, readBundle);
  }

  map(path: string): FileMetadata {
    return this.inspect(path, readMap);
  }

  private inspect(path: string, read: MetadataParser): FileMetadata {
    const info = this.files.stat(path);
    if (!info) throw new Failure('not-found', `There is no file at ${path}.`);
    const known = this.known.get(path);
    if (known?.version === info.version) return known;
    const found = read(this.files, path);
    const metadata = {
      ...found,
      version: info.version,
      debugId: found.debugId ?? debugIdOfPath(path),
    };
    this.known.set(path, metadata);
    return metadata;
  }
}
