import * as v from 'valibot';
import { LIMITS } from '../base/limits';
import {
  headerNameProblem,
  prefixProblem,
  targetProblem,
  variableProblem,
} from './network-problems';

function checkedString(problemOf: (text: string) => string | null): v.GenericSchema<string> {
  return v.pipe(
    v.string(),
    v.check(
      (text) => problemOf(text) === null,
      ({ input }) => problemOf(input) ?? '',
    ),
  );
}

/** Header values are never stored: `variable` names the environment variable to read one from. */
const HEADERS = v.optional(
  v.array(
    v.object({ name: checkedString(headerNameProblem), variable: checkedString(variableProblem) }),
  ),
);

const PREFIX = v.object({ url: checkedString(prefixProblem), headers: HEADERS });

const REWRITE = v.object({
  from: checkedString(prefixProblem),
  /** A URL prefix, or the full path of a folder. */
  to: checkedString(targetProblem),
  headers: HEADERS,
});

/** What may be fetched. No field holds a secret, so the settings are safe to store and to show. */
export const NETWORK_SETTINGS = v.object({
  symbolServers: v.optional(v.array(PREFIX), []),
  allowedPrefixes: v.optional(v.array(PREFIX), []),
  rewrites: v.optional(v.array(REWRITE), []),
  /** The time allowed for one request, including the download of its body. */
  timeoutSeconds: v.optional(
    v.pipe(v.number(), v.gtValue(0), v.maxValue(LIMITS.longestFetchSeconds)),
  ),
});

export type NetworkSettings = v.InferOutput<typeof NETWORK_SETTINGS>;
export type HeaderSetting = NonNullable<v.InferOutput<typeof HEADERS>>[number];

export const OFFLINE: NetworkSettings = { symbolServers: [], allowedPrefixes: [], rewrites: [] };
