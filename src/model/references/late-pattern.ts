/** Made when first used: a pattern with Unicode classes takes long to make, and a plain reference needs none. */
export function latePattern(source: string, flags: string): () => RegExp {
  let pattern: RegExp | undefined;
  return () => (pattern ??= new RegExp(source, flags));
}
