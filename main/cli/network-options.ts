import type { Command } from 'commander';
import { resolve } from 'pathe';
import {
  headerNameProblem,
  isWebUrl,
  prefixProblem,
  targetProblem,
  variableProblem,
} from '../../app/api/network-problems';
import type { HeaderSetting, NetworkSettings } from '../../app/api/network-settings';
import { LIMITS } from '../../app/base/limits';
import { EXIT_USAGE } from './output';

type Prefix = NetworkSettings['allowedPrefixes'][number];
type Rewrite = NetworkSettings['rewrites'][number];

export interface NetworkOptions {
  readonly symbolServer?: Prefix[];
  readonly allow?: Prefix[];
  readonly rewrite?: Rewrite[];
  readonly timeout?: number;
  readonly cache?: string;
}

/** Undefined where no flag names a place. */
export function networkOf(options: NetworkOptions): NetworkSettings | undefined {
  const { symbolServer = [], allow = [], rewrite = [], timeout: timeoutSeconds } = options;
  if (symbolServer.length + allow.length + rewrite.length === 0) return undefined;
  return { symbolServers: symbolServer, allowedPrefixes: allow, rewrites: rewrite, timeoutSeconds };
}

function splitAtEquals(text: string): [string, string] {
  const [first = '', ...rest] = text.split('=');
  return [first, rest.join('=')];
}

/** The options that let a command fetch what is not on this machine. */
export function withNetworkOptions(command: Command): Command {
  /** The headers of the place that was named last. */
  let headers: HeaderSetting[] | null = null;
  // Commander's own message would quote the argument, which may hold a secret.
  const refuse = (flag: string, problem: string | null): void => {
    if (problem) command.error(`error: ${flag}: ${problem}`, { exitCode: EXIT_USAGE });
  };
  const addPrefix =
    (flag: string) =>
    (url: string, earlier: Prefix[] = []): Prefix[] => {
      refuse(flag, prefixProblem(url));
      headers = [];
      return [...earlier, { url, headers }];
    };
  const addRewrite = (text: string, earlier: Rewrite[] = []): Rewrite[] => {
    const [from, target] = splitAtEquals(text);
    refuse('--rewrite', target ? prefixProblem(from) : 'Write FROM=TO.');
    const to = target.includes('://') ? target : resolve(target);
    refuse('--rewrite', targetProblem(to));
    headers = isWebUrl(to) ? [] : null;
    return [...earlier, { from, to, headers: headers ?? [] }];
  };
  const addHeader = (text: string): void => {
    const [name, variable] = splitAtEquals(text);
    refuse('--header', headers ? null : 'Put it after the URL that it is for.');
    refuse('--header', variable ? null : 'Write NAME=VARIABLE, as in Authorization=SYMBOLS_TOKEN.');
    refuse('--header', headerNameProblem(name) ?? variableProblem(variable));
    headers?.push({ name, variable });
  };
  const toSeconds = (text: string): number => {
    const isValid = Number(text) > 0 && Number(text) <= LIMITS.longestFetchSeconds;
    refuse(
      '--timeout',
      isValid ? null : `Give seconds, above 0 and up to ${LIMITS.longestFetchSeconds}.`,
    );
    return Number(text);
  };

  return command
    .optionsGroup('Network (offline without these):')
    .option(
      '--symbol-server <url>',
      'ask this server for maps by debug ID (repeatable)',
      addPrefix('--symbol-server'),
    )
    .option(
      '--allow <prefix>',
      'fetch bundles, maps and sources below this URL (repeatable)',
      addPrefix('--allow'),
    )
    .option(
      '--rewrite <from=to>',
      'read a URL prefix from another URL or a folder (repeatable)',
      addRewrite,
    )
    .option(
      '--header <name=variable>',
      'send an environment variable as a header to the URL before it (repeatable)',
      addHeader,
    )
    .option(
      '--timeout <seconds>',
      `time for one request and its body (default: ${LIMITS.fetchSeconds})`,
      toSeconds,
    )
    .option('--cache <folder>', 'where to keep fetched files')
    .optionsGroup('Options:');
}
