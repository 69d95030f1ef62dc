import { join } from 'node:path';
import { type WorkingName, workingNamesFileSchema } from '../model/working-name.js';
import { yamlFilesIn } from './folders.js';
import { readYamlFile } from './yaml-reader.js';

export const readWorkingNames = (dir: string): WorkingName[] =>
  yamlFilesIn(join(dir, 'names'))
    .flatMap((file) => readYamlFile(file, workingNamesFileSchema).names)
    .map(({ wording, at, unborrowed = [], ...names }) => ({ wording, at, unborrowed, names }));
