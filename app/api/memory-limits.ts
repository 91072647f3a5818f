const MEBIBYTE = 2 ** 20;

/** What is kept of a person's work. docs/history.md lists these for users. */
export const KEPT = {
  /** Of one report, or of the text being typed. */
  reportBytes: MEBIBYTE,
  /** Those that were handed in. As many posted ones are kept beside them. */
  reports: 100,
  workspaces: 20,
  messageCharacters: 300,
  /** Posted reports that wait for the disk. Past this, the oldest of them is not kept. */
  waitingReports: 16,
} as const;

/** The bounds of `POST /symbolicate`. docs/service.md lists them for users. */
export const SERVICE = {
  bodyBytes: 8 * MEBIBYTE,
  requests: 64,
  /** The bodies and answers of all requests in flight. */
  bytesInFlight: 32 * MEBIBYTE,
  /** For a body to arrive, and for an answer to be taken. */
  transferSeconds: 30,
} as const;
