export const eurLexUrl = (celex: string, lang: string): string =>
  `https://eur-lex.europa.eu/legal-content/${lang.toUpperCase()}/TXT/?uri=CELEX:${celex}`;
