import type { Reason } from '../base/failure';
import type { ReasonCode } from '../base/reason-codes';

export interface OutputFile {
  readonly path: string;
  readonly text: string;
}

/** What a tool made. Writing it is the host's job. */
export interface Outcome {
  readonly summary: string;
  readonly files: readonly OutputFile[];
  readonly lost: readonly Reason[];
}

/** Collects what could not be carried over, each thing once. */
export class Losses {
  private readonly said = new Map<string, Reason>();
  private readonly counted = new Map<ReasonCode, { count: number; describe: Describe }>();

  add(code: ReasonCode, text: string): void {
    this.said.set(text, { code, text });
  }

  /** For what may befall any number of mappings. */
  count(code: ReasonCode, describe: Describe): void {
    this.counted.set(code, { count: (this.counted.get(code)?.count ?? 0) + 1, describe });
  }

  all(): Reason[] {
    const counted = [...this.counted].map(([code, { count, describe }]) => ({
      code,
      text: describe(count),
    }));
    return [...this.said.values(), ...counted];
  }
}

type Describe = (count: number) => string;
