import { type Command, Option } from 'commander';
import { userFolder } from '../platform/user-folder.js';
import { holdsCatalogue } from '../store/folders.js';
import { dim, warn } from './output.js';

/** `--labels` of a command that writes. */
export const targetOption = (): Option =>
  new Option('--labels <dir>', 'the catalogue folder to write to; it is made if need be').default(userFolder());

/** Makes a command that reads `--labels` fall back on the per-user folder, unless it is given `--no-labels`. */
export function readOwnFolderByDefault(command: Command): void {
  if (!command.options.some(({ long, defaultValue }) => long === '--labels' && !defaultValue)) return;
  command.option('--no-labels', 'ignore what you have fetched or imported').hook('preAction', () => {
    const given: string | false | undefined = command.getOptionValue('labels');
    if (given === false) command.setOptionValue('labels', undefined);
    if (given !== undefined) return;
    const folder = userFolder();
    if (!holdsCatalogue(folder)) return;
    command.setOptionValue('labels', folder);
    warn(dim(`Using your catalogue in ${folder} (--no-labels ignores it).`));
  });
}
