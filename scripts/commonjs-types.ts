import { readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import { packagePath } from '../src/platform/package-root.js';

interface Entry {
  types?: { require: string; default: string };
  default?: string;
}

async function declarations(types: string, code: string | undefined): Promise<string> {
  const from = `from './${basename(types, '.d.ts')}.js' with { 'resolution-mode': 'import' };`;
  const values: Record<string, unknown> = code ? await import(pathToFileURL(packagePath(code)).href) : {};
  const lines = Object.entries(values).flatMap(([name, value]) => [
    `export declare const ${name}: typeof entry.${name};`,
    ...(/^class\b/.test(String(value)) ? [`export type ${name} = entry.${name};`] : []),
  ]);
  return [`import type * as entry ${from}`, `export type * ${from}`, ...lines, ''].join('\n');
}

/** Node can `require` our ES modules, but TypeScript's `node16` allows that only with types in CommonJS form. */
export async function writeCommonJsTypes(): Promise<void> {
  const { exports } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8'));
  for (const { types, default: code } of Object.values<Entry>(exports)) {
    if (types) writeFileSync(packagePath(types.require), await declarations(types.default, code));
  }
}
