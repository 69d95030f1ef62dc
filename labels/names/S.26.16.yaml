# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w0z2v7xb
    at: S.26.16.01
    en: Internal model – model changes
    de: Internes Modell – Modelländerungen
    it: Modello interno – modifiche del modello
    lv: Iekšējais modelis – modeļa izmaiņas
    et: Sisemudel – mudeli muudatused
  - wording: w0i91uy6
    at: S.26.16.01.01
    en: Model changes – change policy
    de: Modelländerungen – Leitlinien für Modelländerungen
    it: Modifiche del modello – politica per le modifiche
    lv: Modeļa izmaiņas – izmaiņu politika
    et: Mudeli muudatused – muutmise põhimõtted
  - wording: w0u80zk8
    at: S.26.16.01.01 C0020
    en: Change ID
    de: ID der Änderung
    it: ID della modifica
    lv: Izmaiņu ID
    et: Muudatuse tunnus
  - wording: w17sha9z
    at: S.26.16.01.01 C0030
    en: Date of approval
    de: Datum der Genehmigung
    it: Data di approvazione
    lv: Apstiprināšanas datums
    et: Heakskiitmise kuupäev
  - wording: w1rjoca8
    at: S.26.16.01.01 C0040
    en: Date of submission
    de: Datum der Übermittlung
    it: Data di presentazione
    lv: Iesniegšanas datums
    et: Esitamise kuupäev
  - wording: w16zwis6
    at: S.26.16.01.01 C0050
    en: Description of change to the policy
    de: Beschreibung der Änderung der Leitlinien
    it: Descrizione della modifica della politica
    lv: Politikas izmaiņu apraksts
    et: Põhimõtete muudatuse kirjeldus
  - wording: w0gm8qyt
    at: S.26.16.01.02
    en: Model changes – major changes
    de: Modelländerungen – größere Änderungen
    it: Modifiche del modello – modifiche rilevanti
    lv: Modeļa izmaiņas – nozīmīgas izmaiņas
    et: Mudeli muudatused – suured muudatused
  - wording: w066v8e0
    at: S.26.16.01.02 C0010
    en: Type of change
    de: Art der Änderung
    it: Tipo di modifica
    lv: Izmaiņu veids
    et: Muudatuse liik
  - wording: w0kc7obw
    at: S.26.16.01.02 above C0030
    en: Description of change
    de: Beschreibung der Änderung
    it: Descrizione della modifica
    lv: Izmaiņu apraksts
    et: Muudatuse kirjeldus
  - wording: w1dnoes4
    at: S.26.16.01.02 C0060
    en: Cause of change
    de: Ursache der Änderung
    it: Causa della modifica
    lv: Izmaiņu cēlonis
    et: Muudatuse põhjus
  - wording: w0kaameu
    at: S.26.16.01.02 C0070
    en: Other categorisation and explanation
    de: Sonstige Kategorisierung und Erläuterung
    it: Altra categorizzazione e spiegazione
    lv: Cita kategorija un paskaidrojums
    et: Muu liigitus ja selgitus
  - wording: w0olz4gs
    at: S.26.16.01.02 C0080
    en: Impact on market risk
    de: Auswirkung auf das Marktrisiko
    it: Impatto sul rischio di mercato
    lv: Ietekme uz tirgus risku
    et: Mõju tururiskile
  - wording: w0sca7o8
    at: S.26.16.01.02 C0090
    en: Impact on financial instruments' credit risk
    de: Auswirkung auf das Kreditrisiko für Finanzinstrumente
    it: Impatto sul rischio di credito degli strumenti finanziari
    lv: Ietekme uz finanšu instrumentu kredītrisku
    et: Mõju finantsinstrumentide krediidiriskile
  - wording: w0bfo6t8
    at: S.26.16.01.02 C0100
    en: Impact on non-financial instruments' credit risk
    de: Auswirkung auf das Kreditrisiko für nicht finanzielle Instrumente
    it: Impatto sul rischio di credito degli strumenti non finanziari
    lv: Ietekme uz nefinanšu instrumentu kredītrisku
    et: Mõju mittefinantsinstrumentide krediidiriskile
  - wording: w1j2i47m
    at: S.26.16.01.02 C0110
    en: Impact on non-life and NSLT health risk
    de: Auswirkung auf das Risiko Nichtleben und NSLT-Kranken
    it: Impatto sul rischio non vita e malattia NSLT
    lv: Ietekme uz nedzīvības un NSLT veselības apdrošināšanas risku
    et: Mõju kahjukindlustuse ja NSLT tervisekindlustuse riskile
  - wording: w0kprhdw
    at: S.26.16.01.02 C0120
    en: Impact on life and health risk
    de: Auswirkung auf das Risiko Leben und Kranken
    it: Impatto sul rischio vita e malattia
    lv: Ietekme uz dzīvības un veselības apdrošināšanas risku
    et: Mõju elu- ja tervisekindlustuse riskile
  - wording: w09fl8xa
    at: S.26.16.01.02 C0130
    en: Impact on operational risk
    de: Auswirkung auf das operationelle Risiko
    it: Impatto sul rischio operativo
    lv: Ietekme uz operacionālo risku
    et: Mõju operatsiooniriskile
  - wording: w12gz8n8
    at: S.26.16.01.02 C0140
    en: Impact on pension risk
    de: Auswirkung auf das Pensionsrisiko
    it: Impatto sul rischio pensionistico
    lv: Ietekme uz pensiju risku
    et: Mõju pensioniriskile
  - wording: w1xjhnfs
    at: S.26.16.01.02 C0150
    en: Impact on dependency structure and correlation
    de: Auswirkung auf Abhängigkeitsstruktur und Korrelation
    it: Impatto su struttura di dipendenza e correlazione
    lv: Ietekme uz atkarības struktūru un korelāciju
    et: Mõju sõltuvusstruktuurile ja korrelatsioonile
  - wording: w15cpf4s
    at: S.26.16.01.02 C0160
    en: Other (free text)
    de: Sonstiges (Freitext)
    it: Altro (testo libero)
    lv: Cits (brīvs teksts)
    et: Muu (vaba tekst)
  - wording: w0quxpky
    at: S.26.16.01.02 C0170
    en: Change qualification
    de: Einstufung der Änderung
    it: Qualificazione della modifica
    lv: Izmaiņu kvalifikācija
    et: Muudatuse määratlus
  - wording: w18d6igf
    at: S.26.16.01.02 above C0180
    en: Change impact
    de: Auswirkung der Änderung
    it: Impatto della modifica
    lv: Izmaiņu ietekme
    et: Muudatuse mõju
  - wording: w0cxdmcj
    at: S.26.16.01.02 C0180
    en: Total SCR value before change (amount)
    de: Gesamt-SCR vor der Änderung (Betrag)
    it: SCR totale prima della modifica (importo)
    lv: Kopējā SCR pirms izmaiņām (summa)
    et: Kogu SCR enne muudatust (summa)
  - wording: w0dp24sn
    at: S.26.16.01.02 C0190
    en: Reference date of SCR impact
    de: Stichtag der Auswirkung auf die SCR
    it: Data di riferimento dell'impatto sull'SCR
    lv: Ietekmes uz SCR atsauces datums
    et: SCRile avalduva mõju võrdluskuupäev
  - wording: w083qlre
    at: S.26.16.01.02 C0200
    en: Total SCR value after change (amount)
    de: Gesamt-SCR nach der Änderung (Betrag)
    it: SCR totale dopo la modifica (importo)
    lv: Kopējā SCR pēc izmaiņām (summa)
    et: Kogu SCR pärast muudatust (summa)
  - wording: w17jxr9q
    at: S.26.16.01.02 C0210
    en: Total SCR change %
    de: Änderung der Gesamt-SCR (%)
    it: Variazione dell'SCR totale (%)
    lv: Kopējās SCR izmaiņas (%)
    et: Kogu SCRi muutus (%)
  - wording: w0hex9uv
    at: S.26.16.01.02 C0220
    en: Own funds without the change (amount)
    de: Eigenmittel ohne Änderung (Betrag)
    it: Fondi propri senza la modifica (importo)
    lv: Pašu kapitāls bez izmaiņām (summa)
    et: Omavahendid muudatuseta (summa)
  - wording: w0rax55d
    at: S.26.16.01.02 C0230
    en: Own funds with the change (amount)
    de: Eigenmittel mit Änderung (Betrag)
    it: Fondi propri con la modifica (importo)
    lv: Pašu kapitāls ar izmaiņām (summa)
    et: Omavahendid muudatusega (summa)
  - wording: w0hmwh0z
    at: S.26.16.01.02 C0260
    en: Other trigger
    de: Sonstiger Auslöser
    it: Altro fattore di attivazione
    lv: Cits izraisītājs
    et: Muu käivitaja
  - wording: w1lqi12d
    at: S.26.16.01.02 C0270
    en: Other trigger impact (amount)
    de: Sonstiger Auslöser – Auswirkung (Betrag)
    it: Altro fattore di attivazione – impatto (importo)
    lv: Cits izraisītājs – ietekme (summa)
    et: Muu käivitaja – mõju (summa)
  - wording: w0f8fxb8
    at: S.26.16.01.02 C0280
    en: Other trigger impact %
    de: Sonstiger Auslöser – Auswirkung (%)
    it: Altro fattore di attivazione – impatto (%)
    lv: Cits izraisītājs – ietekme (%)
    et: Muu käivitaja – mõju (%)
  - wording: w19f9621
    at: S.26.16.01.03
    en: Model changes – minor changes
    de: Modelländerungen – kleinere Änderungen
    it: Modifiche del modello – modifiche minori
    lv: Modeļa izmaiņas – nelielas izmaiņas
    et: Mudeli muudatused – väikesed muudatused
  - wording: w0v6qjfs
    at: S.26.16.01.03 C0240
    en: Summed SCR effect of minor changes that raise the SCR
    de: Summe der SCR-Auswirkungen kleinerer Änderungen, die die SCR erhöhen
    it: Somma degli impatti sull'SCR delle modifiche minori che lo aumentano
    lv: SCR palielinošo nelielo izmaiņu summa
    et: SCRi suurendavate väikeste muudatuste summa
  - wording: w0ta8l14
    at: S.26.16.01.03 C0250
    en: Summed SCR effect of minor changes that lower the SCR
    de: Summe der SCR-Auswirkungen kleinerer Änderungen, die die SCR senken
    it: Somma degli impatti sull'SCR delle modifiche minori che lo riducono
    lv: SCR samazinošo nelielo izmaiņu summa
    et: SCRi vähendavate väikeste muudatuste summa
  - wording: w0m23cla
    at: S.26.16.01.03 C0290
    en: Number of minor changes made in the reporting period
    de: Anzahl der im Berichtszeitraum umgesetzten kleineren Änderungen
    it: Numero di modifiche minori attuate nel periodo di riferimento
    lv: Pārskata periodā ieviesto nelielo izmaiņu skaits
    et: Aruandeperioodil tehtud väikeste muudatuste arv
  - wording: w0g9ufqc
    at: S.26.16.01.03 C0300
    en: Threshold for accumulation
    de: Schwellenwert für die Kumulierung
    it: Soglia di accumulo
    lv: Uzkrāšanās robežvērtība
    et: Kumuleerumise künnis
  - wording: w0s1dj9c
    at: S.26.16.01.03 C0310
    en: Reset
    de: Zurücksetzung
    it: Azzeramento
    lv: Atiestatīšana
    et: Lähtestamine
  - wording: w0q3ixuz
    at: S.26.16.01.03 C0320
    en: Reason for reset
    de: Grund für die Zurücksetzung
    it: Motivo dell'azzeramento
    lv: Atiestatīšanas iemesls
    et: Lähtestamise põhjus
  - wording: w1tfht4m
    at: S.26.16.01.03 R0010
    en: Total minor changes
    de: Kleinere Änderungen insgesamt
    it: Totale delle modifiche minori
    lv: Nelielās izmaiņas kopā
    et: Väikesed muudatused kokku
