import { attemptAsync } from '../../app/base/failure';
import type { EngineClient } from './engine-client';

/**
 * At launch, the engine is ready well before the page. If only one build is open, this asks for what
 * the page will show first, so that the engine reads and indexes it meanwhile. A failure is left for
 * the page to meet and report.
 */
export async function readBuildAhead(engine: EngineClient): Promise<void> {
  await attemptAsync(async () => {
    const { opened } = await engine.ask('workspace', {});
    const [only, ...others] = opened.flatMap(({ builds }) => builds);
    if (!only || others.length > 0) return;
    const build = only.id;
    const position = await engine.ask('entryOf', { build });
    await engine.ask('linkFromGenerated', { build, position });
    await engine.ask('excerpt', { build, source: null, around: position, isPretty: false });
  });
}
