import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

function findRoot(folder: string): string {
  const found = existsSync(join(folder, 'package.json')) || dirname(folder) === folder;
  return found ? folder : findRoot(dirname(folder));
}

// Found by walking up, because this file runs from src/ in tests and from dist/ otherwise.
const root = findRoot(dirname(fileURLToPath(import.meta.url)));

/** The path of a file that ships with the package. */
export const packagePath = (...parts: string[]): string => join(root, ...parts);
