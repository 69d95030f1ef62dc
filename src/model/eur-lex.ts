export const eurLexUrl = (celex: string, lang: string): string =>
  `https://eur-lex.europa.eu/legal-content/${lang.toUpperCase()}/TXT/?uri=CELEX:${celex}`;

/** The address of a regulation by its id, such as `2023-894`. Other ids have none. */
export function regulationUrl(id: string, lang: string): string | undefined {
  const [, year, number] = /^(\d{4})-(\d{1,4})$/.exec(id) ?? [];
  return number && eurLexUrl(`3${year}R${number.padStart(4, '0')}`, lang);
}
