import { Command } from 'commander';
import { QrtError } from '../model/error.js';
import { KIND_TABLE, KINDS } from '../model/kind-table.js';
import { SCOPES } from '../model/scope.js';
import { outOption, writeOut } from './out-file.js';
import { printInto } from './output.js';

/** The one value that does not explain itself. */
const glossed = (kind: string): string => (kind === 'axis' ? `${kind} (a ${KIND_TABLE.axis.shown.name})` : kind);

const SHARED_OPTIONS = {
  labels: ['--labels <dir>', 'lay this catalogue folder over the shipped one, in place of your per-user folder'],
  lang: ['-l, --lang <code>', 'use only this language, such as de for German'],
  act: ['--act <id>', 'use only this act, such as 2023-895'],
  scope: ['--scope <scope>', `use only this scope: ${SCOPES.join(', ')}`],
  template: ['--template <code>', 'use only this template or variant, such as S.02.01'],
  kind: ['--kind <kind>', `use only this kind: ${KINDS.map(glossed).join(', ')}`],
  amended: ['--amended', 'apply the amendments that are at hand in the same language (the default)'],
  'no-amended': ['--no-amended', 'give the text as first printed, without the amendments that are at hand'],
  taxonomy: ['--taxonomy <version>', 'use this taxonomy: 2.8.2 applies up to the year 2026, and 2.10.0 after it'],
  official: ['--official', 'give printed wording only, and leave out the unofficial working names'],
  json: ['--json', 'print JSON'],
} as const;

/** A command, with what most of ours have in common. */
export class QrtCommand extends Command {
  override createCommand(name?: string): QrtCommand {
    return new QrtCommand(name);
  }

  /** Adds options that mean the same in every command. */
  shared(...names: (keyof typeof SHARED_OPTIONS)[]): this {
    for (const [flags, description] of names.map((name) => SHARED_OPTIONS[name])) this.option(flags, description);
    return this;
  }

  /** Ends the help with examples. */
  examples(lines: readonly string[]): this {
    return this.addHelpText('after', `\nExamples:\n${lines.map((line) => `  ${line}`).join('\n')}`);
  }

  /** Gives `--out` to a command that prints text or, with `--json`, JSON. If it prints nothing, no file is written. */
  outForPrinting(ownFormat?: 'xlsx'): this {
    const printed: string[] = [];
    return this.addOption(outOption())
      .hook('preAction', () => {
        const { out = '' } = this.opts<{ out?: string }>();
        if (/\.(?:csv|xls[xmb]?|ods)$/i.test(out) && !out.toLowerCase().endsWith(`.${ownFormat}`)) {
          const remedy = ownFormat
            ? `End --out in .txt, .json or .${ownFormat}.`
            : 'End --out in .txt or .json; "qrt export" writes spreadsheets.';
          throw new QrtError('bad-option', `qrt ${this.name()} writes text or JSON, not ${out}. ${remedy}`);
        }
        if (/\.json$/i.test(out)) this.setOptionValue('json', true);
        printInto(out ? printed : undefined);
      })
      .hook('postAction', async () => {
        if (printed.length > 0) await writeOut(this.getOptionValue('out'), printed.join(''));
      });
  }
}
