import * as v from 'valibot';
import { attempt } from '../../base/failure';

/**
 * One kind of stored file: `{"version": N, "data": …}`. Every version that was ever written must
 * stay readable. A new field with a default needs no new version. Any other change adds a migration.
 */
export interface Format<Data> {
  /** The schema of `data` in the current version. */
  readonly schema: v.GenericSchema<unknown, Data>;
  /** The first turns the data of version 1 into that of version 2, and so on. */
  readonly migrations: ReadonlyArray<(data: unknown) => unknown>;
}

export type Decoded<Data> =
  { readonly state: 'read'; readonly data: Data } | { readonly state: 'damaged' | 'newer' };

const ENVELOPE = v.object({
  version: v.pipe(v.number(), v.integer(), v.minValue(1)),
  data: v.optional(v.unknown()),
});

function versionOf({ migrations }: Format<unknown>): number {
  return migrations.length + 1;
}

export function encode<Data>(format: Format<Data>, data: Data): string {
  return `${JSON.stringify({ version: versionOf(format), data }, null, 2)}\n`;
}

export function decode<Data>(format: Format<Data>, text: string): Decoded<Data> {
  const decoded = attempt((): Decoded<Data> => {
    const { version, data } = v.parse(ENVELOPE, JSON.parse(text));
    if (version > versionOf(format)) return { state: 'newer' };
    const steps = format.migrations.slice(version - 1);
    const migrated = steps.reduce((older, migrate) => migrate(older), data);
    return { state: 'read', data: v.parse(format.schema, migrated) };
  });
  return decoded.ok ? decoded.value : { state: 'damaged' };
}
