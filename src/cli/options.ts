import { type Command, InvalidArgumentError } from 'commander';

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
