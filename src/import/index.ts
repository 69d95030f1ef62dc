import type { FetchOptions, FetchResult } from './fetch/types.js';
import type { ImportOptions, ImportResult } from './types.js';

export type { FetchOptions, FetchResult, ImportOptions, ImportResult };

/** Reads an act's text or EIOPA's workbook into your own catalogue folder. Any fault of the input is a `QrtError`. */
export async function importFile(file: string, options: ImportOptions): Promise<ImportResult> {
  // Loaded on demand: the parsers would slow down every look-up.
  const { runImport } = await import('./run.js');
  return runImport(file, options);
}

/**
 * Downloads an act in some languages, or EIOPA's workbook of a version, and imports it: all of it, or nothing.
 * With `offline`, `act` may be left out to read every kept download again.
 */
export async function fetchAct(act: string | undefined, options: FetchOptions): Promise<FetchResult> {
  const { runFetch } = await import('./fetch/run.js');
  return runFetch(act, options);
}
