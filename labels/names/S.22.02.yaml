# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w1b9rnho
    at: SR.22.02.01
    en: Future cash flow projection (best estimate of matching portfolios)
    de: Projektion künftiger Zahlungsströme (bester Schätzwert der Matching-Portfolios)
    it: Proiezione dei flussi di cassa futuri (migliore stima dei portafogli di congruità)
    lv: Nākotnes naudas plūsmu prognozes (vislabākā aplēse – atbilstības korekcijas portfeļi)
    et: Tulevaste rahavoogude prognoos (kattuvuse kohandamise portfellide parim hinnang)
  - wording: w0pgue0i
    at: SR.22.02.01.01 Z0010
    en: Matching portfolio
    de: Matching-Portfolio
    it: Portafoglio di congruità
    lv: Atbilstības korekcijas portfelis
    et: Kattuvuse kohandamise portfell
  - wording: w10rfabc
    at: SR.22.02.01.01 above C0020
    en: Future cash flows as projected at period end
    de: Projektion künftiger Zahlungsströme am Ende des Berichtszeitraums
    it: Proiezione dei flussi di cassa futuri a fine periodo di riferimento
    lv: Nākotnes naudas plūsmu prognoze pārskata perioda beigās
    et: Tulevaste rahavoogude prognoos aruandeperioodi lõpus
  - wording: w1a7k4di
    at: SR.22.02.01.01 C0020
    en: Outflows for longevity, mortality and revision obligations
    de: Zahlungsabflüsse für Langlebigkeits-, Sterblichkeits- und Revisionsverpflichtungen
    it: Flussi in uscita per obbligazioni di longevità, mortalità e revisione
    lv: Ilgdzīvošanas, mirstības un pārskatīšanas saistību izejošās naudas plūsmas
    et: Pikaealisuse, suremuse ja revideerimise kohustuste väljaminevad rahavood
  - wording: w0bzdgta
    at: SR.22.02.01.01 C0030
    en: Outflows for expenses
    de: Zahlungsabflüsse für Aufwendungen
    it: Flussi in uscita per spese
    lv: Izdevumu izejošās naudas plūsmas
    et: Kulude väljaminevad rahavood
  - wording: w1uvvhtf
    at: SR.22.02.01.01 C0040
    en: De-risked asset cash flows
    de: Risikobereinigte Zahlungsströme der Vermögenswerte
    it: Flussi di cassa delle attività depurati dal rischio
    lv: Tādu aktīvu naudas plūsmas, kuriem novērsts risks
    et: Riskiga korrigeeritud varade rahavood
  - wording: w1xo4z7v
    at: SR.22.02.01.01 above C0050
    en: Mismatch during reporting period
    de: Inkongruenz im Berichtszeitraum
    it: Disallineamento nel periodo di riferimento
    lv: Neatbilstība pārskata periodā
    et: Mittekattuvus aruandeperioodil
  - wording: w0cf38pg
    at: SR.22.02.01.01 C0050
    en: Positive undiscounted mismatch (inflows > outflows)
    de: Positive nicht abgezinste Inkongruenz (Zuflüsse > Abflüsse)
    it: Disallineamento positivo non attualizzato (entrate > uscite)
    lv: Pozitīva nediskontēta neatbilstība (ienākošās plūsmas > izejošās plūsmas)
    et: Positiivne diskonteerimata mittekattuvus (sissevool > väljavool)
  - wording: w148q00i
    at: SR.22.02.01.01 C0060
    en: Negative undiscounted mismatch (inflows < outflows)
    de: Negative nicht abgezinste Inkongruenz (Zuflüsse < Abflüsse)
    it: Disallineamento negativo non attualizzato (entrate < uscite)
    lv: Negatīva nediskontēta neatbilstība (ienākošās plūsmas < izejošās plūsmas)
    et: Negatiivne diskonteerimata mittekattuvus (sissevool < väljavool)
  - wording: w0cz0ea1
    at: SR.22.02.01.01 R0450
    en: "71 and after"
    de: "71 und später"
    it: "71 e oltre"
    lv: "71 un pēc tam"
    et: "71 ja hiljem"
