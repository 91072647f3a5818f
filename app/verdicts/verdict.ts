import { MATCHES, type Match } from '../api/report';
import type { Reason } from '../failure';

/** How far an answer can be trusted, and why. */
export interface Verdict {
  readonly match: Match;
  readonly reasons: readonly Reason[];
}

export const EXACT: Verdict = { match: 'exact', reasons: [] };

export function verdict(match: Match, code: string, text: string): Verdict {
  return { match, reasons: [{ code, text }] };
}

/** The least trusted match of all, with every reason. */
export function worstOf(verdicts: readonly Verdict[]): Verdict {
  const rank = Math.max(0, ...verdicts.map(({ match }) => MATCHES.indexOf(match)));
  return {
    match: MATCHES[rank] ?? 'exact',
    reasons: verdicts.flatMap(({ reasons }) => reasons),
  };
}

export function isTrusted(match: Match): boolean {
  return match === 'exact' || match === 'within';
}
