import { basename, join } from 'pathe';
import type { Stage } from '../artifacts/lookup/stage';
import { Failure } from '../base/failure';
import { plural } from '../base/wording/quantities';
import { sourcesOfChain } from './chain';
import { Losses, type ToolOutput } from './outcome';
import { partsOfName, SafePaths } from './safe-paths';

/**
 * Makes a file in `folder` for each source that is embedded in a map or in the rest of its chain.
 */
export function extractSources(stage: Stage, folder: string): ToolOutput {
  const losses = new Losses();
  const paths = new SafePaths();
  const texts = new Map<string, string>();
  for (const { source } of sourcesOfChain(stage)) {
    const text = source.embeddedText();
    if (text === null) {
      losses.add('source-missing', `The map does not hold the text of ${source.displayName}.`);
      continue;
    }
    const parts = partsOfName(source.reference ?? '');
    const path = paths.claim(parts, text);
    if (path !== parts.join('/'))
      losses.add(
        'source-renamed',
        `${source.displayName} is written as ${path}, since its name is unsafe or taken.`,
      );
    texts.set(path, text);
  }
  if (texts.size === 0) {
    const text = `${basename(stage.mapPath)} has no embedded sources, so there is nothing to extract.`;
    throw new Failure('no-sources', text);
  }
  return {
    summary: `Extracted ${plural(texts.size, 'source')}.`,
    files: [...texts].map(([path, text]) => ({ path: join(folder, path), text })),
    lost: losses.all(),
  };
}
