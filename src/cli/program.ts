import { readdirSync } from 'node:fs';
import { CommanderError } from 'commander';
import { packageVersion } from '../platform/package-version.js';
import { QrtCommand } from './command.js';
import * as lookup from './commands/lookup.js';
import { joinLanguages } from './options.js';
import { EXIT, warn } from './output.js';
import { readOwnFolderByDefault } from './own-folder.js';
import { stderr, stdout } from './streams.js';

/** A file of `commands/`. Help loads them all, so each imports what is heavy inside its action. */
interface CommandModule {
  define(command: QrtCommand): void;
}

const COMMANDS = new URL('./commands/', import.meta.url);
const FIRST_IN_HELP = ['lookup', 'search'];

function commandNames(): string[] {
  const names = readdirSync(COMMANDS).flatMap((file) => /^([a-z-]+)\.js$/.exec(file)?.[1] ?? []);
  return [...new Set([...FIRST_IN_HELP, ...names.sort()])];
}

async function createProgram(wanted: string | undefined): Promise<QrtCommand> {
  const program = new QrtCommand('qrt')
    .description('Labels and instructions of the Solvency II reporting templates, from the EU legal texts.')
    .version(packageVersion())
    .showHelpAfterError('Add --help for usage.')
    .configureOutput({ writeOut: (text) => stdout.write(text), writeErr: (text) => stderr.write(text) })
    .exitOverride()
    .examples([
      'qrt lookup "S.02.01 C0010/R0030" --lang it',
      'qrt search latente Steuern',
      'qrt serve',
      'qrt lookup --help',
    ]);
  const names = commandNames();
  for (const name of wanted && names.includes(wanted) ? [wanted] : names) {
    // The build joins static imports into one file, which is what makes a look-up start fast.
    const module: CommandModule = name === 'lookup' ? lookup : await import(new URL(`${name}.js`, COMMANDS).href);
    const command = program.command(name);
    module.define(command);
    readOwnFolderByDefault(command);
  }
  return program;
}

/** Runs one command line and sets the exit code. */
export async function run(args: readonly string[]): Promise<void> {
  try {
    const program = await createProgram(args[0]);
    const command = program.commands.find((each) => each.name() === args[0]);
    await program.parseAsync(joinLanguages(args, command), { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode && EXIT.badUse;
    else {
      const { name, message, stack } = error as Error;
      // By name, since the bundle of a look-up has its own copy of the class.
      const ours = name === 'QrtError';
      warn(`qrt: ${ours ? message : (stack ?? error)}`);
      process.exitCode = ours ? EXIT.badUse : EXIT.bug;
    }
  }
}
