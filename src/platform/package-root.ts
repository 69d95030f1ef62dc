import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { QrtError } from '../model/error.js';

const NAME = 'qrt-atlas';

function isPackage(folder: string): boolean {
  const manifest = join(folder, 'package.json');
  return existsSync(manifest) && new RegExp(`"name":\\s*"${NAME}"`).test(readFileSync(manifest, 'utf8'));
}

/** This file runs from src/ in tests, from dist/ otherwise, or inside the bundle of a program that installed us. */
function findRoot(folder: string): string {
  const found = [folder, join(folder, 'node_modules', NAME)].find(isPackage);
  if (found) return realpathSync(found);
  if (dirname(folder) !== folder) return findRoot(dirname(folder));
  throw new QrtError(
    'no-catalogue',
    `This bundle cannot find the files of ${NAME}. Install the package beside it, or copy its dist/data and use openCatalogueAt(folder) from '${NAME}/portable'.`,
  );
}

let root: string | undefined;

/** The path of a file that ships with the package. */
export function packagePath(...parts: string[]): string {
  // A CommonJS bundle has no `import.meta`.
  root ??= findRoot(import.meta.url ? dirname(fileURLToPath(import.meta.url)) : __dirname);
  return join(root, ...parts);
}
