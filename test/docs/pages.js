import { readdirSync, readFileSync } from 'node:fs';

/** The files under a folder, as paths from the root with forward slashes. */
export const filesIn = (folder, pattern) =>
  readdirSync(folder, { recursive: true })
    .map((file) => `${folder}/${file.replaceAll('\\', '/')}`)
    .filter((file) => pattern.test(file))
    .sort();

export const PAGES = ['README.md', ...filesIn('docs', /\.md$/)];

export const textOf = (file) => readFileSync(file, 'utf8').replaceAll('\r\n', '\n');

/** Every match of `pattern` in the files, as `[file, ...groups]`. */
export const findAll = (pattern, files = PAGES) =>
  files.flatMap((file) => [...textOf(file).matchAll(pattern)].map(([, ...groups]) => [file, ...groups]));

/** The fenced blocks of one language, as `[page, code]`. */
export const blocks = (language, pages = PAGES) =>
  findAll(new RegExp(`^\`\`\`${language}\n(.*?)\n\`\`\``, 'gms'), pages);

/** The words of a command line, as a shell would split them. */
export const wordsOf = (line) =>
  [...line.replace(/\s+# .*/, '').matchAll(/'([^']*)'|"([^"]*)"|(\S+)/g)].map(
    ([, single, double, bare]) => single ?? double ?? bare,
  );

/** What a block shows as output, in which `…` stands for anything. */
export const shownAs = (output) =>
  new RegExp(`^${output.replace(/[.*+?^${}()|[\]\\]/g, '\\$&').replace(/\n?…\n?/g, '.*')}`, 's');
