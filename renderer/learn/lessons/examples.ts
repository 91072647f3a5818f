import type { Position } from '../../../app/base/position';
import EXAMPLES from '../../../assets/lessons/examples.json';

/** Real output of TypeScript, terser and Rollup. scripts/make-lessons.ts makes it. */
const BUILT_IN: Readonly<Record<string, ExampleFiles>> = EXAMPLES;

/** Texts by their paths. */
export type ExampleFiles = Readonly<Record<string, string>>;

export interface MapJson {
  readonly mappings: string;
  readonly names: readonly string[];
  readonly debugId?: string;
  readonly sections?: readonly { readonly offset: Position }[];
}

export function filesOf(example: string): ExampleFiles {
  const files = BUILT_IN[example];
  if (!files) throw new Error(`There is no example called ${example}.`);
  return files;
}

/** One file of an example. */
export class ExampleFile {
  constructor(
    /** The name of its in-memory folder. */
    readonly example: string,
    readonly path: string,
    /** Given for an example that is not built in. */
    readonly files = filesOf(example),
  ) {}

  get text(): string {
    return this.read(this.path);
  }

  get map(): MapJson {
    return JSON.parse(this.read(`${this.path}.map`));
  }

  /** The position of the first occurrence of `code`. */
  find(code: string): Position {
    const offset = this.text.indexOf(code);
    if (offset === -1) throw new Error(`${this.path} does not hold ${code}.`);
    const lines = this.text.slice(0, offset).split('\n');
    return { line: lines.length - 1, column: lines.at(-1)?.length ?? 0 };
  }

  /** The characters of each segment of a generated line. */
  segmentsOn(line: number): string[] {
    return this.map.mappings.split(';')[line]?.split(',') ?? [];
  }

  private read(path: string): string {
    const text = this.files[path];
    if (text === undefined) throw new Error(`The example ${this.example} has no ${path}.`);
    return text;
  }
}
