export const TOOL_NAMES = [
  'flatten',
  'join',
  'shift',
  'embed-sources',
  'strip-sources',
  'extract-sources',
  'add-debug-id',
] as const;

export type ToolName = (typeof TOOL_NAMES)[number];

interface Tool {
  readonly title: string;
  /** Printed as it is in `--help`, and capitalised as a sentence elsewhere. */
  readonly purpose: string;
  readonly writes: 'file' | 'folder';
  readonly worksInPlace: boolean;
}

const ONE_MAP = { writes: 'file', worksInPlace: true } as const;

export const TOOLS: Readonly<Record<ToolName, Tool>> = {
  flatten: {
    ...ONE_MAP,
    title: 'Flatten',
    purpose: 'turn an index map, a chain of maps or a revision 2 map into one plain map',
  },
  join: {
    ...ONE_MAP,
    title: 'Join',
    purpose: 'make one map for bundles that were put into one file',
    worksInPlace: false,
  },
  shift: {
    ...ONE_MAP,
    title: 'Shift',
    purpose: 'move a map past text that was put in front of its bundle',
  },
  'embed-sources': {
    ...ONE_MAP,
    title: 'Embed Sources',
    purpose: 'put the text of the sources into a map',
  },
  'strip-sources': {
    ...ONE_MAP,
    title: 'Strip Sources',
    purpose: 'take the text of the sources out of a map',
  },
  'extract-sources': {
    title: 'Extract Sources',
    purpose: 'write the sources embedded in a map to a folder',
    writes: 'folder',
    worksInPlace: false,
  },
  'add-debug-id': {
    title: 'Add Debug ID',
    purpose: 'give a bundle and its map one ID, made from their content',
    writes: 'folder',
    worksInPlace: true,
  },
};
