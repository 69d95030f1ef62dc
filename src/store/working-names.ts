import { join } from 'node:path';
import { type WorkingName, workingNamesFileSchema } from '../model/working-name.js';
import { NAMES_FOLDER, yamlFilesIn } from './folders.js';
import { readYamlFile } from './yaml-reader.js';

export const readWorkingNames = (dir: string): WorkingName[] =>
  yamlFilesIn(join(dir, NAMES_FOLDER))
    .flatMap((file) => readYamlFile(file, workingNamesFileSchema).names)
    .map(({ wording, at, unborrowed = [], ...names }) => ({ wording, at, unborrowed, names }));
