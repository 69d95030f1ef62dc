import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { QrtError } from '../model/error.js';
import { lazy } from '../util/memo.js';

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

// A CommonJS bundle has no `import.meta`.
const root = lazy(() => findRoot(import.meta.url ? dirname(fileURLToPath(import.meta.url)) : __dirname));

/** The path of a file that ships with the package. */
export const packagePath = (...parts: string[]): string => join(root(), ...parts);
