import { isProfileFile, PROFILE_HEAD_BYTES } from '../../app/api/profile-file';
import { Failure } from '../../app/base/failure';

/** The text of a file, unpacked if it is gzipped, in chunks of at least `length` characters. */
export async function* textChunks(file: File, length: number): AsyncGenerator<string> {
  const [first, second] = new Uint8Array(await file.slice(0, 2).arrayBuffer());
  const isGzip = first === 0x1f && second === 0x8b;
  const bytes = isGzip ? file.stream().pipeThrough(new DecompressionStream('gzip')) : file.stream();
  const reader = bytes.pipeThrough(new TextDecoderStream()).getReader();
  const read = () =>
    reader.read().catch(() => {
      throw isGzip
        ? new Failure('invalid-gzip', `${file.name} is a gzip file that is damaged or cut off.`)
        : new Failure('unreadable', `${file.name} has changed or gone. Open it again.`);
    });
  let text = '';
  for (let chunk = await read(); !chunk.done; chunk = await read()) {
    text += chunk.value;
    if (text.length < length) continue;
    yield text;
    text = '';
  }
  yield text;
}

export function isProfile(file: File): Promise<boolean> {
  return isProfileFile(file.name, async () => {
    const { value } = await textChunks(file, PROFILE_HEAD_BYTES).next();
    return String(value).slice(0, PROFILE_HEAD_BYTES);
  });
}
