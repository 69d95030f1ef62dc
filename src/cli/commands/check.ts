import type { Command } from 'commander';
import type { OpenOptions } from '../../catalogue/open.js';
import { QrtError } from '../../model/error.js';
import { packagePath } from '../../read/package-root.js';
import { examples } from '../options.js';
import { EXIT, print } from '../output.js';

async function findFaults(dir: string): Promise<{ entries: number; faults: string[] }> {
  const { readActs, readEditions } = await import('../../store/index.js');
  try {
    readActs(dir);
    const ids = readEditions(dir)
      .flatMap(({ entries }) => entries.map(({ id }) => id))
      .sort();
    const repeated = new Set(ids.filter((id, index) => id === ids[index - 1]));
    return { entries: ids.length, faults: [...repeated].map((id) => `More than one entry has the id ${id}.`) };
  } catch (error) {
    if (!(error instanceof QrtError)) throw error;
    return { entries: 0, faults: [error.message] };
  }
}

async function check({ labels = packagePath('labels') }: OpenOptions): Promise<void> {
  const { entries, faults } = await findFaults(labels);
  if (entries === 0 && faults.length === 0) throw new QrtError('no-catalogue', `${labels} holds no entries.`);
  if (faults.length > 0) process.exitCode = EXIT.faultsFound;
  print(faults.length > 0 ? faults.join('\n') : `${entries} entries fit the schema, and their ids are unique.`);
}

export function define(command: Command): void {
  command
    .description('check the YAML catalogue against its schema, and for repeated ids')
    .option('--labels <dir>', 'check your own catalogue folder instead of the shipped one')
    .action(check);
  examples(command, ['qrt check']);
}
