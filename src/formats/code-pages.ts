/**
 * The Windows code pages of the EU's languages, with each language's letters outside ASCII, commonest first.
 * A file does not state its code page, so the one in which it spells some language best is taken.
 */
const ALPHABETS: Record<string, Record<string, string>> = {
  'windows-1252': {
    de: 'üäöß',
    it: 'àèòùéì',
    fr: 'éàèêôçîûùâïëœ',
    es: 'óíáéñúü',
    pt: 'ãçéáíõóêúàâô',
    nl: 'ëéïó',
    sv: 'äöåé',
    da: 'æøåé',
    et: 'äõüöšž',
    ga: 'áíéúó',
  },
  'windows-1257': { lv: 'āīēšņūļķžģč', lt: 'ėšųįžąūčę', et: 'äõüöšž' },
  'windows-1250': {
    pl: 'łęóąśżćńź',
    cs: 'íáěéřýžčšůúňťď',
    sk: 'áíýčéžúšťľôäňďóĺŕ',
    hu: 'éáóöőíüúű',
    ro: 'ăţşîâ',
    hr: 'čšžćđ',
    sl: 'čšž',
  },
  'windows-1251': { bg: 'аоеитнрсвлкдпзмяъубчгцжйщхшфюь' },
  'windows-1253': { el: 'αοτινεσρκπςμηυλίόάέδγήωύχθώφβξζψϊϋΐ' },
};

export const CODE_PAGES = Object.keys(ALPHABETS).sort();
const SAMPLE = 1_000_000;
const FOREIGN = -2;

export function decodeCodePage(bytes: Uint8Array, encoding: string): string {
  // Without `stream`, some releases of Node 20 read windows-1252 as Latin-1 and lose its dashes and quotes.
  return new TextDecoder(encoding).decode(bytes, { stream: true });
}

function fit(text: string, alphabet: string): number {
  const isLatin = /\p{Script=Latin}/u.test(alphabet);
  let score = 0;
  for (const { 0: letter, index } of text.matchAll(/[^\p{ASCII}\p{P}\p{Z}€°]/gu)) {
    const rank = alphabet.indexOf(letter.toLowerCase());
    const besideAscii = /[a-z]/i.test(text.slice(Math.max(0, index - 1), index + 2));
    if (rank < 0 || (besideAscii && !isLatin)) score += FOREIGN;
    else score += (isLatin || text[index + 1] === ' ' ? 1 : 1.5) - rank / 40;
  }
  return score;
}

/** The likeliest code page of bytes that are not Unicode. A known language settles what the letters leave open. */
export function guessCodePage(bytes: Uint8Array, lang?: string): string {
  const sample = bytes.subarray(0, SAMPLE);
  const candidates = Object.entries(ALPHABETS).flatMap(([encoding, alphabets]) => {
    const text = decodeCodePage(sample, encoding);
    return Object.entries(alphabets).map(([code, alphabet]) => {
      const score = fit(text, alphabet);
      return { encoding, score: code === lang && score > 0 ? score * 1.5 : score };
    });
  });
  return candidates.reduce((best, next) => (next.score > best.score ? next : best)).encoding;
}
