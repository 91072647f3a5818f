/** Parsed data. Booleans are read as null, as nothing in a trace depends on one. */
export type Value = string | number | null | readonly Value[] | Fields;

/** An object, with its keys made plain by `plainKey`. */
export type Fields = ReadonlyMap<string, Value>;

/** `abs_path`, `absPath` and `AbsPath` are one field. */
export function plainKey(key: string): string {
  return /^[a-z]*$/.test(key) ? key : key.toLowerCase().replace(/[^a-z\d]/g, '');
}

export function isFields(value: Value | undefined): value is Fields {
  return value instanceof Map;
}

export function isList(value: Value | undefined): value is readonly Value[] {
  return Array.isArray(value);
}

/** The first of these fields that holds some text. */
export function textIn(fields: Fields, keys: readonly string[]): string | null {
  for (const key of keys) {
    const value = fields.get(key);
    if (typeof value === 'string' && value !== '') return value;
  }
  return null;
}

/** The first of these fields that holds a whole number, quoted or not. */
export function countIn(fields: Fields, keys: readonly string[]): number | null {
  for (const key of keys) {
    const value = fields.get(key);
    const count = typeof value === 'string' && /^\d{1,10}$/.test(value) ? Number(value) : value;
    if (typeof count === 'number' && Number.isSafeInteger(count) && count >= 0) return count;
  }
  return null;
}
