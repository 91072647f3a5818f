import type { Reason } from '../base/failure';
import type { ReasonCode } from '../base/reason-codes';

export interface OutputFile {
  readonly path: string;
  readonly text: string;
}

/** The files that a tool produced. The host writes them to disk. */
export interface ToolOutput {
  readonly summary: string;
  readonly files: readonly OutputFile[];
  readonly lost: readonly Reason[];
}

/** Collects warnings about what the output could not keep, without duplicates. */
export class Losses {
  private readonly byText = new Map<string, Reason>();
  private readonly counted = new Map<ReasonCode, { count: number; describe: Describe }>();

  add(code: ReasonCode, text: string): void {
    this.byText.set(text, { code, text });
  }

  /** Counts a loss that can affect many mappings. `describe` makes one message from the total. */
  count(code: ReasonCode, describe: Describe): void {
    this.counted.set(code, { count: (this.counted.get(code)?.count ?? 0) + 1, describe });
  }

  all(): Reason[] {
    const counted = [...this.counted].map(([code, { count, describe }]) => ({
      code,
      text: describe(count),
    }));
    return [...this.byText.values(), ...counted];
  }
}

type Describe = (count: number) => string;
