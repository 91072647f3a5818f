import type { Format } from '../../app/api/storage/format';
import type { Home } from './home';

/** One file with a fixed name. What the disk refuses holds for as long as this process runs. */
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
    // Reading sets aside a file that is not this version's to delete.
    this.home.read(this.name, this.format);
    this.unwritten = null;
    this.home.remove(this.name);
  }
}
