import type { Explanation } from '../explanation';
import type { Trace } from '../report';
import type { CrashSummary } from './crash-summary';
import { describeOwnership } from './ownership-text';

/** A labelled line under a crash's answer. */
export type Fact = readonly [label: string, text: string];

export function describeExplanation({ title, text, advice }: Explanation): string {
  return [`${title}:`, text, advice].filter(Boolean).join(' ');
}

/** A ticket's reference or a note has no full stop of its own. */
function endingInStop(text: string): string {
  return /[.!?]$/.test(text) ? text : `${text}.`;
}

/** What else is known of a crash: what its message means, if it is known, what changed and whose it is. */
export function factsOf(traces: readonly Trace[], summary: CrashSummary): Fact[] {
  const [first] = traces;
  const explanations = traces.flatMap(({ explanation }) =>
    explanation && explanation !== summary.explanation ? describeExplanation(explanation) : [],
  );
  const ownership = summary.frame?.ownership;
  const known = first?.known?.sentences ?? [];
  const changes = first?.changes;
  const facts: Fact[] = [
    ...[...new Set(explanations)].map((text): Fact => ['Meaning', text]),
    ['Known bug', known.map(endingInStop).join(' ')],
    ['What changed', [...(changes?.sentences ?? []), ...(changes?.warnings ?? [])].join(' ')],
    ['Who to ask', ownership ? describeOwnership(ownership).join('. ') : ''],
    ['Bug ID', first?.bugId ?? ''],
  ];
  return facts.filter(([, text]) => text !== '');
}
