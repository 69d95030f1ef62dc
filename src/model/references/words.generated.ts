// Generated from languages/*.yaml by `npm run fixtures`. The scanner runs in browsers too, and reads no file.
// biome-ignore-all format: generated
export const WORDS = {
  "row": "zeilen?|rows?|lines?|rida|rea[ld]?|ridadel?|lignes?|riga|righe|rind(?:[aā]s?|u|ai)",
  "column": "spalten?|columns?|cols?|veerg|veeru[sd]?|veergudes?|tul[pb]|tulbas?|colonnes?|colonn[ae]|ail(?:[eē]s?|i|ei)|(?:slej|kolonn)(?:[aā]s?|u|ai)",
  "noun": "meldebogens?|bogens?|(?:melde)?formulars?|vorlage|tabelle|zellen?|feld|qrts?|templates?|tables?|forms?|sheet|cells?|field|item|variant|vorm(?:i[sl]?)?|tabel(?:is?)?|lahter|lahtri[sd]?|modèles?|[ée]tats?|tableau|cellules?|modell[oi]|modul[oi]|prospetto|tabella|cell[ae]|veidn(?:[eē]s?|i)|tabul[aā]s?|šūn[aā]s?",
  "of": "in|im|aus|auf|von|vom|des|der|of|on|at|from|vormi[sl]|tabelis|de|du|dans|sur|di|del|della|nel|nella|veidnē|tabulā|no",
  "article": "dem|den|die|das|the|le|la|l|il",
  "to": "bis|to|through|kuni|à|a|alla|līdz",
  "and": "und|and|ja|et|e|un",
  "rowAfterNumber": "rind(?:[aā]s?|u|ai)",
  "columnAfterNumber": "ail(?:[eē]s?|i|ei)|(?:slej|kolonn)(?:[aā]s?|u|ai)"
};
