import { LRUCache } from 'lru-cache';
import { attempt, Failure, type Result, unwrap } from '../base/failure';
import { LIMITS } from '../base/limits';
import { tooLarge } from '../base/too-large';
import { readProfile } from './read-profile';
import type { Recording } from './recording';

/** A profile that a window sends in chunks. Its text is dropped once it has been read. */
class OpenProfile {
  private text = '';
  private read: Result<Recording> | null = null;

  constructor(private readonly name: string) {}

  feed(text: string): void {
    if (this.text.length + text.length <= LIMITS.profileBytes) this.text += text;
    else {
      this.text = '';
      throw tooLarge(this.name, LIMITS.profileBytes);
    }
  }

  recording(): Recording {
    this.read ??= attempt(() => readProfile(this.name, this.text));
    this.text = '';
    return unwrap(this.read);
  }
}

/** The profiles that windows have open. A window sends its profile again if it was dropped. */
export class OpenProfiles {
  private readonly profiles = new LRUCache<string, OpenProfile>({ max: LIMITS.openLogs });
  private started = 0;

  start(name: string): string {
    const id = `profile-${++this.started}`;
    this.profiles.set(id, new OpenProfile(name));
    return id;
  }

  byId(id: string): OpenProfile {
    const profile = this.profiles.get(id);
    if (profile) return profile;
    throw new Failure('unknown-profile', 'That profile is no longer open. Open it again.');
  }
}
