import { MATCHES, type Match } from '../../api/report';
import type { Reason } from '../../base/failure';
import type { ReasonCode } from '../../base/reason-codes';

/** How far an answer can be trusted, and why. */
export interface Verdict {
  readonly match: Match;
  readonly reasons: readonly Reason[];
}

export const EXACT: Verdict = { match: 'exact', reasons: [] };

export function verdict(match: Match, code: ReasonCode, text: string): Verdict {
  return { match, reasons: [{ code, text }] };
}

/** The least trusted match of all, with every reason. */
export function worstOf(verdicts: readonly Verdict[]): Verdict {
  let match: Match = 'exact';
  const reasons: Reason[] = [];
  for (const each of verdicts) {
    if (MATCHES.indexOf(each.match) > MATCHES.indexOf(match)) match = each.match;
    reasons.push(...each.reasons);
  }
  return { match, reasons };
}

export function isTrusted(match: Match): boolean {
  return match === 'exact' || match === 'within';
}
