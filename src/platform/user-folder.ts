import { isAbsolute, join, resolve } from 'node:path';

/** Loading node:os would add a millisecond to every look-up. */
const homedir = (): string => process.env.HOME || process.getBuiltinModule('node:os').homedir();

/** Where each system keeps a user's application data. */
function dataHome(): string {
  const { LOCALAPPDATA, XDG_DATA_HOME = '' } = process.env;
  if (process.platform === 'win32') return LOCALAPPDATA || join(homedir(), 'AppData', 'Local');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support');
  return isAbsolute(XDG_DATA_HOME) ? XDG_DATA_HOME : join(homedir(), '.local', 'share');
}

/** The catalogue folder that the command line uses without `--labels`. It need not exist. */
export const userFolder = (): string => resolve(process.env.QRT_LABELS || join(dataHome(), 'qrt-atlas', 'labels'));
