// Runs the examples of the pages on the library, the command line and the API.
import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { expect, it, onTestFinished } from 'vitest';
import { parse } from 'yaml';
import { openCatalogue } from '../../src/index.js';
import { startServer } from '../../src/server/server.js';
import { qrt } from '../support/qrt.js';

const PAGES = ['library', 'cli', 'api', 'catalogue-format', 'developers', 'spreadsheets', 'search', 'translators'];
const DOCUMENTED_SERVER = 'http://127.0.0.1:8080';

const blocks = (language) =>
  PAGES.flatMap((page) => [
    ...readFileSync(`docs/${page}.md`, 'utf8').matchAll(new RegExp(`^\`\`\`${language}\n(.*?)\n\`\`\``, 'gms')),
  ]).map((match) => match[1]);

async function outputOf(commandLine) {
  const [program, ...args] = [...commandLine.matchAll(/'([^']*)'|"([^"]*)"|(\S+)/g)].map(
    (match) => match[1] ?? match[2] ?? match[3],
  );
  if (program === 'qrt') {
    const { stdout, stderr } = qrt(...args);
    return stdout + stderr;
  }
  const [url, , body] = args;
  expect([program, url.startsWith(`${DOCUMENTED_SERVER}/`)]).toEqual(['curl', true]);
  const server = await startServer(await openCatalogue());
  onTestFinished(() => server.close());
  return (await fetch(url.replace(DOCUMENTED_SERVER, server.url), body && { method: 'POST', body })).text();
}

it.each(blocks('js').map((code, index) => [index + 1, code]))(
  'library example %i gives the values in its comments',
  async (_, code) => {
    const checked = code.replace(/^(.+); \/\/ → (.+)$/gm, 'deepStrictEqual($1, $2);');
    expect(checked).not.toBe(code);
    await promisify(execFile)(process.execPath, [
      '--input-type=module',
      '--eval',
      `import { deepStrictEqual } from 'node:assert';\n${checked}`,
    ]);
  },
);

it.each(blocks('console').map((block) => block.split(/\n(.*)/s)))('%s', async (command, shown) => {
  const pattern = shown.replace(/[.*+?^${}()|[\]\\]/g, '\\$&').replace(/\n?…\n?/g, '.*');
  expect(await outputOf(command.slice('$ '.length))).toMatch(new RegExp(`^${pattern}`, 's'));
});

it('the sample of a stored file is from the catalogue', () => {
  const [sample] = blocks('yaml').map((text) => parse(text));
  const { entries, ...head } = parse(readFileSync('labels/2023-895/it/S.02.01.yaml', 'utf8'));
  expect({ ...head, entries: entries.filter(({ id }) => id === sample.entries[0].id) }).toMatchObject(sample);
});
