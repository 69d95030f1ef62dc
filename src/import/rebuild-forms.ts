import { QrtError } from '../model/error.js';
import { LIMITS } from '../model/limits.js';
import { hashOf } from '../platform/hash.js';
import { readUserFile } from '../platform/user-file.js';
import { releaseFolders } from '../store/folders.js';
import { readTaxonomyNotes, writeRelease } from '../store/forms.js';
import { filesIn } from './rebuild.js';
import { readAnnotatedTemplates, releaseOf } from './workbook.js';

/** Generates anew the forms whose workbooks are in the folders, and gives their versions. The other forms stay. */
export function rebuildForms(labels: string, folders: readonly string[]): string[] {
  const files = folders.flatMap(filesIn).filter((file) => /\.xlsx$/i.test(file));
  const byHash = new Map(files.map((file) => [hashOf(readUserFile(file, LIMITS.bytes)), file]));
  return readTaxonomyNotes(labels).taxonomies.flatMap(({ version, sha256 = '' }) => {
    const file = byHash.get(sha256);
    const release = file && releaseOf(readAnnotatedTemplates(readUserFile(file, LIMITS.bytes), file), version);
    if (release) writeRelease(labels, release);
    else if (!releaseFolders(labels).some((stored) => stored.version === version)) {
      throw new QrtError('no-sources', `No workbook in ${folders.join(', ')} has the hash of taxonomy ${version}.`);
    }
    return release ? [version] : [];
  });
}
