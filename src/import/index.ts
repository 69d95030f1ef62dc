import type { ImportOptions, ImportResult } from './types.js';

export type { ImportOptions, ImportResult };

/** Reads an act's text or EIOPA's workbook into your own catalogue folder. Any fault of the input is a `QrtError`. */
export async function importFile(file: string, options: ImportOptions): Promise<ImportResult> {
  // Loaded on demand: the parsers would slow down every look-up.
  const { runImport } = await import('./run.js');
  return runImport(file, options);
}
