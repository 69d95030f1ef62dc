// Plain JavaScript with no dependencies, because it runs before anything is installed or compiled.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

const FOLDERS = ['src', 'site', 'scripts', 'bench', 'labels', 'languages', 'locales'];
const BUILT = 'dist/.built';
const INSTALLED = 'node_modules/.package-lock.json';

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** With the folders themselves, whose time shows that a file was removed. */
const contentsOf = (folder) =>
  existsSync(folder) ? [folder, ...readdirSync(folder, { recursive: true }).map((file) => join(folder, file))] : [];

export const isInstalled = (root) => changedAt(join(root, INSTALLED)) >= changedAt(join(root, 'package-lock.json'));

export function isBuilt(root) {
  const builtAt = changedAt(join(root, BUILT));
  const files = [INSTALLED, 'tsconfig.json'].map((file) => join(root, file));
  const inputs = [...files, ...FOLDERS.flatMap((folder) => contentsOf(join(root, folder)))];
  return builtAt > 0 && inputs.every((path) => changedAt(path) <= builtAt);
}

/** Runs an npm command and gives its exit code. It needs a shell on Windows, where npm is a batch file. */
export async function npm(command, options) {
  const [code] = await once(spawn(`npm ${command}`, { stdio: 'inherit', shell: true, ...options }), 'close');
  return code ?? 1;
}
