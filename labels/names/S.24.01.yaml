# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w0lpddxc
    at: S.24.01.01
    en: Participations held
    de: Gehaltene Beteiligungen
    it: Partecipazioni detenute
    lv: Turētās līdzdalības
    et: Hoitavad osalused
  - wording: w0lmq0k2
    at: S.24.01.01.01
    en: "Table 1 – participations in related financial and credit institutions individually above 10% of the items in Article 69(a)(i), (ii), (iv), (vi), without consolidated strategic participations (deduction: Regulation 2015/35, Article 68(1))"
    de: "Tabelle 1 – Beteiligungen an verbundenen Finanz- und Kreditinstituten, einzeln über 10 % der Bestandteile nach Artikel 69 Buchstabe a Ziffern i, ii, iv, vi, ohne konsolidierte strategische Beteiligungen (Abzug: Artikel 68 Absatz 1 der Verordnung 2015/35)"
    it: "Tabella 1 – partecipazioni in enti creditizi e finanziari partecipati, singolarmente oltre il 10% degli elementi dell'articolo 69, lettera a), punti i), ii), iv), vi), escluse quelle strategiche consolidate (deduzione: articolo 68, paragrafo 1, del regolamento 2015/35)"
    lv: "1. tabula – līdzdalības saistītās finanšu iestādēs un kredītiestādēs, kas atsevišķi pārsniedz 10 % no 69. panta a) punkta i), ii), iv), vi) apakšpunkta posteņiem, bez konsolidētajām stratēģiskajām līdzdalībām (atskaitījums: Regulas 2015/35 68. panta 1. punkts)"
    et: "Tabel 1 – osalused seotud finants- ja krediidiasutustes, mis eraldi ületavad 10% artikli 69 punkti a alapunktide i, ii, iv, vi kirjetest, v.a konsolideeritud strateegilised osalused (mahaarvamine: määruse 2015/35 artikli 68 lõige 1)"
  - wording: w06tywzk
    at: S.24.01.01.01 C0010
    en: Name of related undertaking
    de: Name des verbundenen Unternehmens
    it: Nome dell'impresa partecipata
    lv: Saistītās sabiedrības nosaukums
    et: Seotud ettevõtja nimi
  - wording: w0yn4mvu
    at: S.24.01.01.01 C0050
    en: Common Equity Tier 1
    de: Hartes Kernkapital (CET 1)
    it: Capitale primario di classe 1
    lv: "1. līmeņa pamata kapitāls"
    et: "1. taseme põhiomavahendid"
  - wording: w0olp5tv
    at: S.24.01.01.01 C0060
    en: Additional Tier 1
    de: Zusätzliches Kernkapital (AT 1)
    it: Capitale aggiuntivo di classe 1
    lv: "1. līmeņa papildu kapitāls"
    et: Täiendavad 1. taseme omavahendid
  - wording: w0p3r4jl
    at: S.24.01.01.02
    en: "Table 2 – participations in related financial and credit institutions together above 10% of the items in Article 69(a)(i), (ii), (iv), (vi), without consolidated strategic participations (deduction: Regulation 2015/35, Article 68(2))"
    de: "Tabelle 2 – Beteiligungen an verbundenen Finanz- und Kreditinstituten, zusammen über 10 % der Bestandteile nach Artikel 69 Buchstabe a Ziffern i, ii, iv, vi, ohne konsolidierte strategische Beteiligungen (Abzug: Artikel 68 Absatz 2 der Verordnung 2015/35)"
    it: "Tabella 2 – partecipazioni in enti creditizi e finanziari partecipati, in aggregato oltre il 10% degli elementi dell'articolo 69, lettera a), punti i), ii), iv), vi), escluse quelle strategiche consolidate (deduzione: articolo 68, paragrafo 2, del regolamento 2015/35)"
    lv: "2. tabula – līdzdalības saistītās finanšu iestādēs un kredītiestādēs, kas kopā pārsniedz 10 % no 69. panta a) punkta i), ii), iv), vi) apakšpunkta posteņiem, bez konsolidētajām stratēģiskajām līdzdalībām (atskaitījums: Regulas 2015/35 68. panta 2. punkts)"
    et: "Tabel 2 – osalused seotud finants- ja krediidiasutustes, mis kokku ületavad 10% artikli 69 punkti a alapunktide i, ii, iv, vi kirjetest, v.a konsolideeritud strateegilised osalused (mahaarvamine: määruse 2015/35 artikli 68 lõige 2)"
  - wording: w09ioris
    at: S.24.01.01.03
    en: Participations in related financial and credit institutions – total (with own funds deduction)
    de: Beteiligungen an verbundenen Finanz- und Kreditinstituten – gesamt (mit Eigenmittelabzug)
    it: Partecipazioni in enti creditizi e finanziari partecipati – totale (con deduzione dai fondi propri)
    lv: Līdzdalības saistītās finanšu iestādēs un kredītiestādēs – kopā (ar pašu kapitāla atskaitījumu)
    et: Osalused seotud finants- ja krediidiasutustes – kokku (omavahenditest mahaarvamisega)
  - wording: w0fxshjl
    at: S.24.01.01.04
    en: Own funds deductions
    de: Eigenmittelabzüge
    it: Deduzioni dai fondi propri
    lv: Pašu kapitāla atskaitījumi
    et: Mahaarvamised omavahenditest
  - wording: w1va5ur9
    at: S.24.01.01.04 R0010
    en: Article 68(1) deduction
    de: Abzug nach Artikel 68 Absatz 1
    it: Deduzione ex articolo 68, paragrafo 1
    lv: "68. panta 1. punktā minētais atskaitījums"
    et: Artikli 68 lõike 1 kohane mahaarvamine
  - wording: w0vd3qhi
    at: S.24.01.01.04 R0020
    en: Article 68(2) deduction
    de: Abzug nach Artikel 68 Absatz 2
    it: Deduzione ex articolo 68, paragrafo 2
    lv: "68. panta 2. punktā minētais atskaitījums"
    et: Artikli 68 lõike 2 kohane mahaarvamine
  - wording: w0bmp85x
    at: S.24.01.01.05
    en: "Table 3 – participations in related financial and credit institutions: strategic (Regulation 2015/35, Article 171), in group solvency by method 1 (not deducted, Article 68(3))"
    de: "Tabelle 3 – Beteiligungen an verbundenen Finanz- und Kreditinstituten: strategisch (Artikel 171 der Verordnung 2015/35), nach Methode 1 in die Gruppensolvabilität einbezogen (kein Abzug, Artikel 68 Absatz 3)"
    it: "Tabella 3 – partecipazioni in enti creditizi e finanziari partecipati: strategiche (articolo 171 del regolamento 2015/35), incluse nella solvibilità di gruppo con il metodo 1 (nessuna deduzione, articolo 68, paragrafo 3)"
    lv: "3. tabula – līdzdalības saistītās finanšu iestādēs un kredītiestādēs: stratēģiskas (Regulas 2015/35 171. pants), iekļautas grupas maksātspējā ar 1. metodi (bez atskaitījuma, 68. panta 3. punkts)"
    et: "Tabel 3 – osalused seotud finants- ja krediidiasutustes: strateegilised (määruse 2015/35 artikkel 171), grupi solventsusse kaasatud 1. meetodil (mahaarvamiseta, artikli 68 lõige 3)"
  - wording: w01pv4z3
    at: S.24.01.01.05 C0270
    en: Type 1 equities
    de: Typ-1-Aktien
    it: Strumenti di capitale di tipo 1
    lv: "1. tipa kapitāla vērtspapīri"
    et: "1. liiki aktsiad"
  - wording: w1d63r16
    at: S.24.01.01.05 C0280
    en: Type 2 equities
    de: Typ-2-Aktien
    it: Strumenti di capitale di tipo 2
    lv: "2. tipa kapitāla vērtspapīri"
    et: "2. liiki aktsiad"
  - wording: w1wlsvrs
    at: S.24.01.01.06
    en: "Table 4 – participations in related financial and credit institutions: strategic (Article 171), not in group solvency by method 1, not deducted under Regulation 2015/35, Article 68(1) and (2) (with the remainder after partial deduction)"
    de: "Tabelle 4 – Beteiligungen an verbundenen Finanz- und Kreditinstituten: strategisch (Artikel 171), nicht nach Methode 1 in die Gruppensolvabilität einbezogen, nicht abgezogen nach Artikel 68 Absätze 1 und 2 der Verordnung 2015/35 (samt Rest nach Teilabzug)"
    it: "Tabella 4 – partecipazioni in enti creditizi e finanziari partecipati: strategiche (articolo 171), non incluse nella solvibilità di gruppo con il metodo 1, non dedotte ex articolo 68, paragrafi 1 e 2, del regolamento 2015/35 (compreso il residuo dopo la deduzione parziale)"
    lv: "4. tabula – līdzdalības saistītās finanšu iestādēs un kredītiestādēs: stratēģiskas (171. pants), nav iekļautas grupas maksātspējā ar 1. metodi, nav atskaitītas saskaņā ar Regulas 2015/35 68. panta 1. un 2. punktu (ieskaitot atlikumu pēc daļējas atskaitīšanas)"
    et: "Tabel 4 – osalused seotud finants- ja krediidiasutustes: strateegilised (artikkel 171), grupi solventsusse 1. meetodil kaasamata, määruse 2015/35 artikli 68 lõigete 1 ja 2 alusel maha arvamata (sh jääk pärast osalist mahaarvamist)"
  - wording: w02rdn9l
    at: S.24.01.01.07
    en: "Table 5 – participations in related financial and credit institutions: non-strategic, not deducted under Regulation 2015/35, Article 68(1) and (2) (with the remainder after partial deduction)"
    de: "Tabelle 5 – Beteiligungen an verbundenen Finanz- und Kreditinstituten: nicht strategisch, nicht abgezogen nach Artikel 68 Absätze 1 und 2 der Verordnung 2015/35 (samt Rest nach Teilabzug)"
    it: "Tabella 5 – partecipazioni in enti creditizi e finanziari partecipati: non strategiche, non dedotte ex articolo 68, paragrafi 1 e 2, del regolamento 2015/35 (compreso il residuo dopo la deduzione parziale)"
    lv: "5. tabula – līdzdalības saistītās finanšu iestādēs un kredītiestādēs: nestratēģiskas, nav atskaitītas saskaņā ar Regulas 2015/35 68. panta 1. un 2. punktu (ieskaitot atlikumu pēc daļējas atskaitīšanas)"
    et: "Tabel 5 – osalused seotud finants- ja krediidiasutustes: mittestrateegilised, määruse 2015/35 artikli 68 lõigete 1 ja 2 alusel maha arvamata (sh jääk pärast osalist mahaarvamist)"
  - wording: w0i9thk2
    at: S.24.01.01.08
    en: Table 6 – other strategic participations outside financial and credit institutions
    de: Tabelle 6 – sonstige strategische Beteiligungen, nicht an Finanz- und Kreditinstituten
    it: Tabella 6 – altre partecipazioni strategiche non in enti creditizi e finanziari
    lv: "6. tabula – citas stratēģiskas līdzdalības ārpus finanšu iestādēm un kredītiestādēm"
    et: Tabel 6 – muud strateegilised osalused väljaspool finants- ja krediidiasutusi
  - wording: w0t09rtk
    at: S.24.01.01.09
    en: Table 7 – other non-strategic participations outside financial and credit institutions
    de: Tabelle 7 – sonstige nicht strategische Beteiligungen, nicht an Finanz- und Kreditinstituten
    it: Tabella 7 – altre partecipazioni non strategiche non in enti creditizi e finanziari
    lv: "7. tabula – citas nestratēģiskas līdzdalības ārpus finanšu iestādēm un kredītiestādēm"
    et: Tabel 7 – muud mittestrateegilised osalused väljaspool finants- ja krediidiasutusi
  - wording: w0rn95nh
    at: S.24.01.01.10
    en: Total for SCR calculation
    de: Gesamtbetrag für die SCR-Berechnung
    it: Totale per il calcolo dell'SCR
    lv: Kopā SCR aprēķinam
    et: Kokku SCRi arvutamiseks
  - wording: w1lurl23
    at: S.24.01.01.10 R0040
    en: Participations in related financial and credit institutions – total
    de: Beteiligungen an verbundenen Finanz- und Kreditinstituten – gesamt
    it: Partecipazioni in enti creditizi e finanziari partecipati – totale
    lv: Līdzdalības saistītās finanšu iestādēs un kredītiestādēs – kopā
    et: Osalused seotud finants- ja krediidiasutustes – kokku
  - wording: w11ap03f
    at: S.24.01.01.10 R0050
    en: Of which strategic (method 1, or below 10% if not method 1)
    de: Davon strategisch (Methode 1 oder unter 10 %, wenn nicht Methode 1)
    it: Di cui strategiche (metodo 1, o meno del 10% se non metodo 1)
    lv: No kā – stratēģiskas (1. metode vai mazāk par 10 %, ja ne 1. metode)
    et: Sellest strateegilised (1. meetod või alla 10%, kui mitte 1. meetod)
  - wording: w03ojwwo
    at: S.24.01.01.10 R0060
    en: Of which non-strategic (below 10%)
    de: Davon nicht strategisch (unter 10 %)
    it: Di cui non strategiche (meno del 10%)
    lv: No kā – nestratēģiskas (mazāk par 10 %)
    et: Sellest mittestrateegilised (alla 10%)
  - wording: w0ltuli0
    at: S.24.01.01.10 R0070
    en: Participations in related undertakings other than financial and credit institutions – total
    de: Beteiligungen an verbundenen Unternehmen außer Finanz- und Kreditinstituten – gesamt
    it: Partecipazioni in imprese partecipate diverse da enti creditizi e finanziari – totale
    lv: Līdzdalības saistītās sabiedrībās, kas nav finanšu iestādes un kredītiestādes – kopā
    et: Osalused seotud ettevõtjates, v.a finants- ja krediidiasutused – kokku
  - wording: w1qonc3t
    at: S.24.01.01.10 R0080
    en: Of which strategic
    de: Davon strategisch
    it: Di cui strategiche
    lv: No kā – stratēģiskas
    et: Sellest strateegilised
  - wording: w1nnxoru
    at: S.24.01.01.10 R0090
    en: Of which non-strategic
    de: Davon nicht strategisch
    it: Di cui non strategiche
    lv: No kā – nestratēģiskas
    et: Sellest mittestrateegilised
  - wording: w1w4hp0a
    at: S.24.01.01.11
    en: Total all participations
    de: Alle Beteiligungen – gesamt
    it: Totale di tutte le partecipazioni
    lv: Visas līdzdalības kopā
    et: Kõik osalused kokku
