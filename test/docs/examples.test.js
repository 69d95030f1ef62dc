// Runs the commands and code that the pages show.
import { execFile } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { MAIN } from '../support/qrt.js';
import { scratch } from '../support/small-catalogue.js';
import { blocks, findAll, PAGES, shownAs, textOf, wordsOf } from './pages.js';

/** Fails unless the exit code is 0. */
const node = (args, cwd) => promisify(execFile)(process.execPath, args, { cwd, maxBuffer: 2 ** 28 });

function folderWithExamples() {
  const folder = scratch();
  cpSync('examples', join(folder, 'examples'), { recursive: true });
  return folder;
}

// A fetch would go to the real servers, and a whole site takes minutes; both have tests of their own.
const commandsOf = (page) => findAll(/^npx qrt (?!fetch|site)(.+)/gm, [page]).map(([, command]) => command);

it.each(PAGES.filter((page) => commandsOf(page).length > 0))('%s: the commands run, in order', async (page) => {
  const folder = folderWithExamples();
  for (const command of commandsOf(page)) {
    await expect(node([MAIN, ...wordsOf(command)], folder), command).resolves.toBeDefined();
  }
});

it.each(findAll(/^```console\n\$ qrt (.*?)\n(.*?)\n```/gms))('%s: qrt %s', async (_, command, output) => {
  const { stdout, stderr } = await node([MAIN, ...wordsOf(command)], folderWithExamples());
  expect(stdout + stderr).toMatch(shownAs(output));
});

it.each(blocks('js'))('%s: code gives the values in its comments', async (_, code) => {
  const checked = code.replace(/^(.+); \/\/ → (.+)$/gm, 'deepStrictEqual($1, $2);');
  expect(checked).not.toBe(code);
  await node(['--input-type=module', '--eval', `import { deepStrictEqual } from 'node:assert';\n${checked}`]);
});

it('takes the sample of a stored file from the catalogue', () => {
  const [[, text]] = blocks('yaml', ['docs/reference/catalogue-format.md']);
  const sample = parse(text);
  const { entries, ...head } = parse(textOf('labels/2023-895/it/S.02.01.yaml'));
  expect({ ...head, entries: entries.filter(({ id }) => id === sample.entries[0].id) }).toMatchObject(sample);
});
