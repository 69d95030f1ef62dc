/** What one request may ask for. docs/reference/api.md lists these. */
export const LIMITS = {
  urlLength: 8192,
  queryLength: 400,
  optionLength: 64,
  searchResults: 100,
  batchReferences: 1000,
  batchCells: 200_000,
  batchMatches: 20_000,
  explainedCodes: 1000,
  waitingRequests: 250,
  bodyBytes: 256 * 1024,
} as const;
