import { readFileSync } from 'node:fs';
import { pathTo } from '../../app/base/syntax/syntax';
import { TextFile } from '../../app/base/text/text-file';
import { parseSyntax } from '../support/engine';
import type { Crash, Release } from './releases';

// The ways that a real trace is changed before it reaches a user.

const HAS_POSITION = /example\.com/;

function split(text: string) {
  const lines = text.split('\n');
  const first = lines.findIndex((line) => /^ {4}at |@(?:https:|\[native|self-hosted)/.test(line));
  return { head: lines.slice(0, first), frames: lines.slice(first) };
}

/** Error trackers drop the engine's own frames, and leave no mark of them. */
export function withoutNativeFrames(crash: Crash): Crash {
  const { head, frames } = split(crash.text);
  return {
    ...crash,
    text: [...head, ...frames.filter((line) => HAS_POSITION.test(line))].join('\n'),
  };
}

/**
 * For a long time, Firefox's releases named only the object of a failed read. Its JavaScript shells
 * name the property too.
 */
export function inOlderWording(crash: Crash): Crash {
  return { ...crash, text: crash.text.replace(/can't access property ".*?", /, '') };
}

/** The `stack` of Firefox and Safari holds no message, and people paste V8's without it too. */
export function withoutMessage(crash: Crash): Crash {
  return { ...crash, text: split(crash.text).frames.join('\n') };
}

/** `window.onerror` gives one position. */
export function topFrameOf(crash: Crash): Crash {
  const { head, frames } = split(crash.text);
  return { ...crash, text: [...head, frames.find((line) => HAS_POSITION.test(line))].join('\n') };
}

/**
 * Node's crashes with each position moved to the start of its statement, as some dev servers do.
 */
export function byStatement({ folder, crashes }: Release): Crash[] {
  const ofNode = crashes.filter(({ engine }) => engine === 'node');
  if (ofNode.length === 0) return [];
  const bundle = new TextFile(readFileSync(`${folder}/app.js`, 'utf8'));
  const program = parseSyntax(bundle.text, 'js');
  const toStatement = (_: string, line: string, column: string) => {
    const offset = bundle.offsetOf({ line: Number(line) - 1, column: Number(column) - 1 });
    const path = pathTo(program, offset);
    // The body of an arrow function is a statement too.
    const statement = path.findLast(
      (node, index) =>
        (/Statement$|Declaration$/.test(node.type) && node.type !== 'BlockStatement') ||
        (path[index - 1]?.expression === true && path[index - 1].body === node),
    );
    const start = bundle.positionOf(statement?.start ?? offset);
    return `app.js:${start.line + 1}:${start.column + 1}`;
  };
  return ofNode.map((crash) => ({
    ...crash,
    engine: 'by statement',
    text: crash.text.replace(/app\.js:(\d+):(\d+)/g, toStatement),
  }));
}
