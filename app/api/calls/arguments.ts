import * as v from 'valibot';

export const index = v.pipe(v.number(), v.integer(), v.minValue(0));
export const position = v.object({ line: index, column: index });
/** A build's ID, or a `stageId`. */
export const build = v.string();
