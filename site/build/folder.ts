// The folder that a site is written to. What else is in it stays as it is.
import {
  accessSync,
  constants,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { z } from 'zod';
import { QrtError } from '../../src/model/error.js';
import { rename } from '../../src/platform/rename.js';
import { distinct } from '../../src/util/distinct.js';
import type { Site } from '../index.js';
import type { Content } from '../routes/route.js';

/** Lists the files that we wrote. Only those are ever replaced or removed. */
const MANIFEST = '.qrt-site.json';
const PLAIN_PATH = /^[\w-][\w.-]*(\/[\w-][\w.-]*)*$/;
const manifestSchema = z.object({ format: z.literal(1), files: z.array(z.string().regex(PLAIN_PATH)) });

export type MadeFile = [path: string, body: Content];

const topOf = (path: string): string => path.replace(/\/.*/, '');

function earlierFiles(folder: string): string[] {
  const manifest = join(folder, MANIFEST);
  if (!existsSync(manifest)) return [];
  try {
    return manifestSchema.parse(JSON.parse(readFileSync(manifest, 'utf8'))).files;
  } catch (cause) {
    throw new QrtError('bad-output', `${manifest} is damaged or from a newer version. Choose an empty folder.`, {
      cause,
    });
  }
}

function refuseToOverwrite(folder: string, paths: string[], earlier: Set<string>): void {
  const isFile = (path: string): boolean => existsSync(join(folder, path)) && statSync(join(folder, path)).isFile();
  const foreign =
    paths.find((path) => !earlier.has(path) && existsSync(join(folder, path))) ??
    distinct(paths.map(topOf)).find((top) => !paths.includes(top) && isFile(top));
  if (foreign) {
    throw new QrtError(
      'bad-output',
      `${join(folder, foreign)} exists and was not written by qrt site. Move it, or choose another folder.`,
    );
  }
}

/** A site that is being served keeps each old file until the new one is whole. It can be made again, so nothing is synced. */
function put(folder: string, path: string, body: Content): void {
  const draft = join(folder, `.qrt-site.${process.pid}.new`);
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  try {
    writeFileSync(draft, body);
    rename(draft, join(folder, path));
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  }
}

const writeManifest = (folder: string, files: string[]): void =>
  put(folder, MANIFEST, `${JSON.stringify({ format: 1, files })}\n`);

function remove(folder: string, path: string): void {
  rmSync(join(folder, path), { force: true });
  for (let parent = dirname(path); parent !== '.'; parent = dirname(parent)) {
    const full = join(folder, parent);
    if (existsSync(full) && readdirSync(full).length === 0) rmdirSync(full);
  }
}

async function replaceFiles(folder: string, paths: string[], files: AsyncIterable<MadeFile>): Promise<number> {
  const earlier = new Set(earlierFiles(folder));
  refuseToOverwrite(folder, paths, earlier);
  // Claimed before they are written, so that a run that is cut off can be repeated.
  writeManifest(folder, distinct([...earlier, ...paths]));
  let bytes = 0;
  for await (const [path, body] of files) {
    put(folder, path, body);
    bytes += Buffer.byteLength(body);
    earlier.delete(path);
  }
  for (const stale of earlier) remove(folder, stale);
  writeManifest(folder, paths);
  return bytes;
}

/** A fault of the file system as a plain message. */
function refusal(folder: string, error: unknown): unknown {
  if (!(error instanceof Error && 'syscall' in error)) return error;
  return new QrtError('bad-output', `Cannot write the site to ${folder}: ${error.message}`, { cause: error });
}

/** Refuses an unsuitable folder before the work starts. Listing a site is slow, so only what could clash is listed. */
export async function checkFolder(
  folder: string,
  load: () => Promise<Pick<Site, 'paths' | 'folderOf'>>,
): Promise<void> {
  let nearest = folder;
  while (!existsSync(nearest) && nearest !== dirname(nearest)) nearest = dirname(nearest);
  try {
    if (!statSync(nearest).isDirectory()) {
      throw new QrtError('bad-output', `${nearest} is a file. Give a folder for the site.`);
    }
    accessSync(nearest, constants.W_OK);
    if (nearest !== folder) return;
    const earlier = earlierFiles(folder);
    const ours = new Set([MANIFEST, ...earlier.map(topOf)]);
    const foreign = readdirSync(folder).filter((name) => !ours.has(name));
    if (foreign.length === 0) return;
    const site = await load();
    for (const shared of distinct(foreign.map((name) => site.folderOf(`${name}/`))).sort()) {
      const paths = site.paths((listed) => listed === shared);
      refuseToOverwrite(folder, paths, new Set(earlier));
    }
  } catch (error) {
    throw refusal(folder, error);
  }
}

/** Writes the files of `paths` as they come, and counts the bytes. An earlier site in the folder is replaced; any other file is left as it is. */
export const writeFiles = (folder: string, paths: string[], files: AsyncIterable<MadeFile>): Promise<number> =>
  replaceFiles(folder, paths, files).catch((error) => Promise.reject(refusal(folder, error)));
