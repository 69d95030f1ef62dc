import { Command } from 'commander';
import type { Catalogue } from '../catalogue/catalogue.js';
import { QrtError } from '../model/error.js';
import { KIND_TABLE, KINDS } from '../model/kind-table.js';
import { SCOPES } from '../model/scope.js';
import { type OpenOptions, openCatalogue } from '../open/open.js';
import { outOption, writeOut } from './out-file.js';
import { asJson, EXIT, forFile, print, warn } from './output.js';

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

/** What a command has to say. */
export interface Report {
  /** For `--json`. */
  data: unknown;
  text(): string;
  /** Nothing was found: the text says so on standard error, and no file is written. */
  isMiss?: boolean;
  /** They follow the text, on standard error. */
  notes?: readonly string[];
}

/** What a command that reports is given, besides its own options. */
export type Given<Own = object> = Own & OpenOptions & { json?: boolean; out?: string; full?: boolean };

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

  /** Makes this a command that prints a report as text or JSON, or writes it to `--out`. `make` gets its words as one. */
  reports<Own>(make: (options: Given<Own>, typed: string) => Promise<Report | undefined>, ownFormat?: 'xlsx'): this {
    return this.addOption(outOption()).action(async () => {
      const { out = '', ...own } = this.opts();
      if (/\.(?:csv|xls[xmb]?|ods)$/i.test(out) && !out.toLowerCase().endsWith(`.${ownFormat}`)) {
        const remedy = ownFormat ? `.txt, .json or .${ownFormat}` : '.txt or .json; "qrt export" writes spreadsheets';
        throw new QrtError('bad-option', `qrt ${this.name()} writes text or JSON, not ${out}. End --out in ${remedy}.`);
      }
      const json = own.json || /\.json$/i.test(out);
      const report = await make({ ...(own as Own), out: out || undefined, json }, this.args.join(' '));
      if (!report) return;
      const render = json ? () => asJson(report.data) : report.text;
      if (report.isMiss) process.exitCode = EXIT.nothingFound;
      if (report.isMiss && !json) warn(render());
      else if (out) await writeOut(out, forFile(render));
      else print(render());
      if (!json) report.notes?.forEach(warn);
    });
  }

  /** The same for a question to the catalogue. */
  answers<Own>(
    ask: (catalogue: Catalogue, options: Given<Own>, typed: string) => Report | Promise<Report | undefined>,
    ownFormat?: 'xlsx',
  ): this {
    this.shared('json', 'labels');
    return this.reports<Own>(async (options, typed) => ask(await openCatalogue(options), options, typed), ownFormat);
  }
}
