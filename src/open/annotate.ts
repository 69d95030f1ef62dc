import type { AnnotateOptions, Annotation } from '../annotate/types.js';
import { shippedCatalogue } from './open.js';

export type { AnnotatedCode, AnnotateOptions, Annotation } from '../annotate/types.js';

/** Adds labels to the codes in a CSV or xlsx file. Every cell that the file had stays as it was. */
export async function annotate(bytes: Uint8Array, options: AnnotateOptions): Promise<Annotation> {
  // Imported here, so that a program that only looks up labels does not load the file readers.
  const { annotateWith } = await import('../annotate/annotate.js');
  return annotateWith(options?.catalogue ?? shippedCatalogue(), bytes, options ?? {});
}
