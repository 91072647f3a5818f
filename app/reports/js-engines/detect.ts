import type { RawTrace } from '../raw-trace';
import { HERMES } from './hermes';
import { JAVASCRIPTCORE } from './javascriptcore';
import type { JsEngine } from './js-engine';
import { SPIDERMONKEY } from './spidermonkey';
import { V8 } from './v8';

type Engines = readonly [JsEngine, ...JsEngine[]];

export const JS_ENGINES: Engines = [V8, SPIDERMONKEY, JAVASCRIPTCORE, HERMES];

const MAX_FRAMES_READ = 30;
const MAX_CHARACTERS_READ = 300;

interface EngineSigns {
  /** An error tracker prints all frames in one style, so a message counts whatever their style. */
  readonly byWording: readonly JsEngine[];
  readonly inStyle: readonly JsEngine[];
  readonly hasAtSign: boolean;
}

function readEngineSigns({ message, frames }: RawTrace): EngineSigns {
  const texts = frames
    .slice(0, MAX_FRAMES_READ)
    .map(({ text }) => text.slice(0, MAX_CHARACTERS_READ));
  const inStyle = JS_ENGINES.filter(({ frameStyle }) =>
    texts.some((text) => frameStyle.test(text)),
  );
  const head = message.slice(0, 2 * MAX_CHARACTERS_READ);
  const whole = [head, ...texts].join('\n');
  const ofStyle = inStyle.filter(({ signs }) => signs.test(whole));
  const byWording =
    ofStyle.length > 0 ? ofStyle : JS_ENGINES.filter(({ signs }) => signs.test(head));
  return { byWording, inStyle, hasAtSign: texts.some((text) => text.includes('@')) };
}

export function showsItsEngine(trace: RawTrace): boolean {
  return readEngineSigns(trace).byWording.length > 0;
}

/** The engines that may have printed a trace, the likeliest first. */
export function likelyEngines(trace: RawTrace): Engines {
  const { byWording, inStyle, hasAtSign } = readEngineSigns(trace);
  // Every style that V8 shares is far more often V8's.
  const choices = [byWording, inStyle.includes(V8) ? [V8] : [], hasAtSign ? inStyle : []];
  const [first, ...rest] = choices.find(({ length }) => length > 0) ?? [];
  return first ? [first, ...rest] : JS_ENGINES;
}
