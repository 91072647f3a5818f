import * as v from 'valibot';
import { LIMITS } from '../base/limits';
import {
  headerNameProblem,
  prefixProblem,
  targetProblem,
  variableProblem,
} from './network-problems';

function textWithout(problemOf: (text: string) => string | null): v.GenericSchema<string> {
  return v.pipe(
    v.string(),
    v.check(
      (text) => problemOf(text) === null,
      ({ input }) => problemOf(input) ?? '',
    ),
  );
}

/** A header's value is never a setting: `variable` names the environment variable that holds it. */
const HEADERS = v.optional(
  v.array(
    v.object({ name: textWithout(headerNameProblem), variable: textWithout(variableProblem) }),
  ),
);

const PREFIX = v.object({ url: textWithout(prefixProblem), headers: HEADERS });

const REWRITE = v.object({
  from: textWithout(prefixProblem),
  /** A URL prefix, or the full path of a folder. */
  to: textWithout(targetProblem),
  headers: HEADERS,
});

/** What may be fetched. It has no place for a secret, so it is safe to store and to show. */
export const NETWORK_SETTINGS = v.object({
  symbolServers: v.optional(v.array(PREFIX), []),
  allowedPrefixes: v.optional(v.array(PREFIX), []),
  rewrites: v.optional(v.array(REWRITE), []),
  /** For one request, its whole body included. */
  timeoutSeconds: v.optional(
    v.pipe(v.number(), v.gtValue(0), v.maxValue(LIMITS.longestFetchSeconds)),
  ),
});

export type NetworkSettings = v.InferOutput<typeof NETWORK_SETTINGS>;
export type HeaderSetting = NonNullable<v.InferOutput<typeof HEADERS>>[number];

export const OFFLINE: NetworkSettings = { symbolServers: [], allowedPrefixes: [], rewrites: [] };
