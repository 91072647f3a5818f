import type { Command } from 'commander';
import {
  headerNameProblem,
  isWebUrl,
  prefixProblem,
  targetProblem,
  variableProblem,
} from '../../app/api/network-problems';
import type { HeaderSetting, NetworkSettings } from '../../app/api/network-settings';
import { LIMITS } from '../../app/base/limits';
import { absolutePath } from '../files/system-paths';
import { EXIT_USAGE } from './output';

type AllowedPrefix = NetworkSettings['allowedPrefixes'][number];
type Rewrite = NetworkSettings['rewrites'][number];

export interface NetworkOptions {
  readonly symbolServer?: AllowedPrefix[];
  readonly allow?: AllowedPrefix[];
  readonly rewrite?: Rewrite[];
  readonly timeout?: number;
  readonly cache?: string;
}

/** The network settings given by the flags, or undefined if no flag names a server or a rewrite. */
export function networkSettingsOf(options: NetworkOptions): NetworkSettings | undefined {
  const { symbolServer = [], allow = [], rewrite = [], timeout: timeoutSeconds } = options;
  if (symbolServer.length + allow.length + rewrite.length === 0) return undefined;
  return { symbolServers: symbolServer, allowedPrefixes: allow, rewrites: rewrite, timeoutSeconds };
}

function splitAtEquals(text: string): [string, string] {
  const [first = '', ...rest] = text.split('=');
  return [first, rest.join('=')];
}

/** Adds the options that let a command fetch bundles, maps and sources. */
export function withNetworkOptions(command: Command): Command {
  /**
   * The list that `--header` adds to: that of the most recent URL option, or null if there is none.
   */
  let headers: HeaderSetting[] | null = null;
  // Commander's own message would quote the argument, which may hold a secret.
  const failIfProblem = (flag: string, problem: string | null): void => {
    if (problem) command.error(`error: ${flag}: ${problem}`, { exitCode: EXIT_USAGE });
  };
  const addPrefix =
    (flag: string) =>
    (url: string, earlier: AllowedPrefix[] = []): AllowedPrefix[] => {
      failIfProblem(flag, prefixProblem(url));
      headers = [];
      return [...earlier, { url, headers }];
    };
  const addRewrite = (text: string, earlier: Rewrite[] = []): Rewrite[] => {
    const [from, target] = splitAtEquals(text);
    failIfProblem('--rewrite', target ? prefixProblem(from) : 'Write FROM=TO.');
    const to = target.includes('://') ? target : absolutePath(target);
    failIfProblem('--rewrite', targetProblem(to));
    headers = isWebUrl(to) ? [] : null;
    return [...earlier, { from, to, headers: headers ?? [] }];
  };
  const addHeader = (text: string): void => {
    const [name, variable] = splitAtEquals(text);
    failIfProblem('--header', headers ? null : 'Put it after the URL option that it applies to.');
    failIfProblem(
      '--header',
      variable ? null : 'Write NAME=VARIABLE, as in Authorization=SYMBOLS_TOKEN.',
    );
    failIfProblem('--header', headerNameProblem(name) ?? variableProblem(variable));
    headers?.push({ name, variable });
  };
  const toSeconds = (text: string): number => {
    const isValid = Number(text) > 0 && Number(text) <= LIMITS.longestFetchSeconds;
    failIfProblem(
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
      'send an environment variable as a header to the URL of the preceding option (repeatable)',
      addHeader,
    )
    .option(
      '--timeout <seconds>',
      `time limit for each download (default: ${LIMITS.fetchSeconds})`,
      toSeconds,
    )
    .option('--cache <folder>', 'where to keep fetched files, and indexes of large ones')
    .optionsGroup('Options:');
}
