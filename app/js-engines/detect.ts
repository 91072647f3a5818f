import type { RawTrace } from '../report/raw-trace';
import { HERMES } from './hermes';
import { JAVASCRIPTCORE } from './javascriptcore';
import type { JsEngine } from './js-engine';
import { SPIDERMONKEY } from './spidermonkey';
import { V8 } from './v8';

type Engines = readonly [JsEngine, ...JsEngine[]];

export const JS_ENGINES: Engines = [V8, SPIDERMONKEY, JAVASCRIPTCORE, HERMES];

const MAX_FRAMES_READ = 30;
const MAX_CHARACTERS_READ = 300;

/**
 * The engines that may have printed a trace, the likeliest first. An error tracker prints every
 * engine's frames in a style of its own, so an engine's message outranks the style of the frames.
 */
export function likelyEngines({ message, frames }: RawTrace): Engines {
  const texts = frames
    .slice(0, MAX_FRAMES_READ)
    .map(({ text }) => text.slice(0, MAX_CHARACTERS_READ));
  const inStyle = JS_ENGINES.filter(({ frameStyle }) =>
    texts.some((text) => frameStyle.test(text)),
  );
  const withSigns = (engines: readonly JsEngine[], text: string): JsEngine[] =>
    engines.filter(({ signs }) => signs.test(text));
  const head = message.slice(0, 2 * MAX_CHARACTERS_READ);
  const choices = [
    withSigns(inStyle, [head, ...texts].join('\n')),
    withSigns(JS_ENGINES, head),
    // Every style that V8 shares is far more often V8's.
    inStyle.includes(V8) ? [V8] : [],
    texts.some((text) => text.includes('@')) ? inStyle : [],
  ];
  const [first, ...rest] = choices.find(({ length }) => length > 0) ?? [];
  return first ? [first, ...rest] : JS_ENGINES;
}
