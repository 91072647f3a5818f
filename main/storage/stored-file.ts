import type { Format } from '../../app/api/storage/format';
import type { Home } from './home';

/**
 * One file with a fixed name. If a write fails, its data stays in memory until the process exits.
 */
export class StoredFile<Data> {
  private unwritten: Data | null = null;

  constructor(
    private readonly home: Home,
    private readonly name: string,
    private readonly format: Format<Data>,
  ) {}

  read(): Data | null {
    return this.unwritten ?? this.home.read(this.name, this.format);
  }

  async write(data: Data): Promise<void> {
    const isWritten = await this.home.write(this.name, this.format, data);
    this.unwritten = isWritten ? null : data;
  }

  remove(): void {
    // Read first, so that a damaged file or one from a newer Mapscope is backed up and not deleted.
    this.home.read(this.name, this.format);
    this.unwritten = null;
    this.home.remove(this.name);
  }
}
