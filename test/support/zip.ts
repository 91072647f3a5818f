import { crc32, deflateRawSync } from 'node:zlib';

function fields(...values: Array<[bytes: number, value: number]>) {
  return Buffer.concat(
    values.map(([bytes, value]) => {
      const field = Buffer.alloc(bytes);
      field.writeUIntLE(value, 0, bytes);
      return field;
    }),
  );
}

/**
 * A zip archive that starts with `prefix`. Its offsets include the prefix, as in a Sentry artifact
 * bundle. `method` and `flags` change only the headers.
 */
export function zipOf(files: Record<string, unknown>, prefix = '', { method = 8, flags = 0 } = {}) {
  const entries = [Buffer.from(prefix)];
  const directory = [];
  let offset = prefix.length;
  for (const [path, content] of Object.entries(files)) {
    const name = Buffer.from(path);
    const isRaw = typeof content === 'string' || content instanceof Uint8Array;
    const data = Buffer.from(isRaw ? content : JSON.stringify(content));
    const packed = deflateRawSync(data);
    const header = fields(
      [2, 20],
      [2, flags],
      [2, method],
      [4, 0],
      [4, crc32(data)],
      [4, packed.length],
      [4, data.length],
      [2, name.length],
      [2, 0],
    );
    directory.push(
      Buffer.from('PK\x01\x02\x14\0'),
      header,
      Buffer.alloc(10),
      fields([4, offset]),
      name,
    );
    entries.push(Buffer.concat([Buffer.from('PK\x03\x04'), header, name, packed]));
    offset += entries.at(-1).length;
  }
  const count = Object.keys(files).length;
  const end = fields(
    [4, 0],
    [2, count],
    [2, count],
    [4, Buffer.concat(directory).length],
    [4, offset],
    [2, 0],
  );
  return Buffer.concat([...entries, ...directory, Buffer.from('PK\x05\x06'), end]);
}
