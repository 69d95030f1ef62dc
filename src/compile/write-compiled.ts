import { serializeCompiled } from '../formats/compiled-file.js';
import { replaceFolder } from '../store/folders.js';

/** Replaces a folder of compiled files. It appears whole or not at all. */
export function writeCompiled(out: string, files: ReadonlyMap<string, unknown>): void {
  function* serialized(): Generator<[string, string]> {
    for (const [path, data] of files) yield [path, serializeCompiled(data)];
  }
  replaceFolder(out, serialized());
}
