import { FORMATS } from '../../app/api/storage/formats';
import type { SavedLesson } from '../../app/api/stored';
import { KEPT } from '../../app/base/limits';
import type { Home } from './home';
import { StoredFile } from './stored-file';

/** Copies of the lesson files that were opened, so that they outlast a reload. Oldest first. */
export class SavedLessons {
  private readonly file: StoredFile<SavedLesson[]>;

  constructor(private readonly home: Home) {
    this.file = new StoredFile(home, 'lessons.json', FORMATS.lessons);
  }

  list(): Promise<SavedLesson[]> {
    return this.home.enqueue(() => this.file.read() ?? []);
  }

  keep(lesson: SavedLesson): Promise<void> {
    return this.home.enqueue(() =>
      this.file.write([...this.without(lesson.id), lesson].slice(-KEPT.lessons)),
    );
  }

  forget(id: string): Promise<void> {
    return this.home.enqueue(() => this.file.write(this.without(id)));
  }

  private without(id: string): SavedLesson[] {
    return (this.file.read() ?? []).filter((lesson) => lesson.id !== id);
  }
}
