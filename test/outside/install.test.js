// Installs the package as users do. It needs the npm registry, and the git install sees only what is committed.
import { execFileSync, execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { TSC } from '../support/tsc.js';

const OUTPUT = { encoding: 'utf8', maxBuffer: 2 ** 26 };
const node = (cwd, ...args) => execFileSync(process.execPath, args, { cwd, ...OUTPUT });

/** Through a shell, because on Windows npm and the commands that it installs are batch files. */
const run = (cwd, command, ...args) =>
  execSync([command, ...args.map((arg) => `"${arg}"`)].join(' '), { cwd, ...OUTPUT });
const QRT = join('node_modules', '.bin', 'qrt');

const CONSUMER = `
import { type CatalogueRecord, label, lookup } from 'qrt-atlas';
const records: CatalogueRecord[] = lookup('S.02.01 C0010/R0030').matches;
const first: number | undefined = records[0]?.source.lines[0];
// @ts-expect-error A label is a string, so the types did not fall back to any.
const wrong: number = label('S.02.01 C0010/R0030', 'de');
console.log(wrong, typeof first);
`;

function tarball(folder) {
  const [{ filename }] = JSON.parse(
    run('.', 'npm', 'pack', '--ignore-scripts', '--json', '--pack-destination', folder),
  );
  return join(folder, filename);
}

describe.each([
  ['the tarball', tarball],
  ['a git URL', () => `git+${pathToFileURL(resolve('.'))}`],
])('installed from %s', (_, specifierIn) => {
  let folder;
  beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), 'qrt-install-'));
    writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
    run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', specifierIn(folder));
  });
  afterAll(() => rmSync(folder, { recursive: true, force: true }));

  it('looks up, checks and imports', () => {
    expect(run(folder, QRT, 'lookup', 'S.02.01 C0010/R0030', '--lang', 'it')).toContain('Attività immateriali');
    writeFileSync(join(folder, 'act.txt'), 'S.99.01 – Farben\n\nC0010\tRot\tDer Anteil der roten Farbe.\n');
    run(folder, QRT, 'import', 'act.txt', '--act', 'mine', '--lang', 'de', '--labels', 'mine');
    expect(run(folder, QRT, 'lookup', 'S.99.01 C0010', '--labels', 'mine')).toContain('Rot');
    expect(() => run(folder, QRT, 'check')).not.toThrow();
  });

  it('writes the site', () => {
    run(folder, QRT, 'site', '--out', 'site');
    expect(readFileSync(join(folder, 'site', 'index.html'), 'utf8')).toContain('type="search"');
  });

  it('serves', async () => {
    // Without a shell between, which would be ended in the server's place.
    const main = join('node_modules', 'qrt-atlas', JSON.parse(readFileSync('package.json', 'utf8')).bin.qrt);
    const server = spawn(process.execPath, [main, 'serve', '--port', '0'], { cwd: folder });
    try {
      const [url] = /http:\/\/127\.0\.0\.1:\d+/.exec(String(await once(server.stdout, 'data')));
      const { matches } = await (await fetch(`${url}/api/v1/lookup?ref=s0201+r30+c10&lang=lv`)).json();
      expect([matches[0].label, (await fetch(url)).status]).toEqual(['Nemateriālie aktīvi', 200]);
    } finally {
      server.kill();
    }
  });

  it("has types that resolve from a consumer's tsconfig", () => {
    const compilerOptions = { module: 'nodenext', strict: true, types: [] };
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: ['main.ts'] }));
    writeFileSync(join(folder, 'main.ts'), CONSUMER);
    node(folder, TSC);
    expect(node(folder, 'main.js')).toBe('Immaterielle Vermögenswerte number\n');
  });
});
