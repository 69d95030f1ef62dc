import { type Command, InvalidArgumentError, Option } from 'commander';
import { KIND_TABLE, KINDS } from '../model/kind-table.js';
import { SCOPES } from '../model/scope.js';

export const labelsOption = (): Option =>
  new Option('--labels <dir>', 'lay this catalogue folder over the shipped one, in place of your per-user folder');

export const langOption = (): Option => new Option('-l, --lang <code>', 'only this language, such as de');

export const actOption = (): Option => new Option('--act <id>', 'only this act, such as 2023-895');

export const scopeOption = (): Option => new Option('--scope <scope>', `only this scope: ${SCOPES.join(', ')}`);

export const templateOption = (): Option =>
  new Option('--template <code>', 'only this template or variant, such as S.02.01');

/** The one value that does not explain itself. */
const glossed = (kind: string): string => (kind === 'axis' ? `${kind} (a ${KIND_TABLE.axis.shown.name})` : kind);

export const kindOption = (): Option => new Option('--kind <kind>', `only this kind: ${KINDS.map(glossed).join(', ')}`);

export const amendedOption = (): Option =>
  new Option('--amended', 'apply the amendments that are at hand in the same language (the default)');

export const asPrintedOption = (): Option =>
  new Option('--no-amended', 'give the text as first printed, without the amendments that are at hand');

export const jsonOption = (): Option => new Option('--json', 'print JSON');

/** A parser for an option that takes a whole number. */
export function wholeNumber(least: number, most: number): (typed: string) => number {
  return (typed) => {
    if (/^\d+$/.test(typed) && least <= Number(typed) && Number(typed) <= most) return Number(typed);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

/** A parser for an option that takes a list. Windows PowerShell passes `de,it` on as `de it`. */
export const list = (typed: string, earlier: string[] = []): string[] => [
  ...earlier,
  ...typed.split(/[\s,]+/).filter(Boolean),
];

/** Where `--lang` takes a list, makes one argument of `--lang de it`. */
export function joinLanguages(args: readonly string[], command: Command | undefined): string[] {
  const takesList = command?.options.some(({ flags }) => flags.endsWith('--lang <codes>'));
  const joined: string[] = [];
  for (const arg of args) {
    const continues = takesList && ['-l', '--lang'].includes(joined.at(-2) ?? '') && /^[a-z]{2},?$/i.test(arg);
    joined.push(continues ? `${joined.pop()} ${arg}` : arg);
  }
  return joined;
}

/** Ends a command's help with examples. */
export function examples(command: Command, lines: readonly string[]): Command {
  return command.addHelpText('after', `\nExamples:\n${lines.map((line) => `  ${line}`).join('\n')}`);
}
