import { join } from 'pathe';
import type { NetworkSettings } from '../../app/api/network-settings';
import { FetchPolicy } from '../../app/artifacts/remote/fetch-policy';
import { Fetcher } from '../../app/artifacts/remote/fetcher';
import { LIMITS } from '../../app/base/limits';
import { defaultCacheFolder } from '../cache/cache-folder';
import { absolutePath } from '../files/system-paths';
import { DiskCache } from './disk-cache';
import { Downloads } from './downloads';
import { type ConnectionOptions, Http } from './http';

export function createFetcher(
  settings: NetworkSettings,
  cacheFolder = defaultCacheFolder(),
  connectionOptions?: ConnectionOptions,
): Fetcher {
  const routes = new FetchPolicy(settings);
  const cache = new DiskCache(join(absolutePath(cacheFolder), 'fetched'), LIMITS.diskCacheBytes);
  const timeoutSeconds = settings.timeoutSeconds ?? LIMITS.fetchSeconds;
  const downloads = new Downloads(routes, cache, new Http(timeoutSeconds, connectionOptions));
  return new Fetcher(routes, (route, check, isImmutable) =>
    downloads.get(route, check, isImmutable),
  );
}
