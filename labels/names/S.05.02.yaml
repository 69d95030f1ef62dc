# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w1h80gge
    at: S.05.02.04.01
    en: Home country – non-life obligations
    de: Herkunftsland – Nichtlebensversicherungsverpflichtungen
    it: Paese di origine – obbligazioni non vita
    lv: Piederības valsts – nedzīvības apdrošināšanas saistības
    et: Päritoluriik – kahjukindlustuskohustused
  - wording: w0e0q5no
    at: S.05.02.04.02
    en: Top 5 countries by gross written premiums – non-life obligations
    de: "5 wichtigste Länder (nach gebuchten Bruttoprämien) – Nichtlebensversicherungsverpflichtungen"
    it: Primi 5 paesi (per premi lordi contabilizzati) – obbligazioni non vita
    lv: "5 lielākās valstis (pēc bruto parakstītajām prēmijām) – nedzīvības apdrošināšanas saistības"
    et: "5 suurimat riiki (kogutud brutokindlustusmaksete järgi) – kahjukindlustuskohustused"
  - wording: w04owcy6
    at: S.05.02.04.02 C0090
    en: Country by gross written premiums – non-life obligations
    de: Land (nach gebuchten Bruttoprämien) – Nichtlebensversicherungsverpflichtungen
    it: Paese (per premi lordi contabilizzati) – obbligazioni non vita
    lv: Valsts (pēc bruto parakstītajām prēmijām) – nedzīvības apdrošināšanas saistības
    et: Riik (kogutud brutokindlustusmaksete järgi) – kahjukindlustuskohustused
  - wording: w1rk64c9
    at: S.05.02.04.03
    en: Top 5 plus home country – non-life obligations
    de: "5 wichtigste Länder und Herkunftsland insgesamt – Nichtlebensversicherungsverpflichtungen"
    it: Totale primi 5 paesi e paese di origine – obbligazioni non vita
    lv: "5 lielākās valstis un piederības valsts kopā – nedzīvības apdrošināšanas saistības"
    et: "5 suurimat riiki ja päritoluriik kokku – kahjukindlustuskohustused"
  - wording: w1gwchzf
    at: S.05.02.04.03 C0140
    en: Total top 5 and home country
    de: "5 wichtigste Länder und Herkunftsland insgesamt"
    it: Totale primi 5 paesi e paese di origine
    lv: "5 lielākās valstis un piederības valsts kopā"
    et: "5 suurimat riiki ja päritoluriik kokku"
  - wording: w05w7c0z
    at: S.05.02.04.04
    en: Home country – life obligations
    de: Herkunftsland – Lebensversicherungsverpflichtungen
    it: Paese di origine – obbligazioni vita
    lv: Piederības valsts – dzīvības apdrošināšanas saistības
    et: Päritoluriik – elukindlustuskohustused
  - wording: w06gkttd
    at: S.05.02.04.05
    en: Top 5 countries by gross written premiums – life obligations
    de: "5 wichtigste Länder (nach gebuchten Bruttoprämien) – Lebensversicherungsverpflichtungen"
    it: Primi 5 paesi (per premi lordi contabilizzati) – obbligazioni vita
    lv: "5 lielākās valstis (pēc bruto parakstītajām prēmijām) – dzīvības apdrošināšanas saistības"
    et: "5 suurimat riiki (kogutud brutokindlustusmaksete järgi) – elukindlustuskohustused"
  - wording: w0xzinkz
    at: S.05.02.04.05 C0230
    en: Country by gross written premiums – life obligations
    de: Land (nach gebuchten Bruttoprämien) – Lebensversicherungsverpflichtungen
    it: Paese (per premi lordi contabilizzati) – obbligazioni vita
    lv: Valsts (pēc bruto parakstītajām prēmijām) – dzīvības apdrošināšanas saistības
    et: Riik (kogutud brutokindlustusmaksete järgi) – elukindlustuskohustused
  - wording: w151v1wq
    at: S.05.02.04.06
    en: Top 5 plus home country – life obligations
    de: "5 wichtigste Länder und Herkunftsland insgesamt – Lebensversicherungsverpflichtungen"
    it: Totale primi 5 paesi e paese di origine – obbligazioni vita
    lv: "5 lielākās valstis un piederības valsts kopā – dzīvības apdrošināšanas saistības"
    et: "5 suurimat riiki ja päritoluriik kokku – elukindlustuskohustused"
