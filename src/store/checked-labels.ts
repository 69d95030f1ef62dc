import { join } from 'node:path';
import { stringify } from 'yaml';
import { type CheckedText, checkedLabelsFileSchema } from '../model/checked-labels.js';
import { writeFileAtomically } from './folders.js';
import { FORMAT } from './format.js';
import { readYamlIfThere } from './yaml-reader.js';
import { YAML_OPTIONS } from './yaml-writer.js';

const FILE = 'checked-labels.yaml';
const HEADER =
  '# Model-labelled: the labels that were read against each taxonomy. docs/reference/records.md has the method.';

/** The texts in a catalogue folder's `checked-labels.yaml`; none where it has no such file. */
export const readCheckedLabels = (dir: string): CheckedText[] =>
  readYamlIfThere(join(dir, FILE), checkedLabelsFileSchema)?.texts ?? [];

export function writeCheckedLabels(dir: string, texts: readonly CheckedText[]): void {
  const yaml = stringify({ format: FORMAT, texts }, { ...YAML_OPTIONS, lineWidth: 120 });
  writeFileAtomically(join(dir, FILE), `${HEADER}\n${yaml}`);
}
