// What `qrt import` and `qrt fetch` both print.
import type { ImportResult } from '../import/index.js';
import { userFolder } from '../platform/user-folder.js';
import { blocks, dim, notice, print, warn } from './output.js';
import { renderImport } from './render/import.js';

export const printStep = (step: string): void => warn(dim(`${step} …`));

export function printWarnings(warnings: readonly string[]): void {
  for (const warning of warnings) warn(notice('Warning: ', warning));
}

/** The report of each import, then where they went. */
export function printImports(results: readonly ImportResult[], labels: string): void {
  if (results.length === 0) return;
  const folders = results.filter(({ written }) => written).map(({ folder }) => folder);
  const use =
    labels === userFolder()
      ? 'Other commands now use it, and the site will from its next start.'
      : `Add --labels ${labels} to other commands to use it.`;
  const end = folders.length > 0 ? `Wrote ${folders.join(', ')}. ${use}` : 'Dry run: nothing was written.';
  print(blocks(results.map(renderImport), end));
}
