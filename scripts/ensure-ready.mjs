// Makes `npm start` and `npm test` work as the only command after a clone: installs and builds what is missing or stale.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

const INPUTS = ['src', 'site', 'scripts', 'bench', 'labels', 'languages', 'locales'];
const BUILT = 'dist/.built';
const INSTALLED = 'node_modules/.package-lock.json';

const changedAt = (path) => (existsSync(path) ? statSync(path).mtimeMs : 0);
const filesIn = (folder) => [folder, ...readdirSync(folder, { recursive: true }).map((file) => join(folder, file))];

function npm(...args) {
  const { status } = spawnSync('npm', args, { stdio: 'inherit', shell: process.platform === 'win32' });
  if (status !== 0) process.exit(status ?? 1);
}

if (changedAt(INSTALLED) < changedAt('package-lock.json')) {
  npm('ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund');
}
const inputs = [INSTALLED, ...INPUTS.filter((folder) => existsSync(folder)).flatMap(filesIn)];
const builtAt = changedAt(BUILT);
if (inputs.some((path) => changedAt(path) > builtAt)) npm('run', 'build');
