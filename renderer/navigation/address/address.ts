import { Failure } from '../../../app/base/failure';
import {
  formatPosition,
  type Position,
  parsePosition,
  toPrinted,
} from '../../../app/base/position';
import { FULL_VIEW_IDS, type FullView } from '../../core/layout-store';
import type { PlaygroundMode } from '../../learn/learn-location';

export interface PositionAddress {
  readonly kind: 'position';
  /** The build's path from the opened folder. */
  readonly build: string;
  readonly release: string | null;
  /** `source` is the end of the source's path. */
  readonly original: { readonly source: string; readonly position: Position } | null;
  readonly generated: Position | null;
}

export interface ViewAddress {
  readonly kind: 'view';
  readonly view: FullView;
  /** The selection under the view, if that decides what the view shows. */
  readonly position: PositionAddress | null;
}

/** What the part of a browser's address after `#` names. */
export type Address =
  | { readonly kind: 'nothing' }
  | { readonly kind: 'contents' }
  | { readonly kind: 'playground'; readonly mode: PlaygroundMode }
  | { readonly kind: 'step'; readonly lesson: string; readonly index: number }
  | PositionAddress
  | ViewAddress;

export const NOTHING: Address = { kind: 'nothing' };

const PLAYGROUND_MODES: readonly PlaygroundMode[] = ['source', 'mappings'];

export function unknownAddress(cause: string): Failure {
  return new Failure('unknown-address', `This address ${cause}`);
}

function fieldsOf(address: Address): Record<string, string | number | null | undefined> {
  if (address.kind === 'step') return { lesson: address.lesson, step: address.index + 1 };
  if (address.kind === 'playground') return { playground: address.mode };
  if (address.kind === 'view')
    return { view: address.view, ...fieldsOf(address.position ?? NOTHING) };
  if (address.kind !== 'position') return {};
  const { build, release, original, generated } = address;
  return {
    build,
    release,
    source: original?.source,
    ...(original && toPrinted(original.position)),
    generated: generated && formatPosition(generated),
  };
}

/** Such as `#lesson=vlq&step=2`. It is empty for an address that names nothing. */
export function formatAddress(address: Address): string {
  if (address.kind === 'contents') return '#lessons';
  const fields = Object.entries(fieldsOf(address)).flatMap(([name, value]) =>
    value ? [[name, String(value)]] : [],
  );
  // Slashes and colons need no escaping after a #, and read better without it.
  const query = String(new URLSearchParams(fields)).replace(/%2F|%3A|%40/g, decodeURIComponent);
  return query && `#${query}`;
}

/** A 1-based field as a 0-based number. It is 0 if the field is absent. */
function indexIn(fields: URLSearchParams, name: string): number {
  const value = fields.get(name) ?? '1';
  if (/^[1-9]\d{0,11}$/.test(value)) return Number(value) - 1;
  throw unknownAddress(`has "${value}" as its ${name}, which must be a number from 1.`);
}

function positionAddress(fields: URLSearchParams, build: string): PositionAddress {
  const source = fields.get('source');
  const position = { line: indexIn(fields, 'line'), column: indexIn(fields, 'column') };
  const typed = fields.get('generated');
  const generated = typed === null ? null : parsePosition(typed);
  if (typed !== null && !generated)
    throw unknownAddress(`has "${typed}" as its generated position, which must be LINE:COLUMN.`);
  const original = source ? { source, position } : null;
  // With no source, a line and column are in the bundle.
  const inBundle = !source && fields.has('line') ? position : null;
  const release = fields.get('release');
  return { kind: 'position', build, release, original, generated: generated ?? inBundle };
}

/** Throws a `Failure` that says what is wrong with the address. */
export function parseAddress(hash: string): Address {
  const fields = new URLSearchParams(hash.replace(/^#/, ''));
  const [lesson, playground, build, view] = ['lesson', 'playground', 'build', 'view'].map((name) =>
    fields.get(name),
  );
  if (lesson) return { kind: 'step', lesson, index: indexIn(fields, 'step') };
  const position = build ? positionAddress(fields, build) : null;
  if (view) {
    const known = FULL_VIEW_IDS.find((id) => id === view);
    if (known) return { kind: 'view', view: known, position };
    throw unknownAddress(`names the view "${view}". The views are ${FULL_VIEW_IDS.join(', ')}.`);
  }
  if (position) return position;
  if (playground) {
    const mode = PLAYGROUND_MODES.find((known) => known === playground);
    if (mode) return { kind: 'playground', mode };
    throw unknownAddress(`names the playground "${playground}". There are source and mappings.`);
  }
  if (fields.has('lessons')) return { kind: 'contents' };
  if (String(fields) === '') return NOTHING;
  throw unknownAddress(
    'names no lesson, playground, build or view. Part of it may have been cut off.',
  );
}
