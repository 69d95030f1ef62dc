# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w0zrvxgw
    at: S.04.02.01
    en: Class 10 (Solvency II Directive, Annex I, Part A) without carrier's liability
    de: Zweig 10 (Solvabilität-II-Richtlinie, Anhang I Teil A) ohne Frachtführerhaftung
    it: Ramo 10 (direttiva solvibilità II, allegato I, parte A), esclusa la responsabilità del vettore
    lv: "10. veids (\"Maksātspēja II\" direktīvas I pielikuma A daļa), izņemot pārvadātāju atbildību"
    et: Liik 10 (Solventsus II direktiivi I lisa A osa), v.a vedaja vastutus
  - wording: w04h1n24
    at: S.04.02.01.01
    en: Class 10 (Solvency II Directive, Annex I, Part A) without carrier's liability – part 1
    de: Zweig 10 (Solvabilität-II-Richtlinie, Anhang I Teil A) ohne Frachtführerhaftung – Teil 1
    it: Ramo 10 (direttiva solvibilità II, allegato I, parte A), esclusa la responsabilità del vettore – parte 1
    lv: "10. veids (\"Maksātspēja II\" direktīvas I pielikuma A daļa), izņemot pārvadātāju atbildību – 1. daļa"
    et: Liik 10 (Solventsus II direktiivi I lisa A osa), v.a vedaja vastutus – 1. osa
  - wording: w02sbn2x
    at: S.04.02.01.01 above C0010
    en: Undertaking
    de: Unternehmen
    it: Impresa
    lv: Sabiedrība
    et: Ettevõtja
  - wording: w1go41wo
    at: S.04.02.01.01 C0010
    en: Freedom to provide services (FPS)
    de: Dienstleistungsfreiheit
    it: Libera prestazione di servizi
    lv: Pakalpojumu sniegšanas brīvība
    et: Teenuste osutamise vabadus
  - wording: w1u8nkn5
    at: S.04.02.01.01 R0020
    en: Motor liability claim frequency (without carrier's liability)
    de: Schadenhäufigkeit in der Kraftfahrzeughaftpflicht (ohne Frachtführerhaftung)
    it: Frequenza dei sinistri RC autoveicoli (esclusa la responsabilità del vettore)
    lv: Transportlīdzekļu civiltiesiskās atbildības atlīdzību prasību biežums (izņemot pārvadātāju atbildību)
    et: Liikluskindlustuse nõuete sagedus (v.a vedaja vastutus)
  - wording: w12zudgl
    at: S.04.02.01.01 R0030
    en: Motor liability average claim cost (without carrier's liability)
    de: Schadendurchschnitt in der Kraftfahrzeughaftpflicht (ohne Frachtführerhaftung)
    it: Costo medio dei sinistri RC autoveicoli (esclusa la responsabilità del vettore)
    lv: Transportlīdzekļu civiltiesiskās atbildības atlīdzību prasību vidējās izmaksas (izņemot pārvadātāju atbildību)
    et: Liikluskindlustuse nõuete keskmine kulu (v.a vedaja vastutus)
  - wording: w05b0g51
    at: S.04.02.01.02
    en: Class 10 (Solvency II Directive, Annex I, Part A) without carrier's liability – part 2
    de: Zweig 10 (Solvabilität-II-Richtlinie, Anhang I Teil A) ohne Frachtführerhaftung – Teil 2
    it: Ramo 10 (direttiva solvibilità II, allegato I, parte A), esclusa la responsabilità del vettore – parte 2
    lv: "10. veids (\"Maksātspēja II\" direktīvas I pielikuma A daļa), izņemot pārvadātāju atbildību – 2. daļa"
    et: Liik 10 (Solventsus II direktiivi I lisa A osa), v.a vedaja vastutus – 2. osa
  - wording: w0bhj7l3
    at: S.04.02.01.02 above C0020
    en: By EEA member
    de: Nach EWR-Mitglied
    it: Per membro del SEE
    lv: EEZ dalībvalstu dalījumā
    et: EMP liikmesriikide kaupa
  - wording: w1en81mt
    at: S.04.02.01.02 C0020
    en: Branch
    de: Zweigniederlassung
    it: Succursale
    lv: Filiāle
    et: Filiaal
