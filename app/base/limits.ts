// Every limit that a user can hit. A test checks the table in docs/reference/security.md against
// these.

const MEBIBYTE = 2 ** 20;

/** The engine's limits. */
export const LIMITS = {
  /** One map, bundle or archive, after decompression. */
  fileBytes: 1024 * MEBIBYTE,
  /** One text held as a string. V8 allows no more. */
  textBytes: 500 * MEBIBYTE,
  /** The total unpacked size that one archive declares. Entries can share compressed bytes. */
  archiveBytes: 16_384 * MEBIBYTE,
  archiveDepth: 100,
  /** Archives are dropped from memory, least recently used first, to stay under this. */
  heldArchiveBytes: 1024 * MEBIBYTE,
  /** All the files that one build reads: its bundle, linked and chained maps, and sources. */
  buildBytes: 3072 * MEBIBYTE,
  reportBytes: 64 * MEBIBYTE,
  /** After decompression. It is parsed whole, and its rewritten text must fit in a string. */
  profileBytes: 256 * MEBIBYTE,
  /** A much longer text would freeze the text field, so a longer report is read as a log. */
  editableBytes: MEBIBYTE,
  /** How much the log filter buffers while it waits for the end of a stack trace. */
  filterBytes: 4 * MEBIBYTE,
  /** Nested wrappings around a stack trace, such as JSON inside a JSON string. */
  reportLayers: 16,
  recordDepth: 64,
  /** Long enough for a script in a `data:` URL. */
  frameCharacters: 16_384,
  messageLines: 200,
  /** A longer message keeps its minified identifiers. */
  translatedCharacters: 2000,
  /** Past this, a source keeps its positions and loses its function names. */
  parsedSourceBytes: 16 * MEBIBYTE,
  /**
   * The nesting depth of brackets. The native parser recurses, and a stack overflow kills the
   * process.
   */
  sourceDepth: 2000,
  /**
   * How many parent folders to search for a build's project. Frameworks nest output by URL route.
   */
  projectLevels: 8,
  sectionDepth: 100,
  sectionCount: 1_000_000,
  /** Sections that name their map by `url`. Each costs a read. */
  linkedSections: 10_000,
  chainLength: 1000,
  /**
   * Listing a map's sources follows their chains only up to this many sources. Each costs a read,
   * and maps that are part of a chain have few sources.
   */
  followedSources: 50,
  /** For each opened path. Changes in further folders are not noticed. */
  watchedFolders: 4096,
  /** Open maps are dropped, least recently used first, to stay under this. */
  cacheBytes: 1536 * MEBIBYTE,
  /** The saved indexes of large files are deleted, least recently used first, to stay under this. */
  indexCacheBytes: 256 * MEBIBYTE,
  /** One example of a lesson or the playground, which exists only in memory. */
  memoryBytes: 8 * MEBIBYTE,
  memoryFiles: 32,
  /** Examples are dropped, least recently used first, to stay at this many. */
  memoryFolders: 32,
  /** The steps of a lesson's file. Each has a button below the lesson. */
  lessonSteps: 30,
  /** A shared `.mapscope` file or a pasted link, which is held in memory while it is open. */
  sharedBytes: 64 * MEBIBYTE,
  /** A link that Mapscope writes. Chrome opens no longer address. */
  linkBytes: 2 * MEBIBYTE,
  /** One fetched file, after decompression. */
  downloadBytes: 256 * MEBIBYTE,
  /** Fetched files are deleted, least recently used first, to stay under this. */
  diskCacheBytes: 2048 * MEBIBYTE,
  /** The default timeout for one request, including the download of its body. */
  fetchSeconds: 30,
  longestFetchSeconds: 300,
  fetchTries: 3,
  /** A `Retry-After` up to this is waited for. During a longer one, requests fail at once. */
  retryWaitSeconds: 10,
  longestRetryAfterSeconds: 3600,
  /** After this many failures in a row, an origin is not contacted for `refetchMilliseconds`. */
  failuresInARow: 3,
  urlsPerTrace: 100,
  redirects: 5,
  parallelFetches: 4,
  /** How long a URL's response or failure is reused before the URL is requested again. */
  refetchMilliseconds: 60_000,
  rememberedFetches: 10_000,
  fetchedBuilds: 1000,
  /** Distinct crashes in one log. An example of each is kept, so this limits a log's memory use. */
  crashKinds: 200_000,
  listedGroups: 2000,
  /** The crashes of one kind and release that the window can step through. */
  occurrences: 100,
  /** The text of those crashes, for a whole log. */
  occurrenceBytes: 32 * MEBIBYTE,
  /** The builds that the user can choose from for one file of a stack trace. */
  listedBuilds: 200,
  /** When no build matches a file's name, all open builds are tried, unless they exceed these. */
  triedBuilds: 1000,
  triedBytes: 128 * MEBIBYTE,
  /** The occurrences listed for each problem code. The rest are only counted. */
  listedProblems: 20,
  /** A window has one log and one profile open at a time, and a server may have a few windows. */
  openLogs: 4,
  queryCharacters: 1000,
  /** The size of a regular expression once it is compiled. */
  patternSteps: 1000,
  /** A longer match of a regular expression may be cut short or missed. */
  matchCharacters: 8192,
  matchesInFile: 5_000_000,
  matchesInSources: 5000,
  /** How many generated spans are highlighted for one original position. */
  generatedPlaces: 5000,
  scopeRows: 50_000,
  /** One side of the diff editor, which holds and wraps the whole text. */
  comparedCharacters: 5_000_000,
  /** The length of an extracted source's path, relative to the output folder. */
  writtenPathCharacters: 700,
  /** Lines of source shown before and after a result. */
  contextLines: 100,
  /** The whole command must fit in the dialog that asks the user to confirm it. */
  editorCommandCharacters: 400,
  /** One run of git. */
  gitSeconds: 15,
  /** What one run of git prints, such as the list of a repository's files. */
  gitOutputBytes: 64 * MEBIBYTE,
  /** Matching one path against CODEOWNERS. The engine answers nothing else meanwhile. */
  codeOwnersSeconds: 2,
  /** The sources of one report that are looked up in git, from the top frame down. */
  blamedSources: 20,
  /** The commits that gave a file the same text. Each is blamed, to see whether they agree. */
  blamedVersions: 8,
  /** The functions of one crash that are compared with another release. */
  comparedFunctions: 20,
  /** The lines of difference that are listed for one of them. */
  changedLines: 40,
  /** The lines that a comparison may add and remove. Its time grows with the square of this. */
  diffEdits: 2000,
} as const;

/** Limits on the history and other saved work. */
export const KEPT = {
  /** The size of one stored report, or of the text being typed. */
  reportBytes: MEBIBYTE,
  /** Pasted or opened reports. Reports posted to the server have their own limit of this size. */
  reports: 100,
  workspaces: 20,
  /** Lessons that were opened from files. */
  lessons: 20,
  /** Reports whose times and bugs are kept, for saying that a bug was seen before. */
  sightings: 1000,
  /** The largest groups of a log that count as seen. */
  bugsPerReport: 100,
  noteCharacters: 4000,
  knownBugsBytes: 16 * MEBIBYTE,
  /** The selections that back and forward go through. */
  visits: 100,
  messageCharacters: 300,
  /** Posted reports waiting to be written to disk. Past this, the oldest is dropped. */
  waitingReports: 16,
} as const;

/** The limits of `POST /symbolicate`. */
export const SERVICE = {
  bodyBytes: 8 * MEBIBYTE,
  requests: 64,
  /** The request and response bodies of all requests in flight. */
  bytesInFlight: 32 * MEBIBYTE,
  /** The time allowed to receive a request's body, and to send its response. */
  transferSeconds: 30,
} as const;
