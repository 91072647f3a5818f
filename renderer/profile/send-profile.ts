import { unwrap } from '../../app/base/failure';
import { host } from '../host';
import { textChunks } from '../host/profile-file';

/** Fewer, larger calls are faster. */
const CHUNK_CHARACTERS = 2 ** 21;

/** Sends a profile to the engine, and returns its ID there. */
export async function sendProfile(file: File): Promise<string> {
  const profile = unwrap(await host.call('startProfile', { name: file.name }));
  for await (const text of textChunks(file, CHUNK_CHARACTERS))
    unwrap(await host.call('feedProfile', { profile, text }));
  return profile;
}
