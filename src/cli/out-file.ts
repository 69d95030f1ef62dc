import { existsSync, statSync } from 'node:fs';
import { type Command, Option } from 'commander';
import { QrtError } from '../model/error.js';
import { printInto } from './output.js';

/** Windows PowerShell 5.1 re-encodes what is redirected, so `>` is no way to a file there. */
export const outOption = (description = 'write to this file instead of standard output'): Option =>
  new Option('-o, --out <file>', description);

/** Writes to the file, or without one to standard output. */
export async function writeOut(out: string | undefined, content: string | Uint8Array): Promise<void> {
  if (out) (await import('../store/folders.js')).writeFileAtomically(out, content);
  else process.stdout.write(content);
}

/** Compares by identity, so that a link, or on Windows a name in another case, is noticed. */
export function refuseInputAsOut(input: string | undefined, out: string | undefined): void {
  const [first, second] = [input, out].map((path) =>
    path && existsSync(path) ? statSync(path, { bigint: true }) : undefined,
  );
  if (first && first.dev === second?.dev && first.ino === second.ino) {
    throw new QrtError('bad-option', `--out ${out} is the input, which is never overwritten.`);
  }
}

/** Gives `--out` to a command that prints text or, with `--json`, JSON. If it prints nothing, no file is written. */
export function addOutForPrinting(command: Command): void {
  const printed: string[] = [];
  command
    .addOption(outOption())
    .hook('preAction', () => {
      const { out = '' } = command.opts<{ out?: string }>();
      if (/\.(?:csv|xls[xmb]?|ods)$/i.test(out)) {
        const remedy = 'End --out in .txt or .json; "qrt export" writes spreadsheets.';
        throw new QrtError('bad-option', `qrt ${command.name()} writes text or JSON, not ${out}. ${remedy}`);
      }
      if (/\.json$/i.test(out)) command.setOptionValue('json', true);
      printInto(out ? printed : undefined);
    })
    .hook('postAction', async () => {
      printInto(undefined);
      if (printed.length > 0) await writeOut(command.getOptionValue('out'), printed.join(''));
    });
}
