import { mkdirSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';

/** Makes a folder a project that has installed the built package. */
export function installIn(project) {
  mkdirSync(join(project, 'node_modules'));
  symlinkSync(resolve('.'), join(project, 'node_modules', 'qrt-atlas'), 'junction');
  return project;
}
