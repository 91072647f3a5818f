/** Parsed data. Booleans are read as null, as nothing in a trace depends on one. */
export type RecordValue = string | number | null | readonly RecordValue[] | RecordFields;

/** An object. Its keys have been through `normaliseKey`. */
export type RecordFields = ReadonlyMap<string, RecordValue>;

/** Gives `abspath` for each of `abs_path`, `absPath` and `AbsPath`. */
export function normaliseKey(key: string): string {
  return /^[a-z]*$/.test(key) ? key : key.toLowerCase().replace(/[^a-z\d]/g, '');
}

export function isFields(value: RecordValue | undefined): value is RecordFields {
  return value instanceof Map;
}

export function isList(value: RecordValue | undefined): value is readonly RecordValue[] {
  return Array.isArray(value);
}

/** The first of these fields that holds some text. */
export function textIn(fields: RecordFields, keys: readonly string[]): string | null {
  for (const key of keys) {
    const value = fields.get(key);
    if (typeof value === 'string' && value !== '') return value;
  }
  return null;
}

/** The first of these fields that holds a whole number, quoted or not. */
export function integerIn(fields: RecordFields, keys: readonly string[]): number | null {
  for (const key of keys) {
    const value = fields.get(key);
    const count = typeof value === 'string' && /^\d{1,10}$/.test(value) ? Number(value) : value;
    if (typeof count === 'number' && Number.isSafeInteger(count) && count >= 0) return count;
  }
  return null;
}
