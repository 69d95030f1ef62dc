// The parts of a workbook are named like POSIX paths, whatever the platform.

export const lastSegment = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

/** The part that `target` names when the part `from` refers to it. It never leads out of the package. */
export function resolvePart(from: string, target: string): string {
  const segments = /^[\\/]/.test(target) ? [] : from.split('/').slice(0, -1);
  for (const segment of target.split(/[\\/]/)) {
    if (segment === '..') segments.pop();
    else if (segment !== '' && segment !== '.') segments.push(segment);
  }
  return segments.join('/');
}
