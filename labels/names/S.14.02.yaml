# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w1451a5c
    at: S.14.02.01
    en: Non-life obligations analysis
    de: Analyse der Nichtlebensversicherungsverpflichtungen
    it: Analisi delle obbligazioni non vita
    lv: Nedzīvības apdrošināšanas saistību analīze
    et: Kahjukindlustuskohustuste analüüs
  - wording: w0588s2w
    at: S.14.02.01.01 C0020
    en: Of which product category
    de: Davon Produktkategorie
    it: Di cui categoria di prodotto
    lv: No kā – produktu kategorija
    et: Sellest tootekategooria
  - wording: w15obi1j
    at: S.14.02.01.01 C0030
    en: Share of the product category's or line's gross written premiums covering climate perils (0–100)
    de: Anteil der gebuchten Bruttoprämien der Produktkategorie/des Geschäftsbereichs, der klimabedingte Gefahren deckt (0–100)
    it: Quota dei premi lordi contabilizzati della categoria di prodotto/area di attività che copre pericoli climatici (0–100)
    lv: Produktu kategorijas/virziena bruto parakstīto prēmiju daļa, kas sedz klimata apdraudējumus (0–100)
    et: Kliimaohte kattev osa tootekategooria/tegevusliini kogutud brutokindlustusmaksetest (0–100)
  - wording: w18nnxzh
    at: S.14.02.01.01 C0040
    en: Where climate perils are covered, does the design allow for risk prevention? (yes/no/not applicable)
    de: "Bei Deckung klimabedingter Gefahren: Berücksichtigt das Produkt Präventionsmaßnahmen? (ja/nein/nicht anwendbar)"
    it: Se copre pericoli climatici, il prodotto tiene conto di misure di prevenzione del rischio? (sì/no/non applicabile)
    lv: Ja produkts sedz klimata apdraudējumus, vai tajā ņemti vērā riska novēršanas pasākumi? (jā/nē/nav piemērojams)
    et: Kui toode katab kliimaohte, kas selles arvestatakse riskiennetusmeetmeid? (jah/ei/ei kohaldata)
  - wording: w0wguvd0
    at: S.14.02.01.01 C0070
    en: Total gross written premiums – by the insurer directly
    de: Gebuchte Bruttoprämien insgesamt – direkt vom Versicherungsunternehmen gezeichnet
    it: Totale premi lordi contabilizzati – direttamente dall'impresa di assicurazione
    lv: Bruto parakstīto prēmiju kopsumma – tieši apdrošināšanas sabiedrības parakstītās
    et: Kogutud brutokindlustusmaksed kokku – otse kindlustusandja poolt
  - wording: w1s2ebwm
    at: S.14.02.01.01 C0080
    en: Total gross written premiums – through credit institutions
    de: Gebuchte Bruttoprämien insgesamt – über Kreditinstitute gezeichnet
    it: Totale premi lordi contabilizzati – tramite enti creditizi
    lv: Bruto parakstīto prēmiju kopsumma – ar kredītiestāžu starpniecību
    et: Kogutud brutokindlustusmaksed kokku – krediidiasutuste kaudu
  - wording: w01zqepx
    at: S.14.02.01.01 C0090
    en: Total gross written premiums – through distributors except credit institutions
    de: Gebuchte Bruttoprämien insgesamt – über andere Versicherungsvertreiber als Kreditinstitute gezeichnet
    it: Totale premi lordi contabilizzati – tramite distributori assicurativi diversi dagli enti creditizi
    lv: Bruto parakstīto prēmiju kopsumma – ar tādu izplatītāju starpniecību, kas nav kredītiestādes
    et: Kogutud brutokindlustusmaksed kokku – muude turustajate kui krediidiasutuste kaudu
  - wording: w1jct61s
    at: S.14.02.01.01 C0110
    en: Total claims paid in the year
    de: Gesamtbetrag der im Jahr gezahlten Versicherungsleistungen
    it: Importo totale dei sinistri pagati nell'anno
    lv: Gada laikā apmaksāto atlīdzību prasību kopsumma
    et: Aasta jooksul makstud nõuete kogusumma
  - wording: w05nkzhq
    at: S.14.02.01.01 above C0130
    en: Information on number of insured
    de: Angaben zur Anzahl der Versicherten
    it: Informazioni sul numero di assicurati
    lv: Informācija par apdrošināto skaitu
    et: Teave kindlustatute arvu kohta
  - wording: w061vb22
    at: S.14.02.01.01 C0140
    en: Number of insured properties at year end
    de: Anzahl der versicherten Objekte am Jahresende
    it: Numero di beni assicurati a fine anno
    lv: Apdrošināto īpašumu skaits gada beigās
    et: Kindlustatud varaobjektide arv aasta lõpus
  - wording: w0brvwsn
    at: S.14.02.01.01 C0030
    en: Product category's or line's gross written premiums covering climate perils
    de: Gebuchte Bruttoprämien der Produktkategorie/des Geschäftsbereichs für klimabedingte Gefahren
    it: Premi lordi contabilizzati della categoria di prodotto/area di attività per pericoli climatici
    lv: Produktu kategorijas/virziena bruto parakstītās prēmijas, kas sedz klimata apdraudējumus
    et: Tootekategooria/tegevusliini kogutud brutokindlustusmaksed kliimaohtude katteks
  - wording: w0uk5azm
    at: S.14.02.01.01 C0140
    en: Number of insured vehicles at year end
    de: Anzahl der versicherten Fahrzeuge am Jahresende
    it: Numero di veicoli assicurati a fine anno
    lv: Apdrošināto transportlīdzekļu skaits gada beigās
    et: Kindlustatud sõidukite arv aasta lõpus
