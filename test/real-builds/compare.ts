import { basename } from 'pathe';

/** `file:line name`, in a form that is the same for a built and an unbuilt run. */
function key(file: string, line: number | string, name: string | null) {
  return `${basename(file).replace(/\.[cm]?[jt]s$/, '')}:${line} ${name?.split('.').at(-1) ?? '(anonymous)'}`;
}

/**
 * The expected frames. They are parsed here, so that they do not depend on Mapscope's own parser.
 */
export function trueFrames(stack: string) {
  const frames = stack.matchAll(
    /^ +at (?:async )?(?:(?:new |[gs]et )?(\S+?)(?: \[as \S+\])? \()?((?:file:|\/|\w:).+):(\d+):\d+\)?$/gm,
  );
  return [...frames].map(([, name, file, line]) =>
    key(file, line, name?.endsWith('<anonymous>') ? null : name),
  );
}

export function foundFrames(frames) {
  return frames
    .filter(({ match }) => match === 'exact' || match === 'within')
    .map(({ original }) => key(original.source, original.line, original.function));
}
