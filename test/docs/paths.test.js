import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, it } from 'vitest';
import { filesIn, findAll, PAGES, textOf } from './pages.js';

const REPOSITORY_PATH =
  /(?<![\w/.-])((?:\.ci|bench|docs|examples|labels|languages|locales|schema|scripts|site|src|test)\/[\w./-]*)(?<!\.)/g;

const links = findAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g).map(([page, path, anchor]) => ({
  page,
  target: path ? posix.join(posix.dirname(page), path) : page,
  anchor,
}));

const anchorsOf = (page) =>
  findAll(/^#+ (.+)/gm, [page]).map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d -]/gu, '')
      .replaceAll(' ', '-'),
  );

const leadsSomewhere = ({ target, anchor }) => existsSync(target) && (!anchor || anchorsOf(target).includes(anchor));

it('links only to files and headings that exist', () => {
  expect(links.filter((link) => !leadsSomewhere(link))).toEqual([]);
});

it('lists every page in the README', () => {
  const listed = links.filter(({ page }) => page === 'README.md').map(({ target }) => target);
  expect(PAGES.filter((page) => !listed.includes(page))).toEqual(['README.md']);
});

it('names only paths that the repository has', () => {
  const named = findAll(REPOSITORY_PATH);
  expect(named).toContainEqual(['docs/internals/architecture.md', 'test/project/layers.test.js']);
  expect(named.filter(([, path]) => !existsSync(path))).toEqual([]);
});

it('names only npm scripts that exist', () => {
  const { scripts } = JSON.parse(textOf('package.json'));
  const named = findAll(/npm run ([\w:-]+)/g);
  expect(named).not.toEqual([]);
  expect(named.filter(([, script]) => !(script in scripts))).toEqual([]);
});

it('has the pages that code, data and messages point to', () => {
  const folders = ['bench', 'labels', 'languages', 'locales', 'scripts', 'site', 'src', 'test'];
  const files = folders.flatMap((folder) => filesIn(folder, /\.(ts|m?js|json|yaml)$/));
  const named = findAll(/\b(docs\/[\w/-]+\.md)(?:#([\w-]+))?/g, files);
  expect(named.map(([file]) => file)).toContain('labels/exceptions.yaml');
  expect(named.filter(([, target, anchor]) => !leadsSomewhere({ target, anchor }))).toEqual([]);
});
