// Every limit that a person can meet. A test holds the table in docs/reference/security.md to these.

const MEBIBYTE = 2 ** 20;

/** The bounds of the engine. */
export const LIMITS = {
  /** One map, bundle or archive, after decompression. */
  fileBytes: 1024 * MEBIBYTE,
  /** One text held as a string. V8 allows no more. */
  textBytes: 500 * MEBIBYTE,
  /** All that one archive declares, since entries may share their packed bytes. */
  archiveBytes: 16_384 * MEBIBYTE,
  archiveDepth: 100,
  /** Archives are dropped from memory, least recently used first, to stay under this. */
  heldArchiveBytes: 1024 * MEBIBYTE,
  /** All the files that one build reads: its bundle, linked and chained maps, and sources. */
  buildBytes: 3072 * MEBIBYTE,
  reportBytes: 64 * MEBIBYTE,
  /** A text field blocks the window on much more. A longer report is read as a log. */
  editableBytes: MEBIBYTE,
  /** What the log filter holds while it waits for the end of a trace. */
  filterBytes: 4 * MEBIBYTE,
  /** Carriers inside each other, such as JSON in a string of JSON. */
  reportLayers: 16,
  recordDepth: 64,
  /** Long enough for a script in a `data:` URL. */
  frameCharacters: 16_384,
  messageLines: 200,
  /** A longer message keeps its minified identifiers. */
  translatedCharacters: 2000,
  /** Past this, a source keeps its positions and loses its function names. */
  parsedSourceBytes: 16 * MEBIBYTE,
  /** In brackets. The parser recurses in native code, where too deep a tree ends the process. */
  sourceDepth: 2000,
  /** How many folders upwards a project is looked for. Frameworks nest their output by route. */
  projectLevels: 8,
  sectionDepth: 100,
  sectionCount: 1_000_000,
  /** Sections that name their map by `url`. Each costs a read. */
  linkedSections: 10_000,
  chainLength: 1000,
  /** A chained map has few sources. With more, reading each to look for a chain is not worth it. */
  followedSources: 50,
  /** For each opened path. Changes in further folders go unseen. */
  watchedFolders: 4096,
  /** Open maps are dropped, least recently used first, to stay under this. */
  cacheBytes: 1536 * MEBIBYTE,
  /** One example of a lesson or the playground, which exists only in memory. */
  memoryBytes: 8 * MEBIBYTE,
  memoryFiles: 32,
  /** Examples are dropped, least recently used first, to stay at this many. */
  memoryFolders: 32,
  /** One fetched file, after decompression. */
  downloadBytes: 256 * MEBIBYTE,
  /** Fetched files are deleted, least recently used first, to stay under this. */
  diskCacheBytes: 2048 * MEBIBYTE,
  /** One request with its whole body, unless the person says otherwise. */
  fetchSeconds: 30,
  longestFetchSeconds: 300,
  fetchTries: 3,
  /** After this many failed files, an origin is left alone for `refetchMilliseconds`. */
  failuresInARow: 3,
  urlsPerTrace: 100,
  redirects: 5,
  parallelFetches: 4,
  /** What a URL gave, or why it failed, stands this long before it is asked again. */
  refetchMilliseconds: 60_000,
  rememberedFetches: 10_000,
  fetchedBuilds: 1000,
  /** Each kind of crash keeps an example, so this bounds the memory that a log takes. */
  crashKinds: 200_000,
  listedGroups: 2000,
  /** Those that a person can choose among for one file of a trace. */
  listedBuilds: 200,
  /** For a file whose name matches none. With more builds or bytes open, none is tried. */
  triedBuilds: 1000,
  triedBytes: 128 * MEBIBYTE,
  /** Of each code. The rest are counted. */
  listedProblems: 20,
  /** A window has one at a time, and a server may have a few windows. */
  openLogs: 4,
  queryCharacters: 1000,
  /** The size of a regular expression once it is compiled. */
  patternSteps: 1000,
  /** A longer match of a regular expression may be cut short or missed. */
  matchCharacters: 8192,
  matchesInFile: 5_000_000,
  matchesInSources: 5000,
  /** The places in the generated code that one original position lights up. */
  generatedPlaces: 5000,
  scopeRows: 50_000,
  /** Of an extracted source, below the folder that it is written to. */
  writtenPathCharacters: 700,
  /** Of source, on each side of an answer. */
  contextLines: 100,
  /** The whole of it must be legible in the dialog that confirms it. */
  editorCommandCharacters: 400,
} as const;

/** What is kept of a person's work. */
export const KEPT = {
  /** Of one report, or of the text being typed. */
  reportBytes: MEBIBYTE,
  /** Those that were handed in. As many posted ones are kept beside them. */
  reports: 100,
  workspaces: 20,
  /** The selections that back and forward go through. */
  visits: 100,
  messageCharacters: 300,
  /** Posted reports that wait for the disk. Past this, the oldest of them is not kept. */
  waitingReports: 16,
} as const;

/** The bounds of `POST /symbolicate`. */
export const SERVICE = {
  bodyBytes: 8 * MEBIBYTE,
  requests: 64,
  /** The bodies and answers of all requests in flight. */
  bytesInFlight: 32 * MEBIBYTE,
  /** For a body to arrive, and for an answer to be taken. */
  transferSeconds: 30,
} as const;
