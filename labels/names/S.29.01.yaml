# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w1s6zx6s
    at: S.29.01.01.01
    en: Own funds reconciliation – items from the own funds template
    de: Abstimmung mit den Eigenmitteln – unter „Eigenmittel“ gemeldete Posten
    it: Riconciliazione con i fondi propri – elementi segnalati in «Fondi propri»
    lv: Saskaņošana ar pašu kapitālu – veidnē “Pašu kapitāls” uzrādītie posteņi
    et: Võrdlus omavahenditega – vormil „Omavahendid“ esitatud kirjed
  - wording: w0a3ly0m
    at: S.29.01.01.01 C0010
    en: Year N
    de: Jahr N
    it: Anno N
    lv: N gads
    et: Aasta N
  - wording: w15cfft1
    at: S.29.01.01.01 C0020
    en: Year N-1
    de: Jahr N-1
    it: Anno N-1
    lv: N-1 gads
    et: Aasta N-1
  - wording: w04ejn7i
    at: S.29.01.01.01 C0030
    en: Variation
    de: Veränderung
    it: Variazione
    lv: Variācija
    et: Muutus
  - wording: w0iao7yr
    at: S.29.01.01.01 R0080
    en: Reconciliation reserve before deducting participations
    de: Ausgleichsrücklage vor Abzug von Beteiligungen
    it: Riserva di riconciliazione prima della deduzione delle partecipazioni
    lv: Saskaņošanas rezerve pirms atskaitījumiem par līdzdalībām
    et: Korrigeerimisreserv enne osaluste mahaarvamist
  - wording: w1vaqqwb
    at: S.29.01.01.01 R0120
    en: Change in total basic own funds before adjustments
    de: Veränderung der gesamten Basiseigenmittelbestandteile vor Anpassungen
    it: Variazione del totale dei fondi propri di base prima degli aggiustamenti
    lv: Kopējo pamata pašu kapitāla posteņu variācija pirms korekcijām
    et: Kõigi põhiomavahendite kirjete muutus enne kohandamisi
  - wording: w1710u3b
    at: S.29.01.01.02
    en: Change in reconciliation reserve components – items from the own funds template
    de: Veränderung der Bestandteile der Ausgleichsrücklage – unter „Eigenmittel“ gemeldete Posten
    it: Variazione delle componenti della riserva di riconciliazione – elementi segnalati in «Fondi propri»
    lv: Saskaņošanas rezerves komponentu variācija – veidnē “Pašu kapitāls” uzrādītie posteņi
    et: Korrigeerimisreservi komponentide muutus – vormil „Omavahendid“ esitatud kirjed
  - wording: w1bzgxek
    at: S.29.01.01.02 R0130
    en: Excess of assets over liabilities (changes in basic own funds per variation analysis)
    de: Überschuss der Vermögenswerte über die Verbindlichkeiten (durch die Veränderungsanalyse erklärte Veränderungen der Basiseigenmittel)
    it: Eccedenza delle attività rispetto alle passività (variazioni dei fondi propri di base spiegate dall'analisi delle variazioni)
    lv: Aktīvu un saistību starpības atlikums (variācijas analīzē skaidrotās pamata pašu kapitāla variācijas)
    et: Kohustusi ületav vara (muutuste analüüsis selgitatud põhiomavahendite muutused)
  - wording: w0kdq5i7
    at: S.29.01.01.02 R0140
    en: Own shares
    de: Eigene Anteile
    it: Azioni proprie
    lv: Pašu akcijas
    et: Omaaktsiad
  - wording: w198qh6e
    at: S.29.01.01.02 R0170
    en: Own-fund items restricted by ring-fencing and matching
    de: Aufgrund von Sonderverbänden und Matching gebundene Eigenmittelbestandteile
    it: Elementi dei fondi propri ristretti per separazione dei fondi e congruità
    lv: Ierobežotie pašu kapitāla posteņi saistībā ar fondu norobežošanu un atbilstības korekciju
    et: Eraldamise ja kattuvuse tõttu piiratud omavahendite kirjed
  - wording: w1y4go4q
    at: S.29.01.01.02 R0180
    en: Total change in reconciliation reserve
    de: Gesamtveränderung der Ausgleichsrücklage
    it: Variazione totale della riserva di riconciliazione
    lv: Saskaņošanas rezerves variācija kopā
    et: Korrigeerimisreservi muutus kokku
  - wording: w1kvarv8
    at: S.29.01.01.02 above R0190
    en: Excess of assets over liabilities – summary of changes
    de: Zusammenfassende Analyse der Veränderung des Überschusses der Vermögenswerte über die Verbindlichkeiten
    it: Analisi sintetica della variazione dell'eccedenza delle attività rispetto alle passività
    lv: Kopsavilkuma analīze par aktīvu un saistību starpības atlikuma variāciju
    et: Kohustusi ületav vara – muutuse koondanalüüs
  - wording: w0q0xtjf
    at: S.29.01.01.02 R0190
    en: Changes from investments and financial liabilities
    de: Veränderungen aufgrund von Anlagen und finanziellen Verbindlichkeiten
    it: Variazioni dovute a investimenti e passività finanziarie
    lv: Variācijas saistībā ar ieguldījumiem un finanšu saistībām
    et: Investeeringutest ja finantskohustustest tulenevad muutused
  - wording: w1f7hqeo
    at: S.29.01.01.02 R0200
    en: Changes from net technical provisions
    de: Veränderungen aufgrund versicherungstechnischer Nettorückstellungen
    it: Variazioni dovute a riserve tecniche nette
    lv: Variācijas saistībā ar neto tehniskajām rezervēm
    et: Kindlustustehniliste eraldiste netosummast tulenevad muutused
    unborrowed: [lv]
  - wording: w0c6y9y5
    at: S.29.01.01.02 R0210
    en: Changes in basic own-fund capital items and other approved items
    de: Veränderungen der Kapitalbestandteile der Basiseigenmittel und anderer genehmigter Bestandteile
    it: Variazioni degli elementi di capitale dei fondi propri di base e di altri elementi approvati
    lv: Pamata pašu kapitālā ietilpstošo kapitāla posteņu un citu apstiprinātu posteņu variācijas
    et: Põhiomavahendite kapitalikirjete ja muude heakskiidetud kirjete muutused
  - wording: w0a0oydg
    at: S.29.01.01.02 R0220
    en: Change in deferred tax position
    de: Veränderung der latenten Steuern
    it: Variazione delle imposte differite
    lv: Variācija atlikto nodokļu pozīcijā
    et: Edasilükkunud maksude positsiooni muutus
  - wording: w1i00lxs
    at: S.29.01.01.02 R0230
    en: Income tax for the period
    de: Ertragsteuer des Berichtszeitraums
    it: Imposta sul reddito del periodo di riferimento
    lv: Ienākuma nodoklis pārskata periodā
    et: Aruandeperioodi tulumaks
  - wording: w10fhvpc
    at: S.29.01.01.02 R0240
    en: Dividend distribution
    de: Dividendenausschüttung
    it: Distribuzione di dividendi
    lv: Dividenžu sadale
    et: Dividendide jaotamine
  - wording: w1m75j7k
    at: S.29.01.01.02 R0250
    en: Excess of assets over liabilities – other changes
    de: Sonstige Veränderungen des Überschusses der Vermögenswerte über die Verbindlichkeiten
    it: Altre variazioni dell'eccedenza delle attività rispetto alle passività
    lv: Citas variācijas aktīvu un saistību starpības atlikumā
    et: Muud kohustusi ületava vara muutused
  - wording: w0cxg56h
    at: S.29.01.07
    en: Changes in basic own funds – summary
    de: Zusammenfassende Analyse der Veränderungen der Basiseigenmittel
    it: Analisi sintetica delle variazioni dei fondi propri di base
    lv: Pamata pašu kapitāla pārmaiņu kopsavilkuma analīze
    et: Põhiomavahendite muutuste koondanalüüs
    unborrowed: [lv]
