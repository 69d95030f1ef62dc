import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { packagePath } from '../src/platform/package-root.js';

const CACHE = packagePath('dist', '.cache');
/** Installing clears it, so what an older version of the parser gave is never read. */
export const PARSED_YAML = packagePath('node_modules', '.cache', 'parsed-yaml');

/** What the result of a build step depends on, as paths in the package. */
export interface Inputs {
  /** The modules that do the work. All that they import counts too. */
  modules: string[];
  folders: string[];
}

function importedFiles(modules: string[]): string[] {
  const { metafile } = buildSync({
    absWorkingDir: packagePath(),
    entryPoints: modules,
    outdir: CACHE,
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    write: false,
    metafile: true,
  });
  return Object.keys(metafile.inputs);
}

const filesIn = (folder: string): string[] =>
  readdirSync(packagePath(folder), { recursive: true, encoding: 'utf8' })
    .map((file) => join(folder, file))
    .filter((file) => statSync(packagePath(file)).isFile());

function fingerprint({ modules, folders }: Inputs): string {
  const hash = createHash('sha256');
  for (const file of ['package-lock.json', ...importedFiles(modules), ...folders.flatMap(filesIn)].sort()) {
    if (existsSync(packagePath(file))) hash.update(file).update(readFileSync(packagePath(file)));
  }
  return hash.digest('hex');
}

/** Runs a step of the build, unless its inputs are as they were the last time. */
export function cachedStep(name: string, inputs: Inputs, step: () => void): void {
  const stamp = join(CACHE, `${name}.sha256`);
  const current = fingerprint(inputs);
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === current) return;
  rmSync(stamp, { force: true });
  step();
  mkdirSync(CACHE, { recursive: true });
  writeFileSync(stamp, current);
}
