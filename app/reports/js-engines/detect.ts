import type { RawTrace } from '../raw-trace';
import { HERMES } from './hermes';
import { JAVASCRIPTCORE } from './javascriptcore';
import type { JsEngine } from './js-engine';
import { SPIDERMONKEY } from './spidermonkey';
import { V8 } from './v8';

export type Engines = readonly [JsEngine, ...JsEngine[]];

export const JS_ENGINES: Engines = [V8, SPIDERMONKEY, JAVASCRIPTCORE, HERMES];

const MAX_FRAMES_READ = 30;
const MAX_CHARACTERS_READ = 300;

interface EngineSigns {
  /**
   * The engines whose unique wording is in the trace. An error tracker prints all frames in one
   * style, so wording in the message counts even if the frames are in another engine's style.
   */
  readonly byWording: readonly JsEngine[];
  /** The engines that print frames in the style of any of the trace's frames. */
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
  const messageStart = message.slice(0, 2 * MAX_CHARACTERS_READ);
  const whole = [messageStart, ...texts].join('\n');
  const byStyleAndWording = inStyle.filter(({ uniqueWording: signs }) => signs.test(whole));
  const byWording =
    byStyleAndWording.length > 0
      ? byStyleAndWording
      : JS_ENGINES.filter(({ uniqueWording: signs }) => signs.test(messageStart));
  return { byWording, inStyle, hasAtSign: texts.some((text) => text.includes('@')) };
}

export interface DetectedEngines {
  /** The engines that may have printed the trace, the likeliest first. */
  readonly engines: Engines;
  /** The trace has wording that only those engines use. */
  readonly hasWording: boolean;
}

export function detectEngines(trace: RawTrace): DetectedEngines {
  const { byWording, inStyle, hasAtSign } = readEngineSigns(trace);
  // Hermes shares V8's style, but with no other sign V8 is far more likely.
  const choices = [byWording, inStyle.includes(V8) ? [V8] : [], hasAtSign ? inStyle : []];
  const [first, ...rest] = choices.find(({ length }) => length > 0) ?? [];
  return { engines: first ? [first, ...rest] : JS_ENGINES, hasWording: byWording.length > 0 };
}

export function likelyEngines(trace: RawTrace): Engines {
  return detectEngines(trace).engines;
}
