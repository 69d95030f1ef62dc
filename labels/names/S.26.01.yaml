# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w1vrc4u2
    at: S.26.01.01
    en: SCR – market risk
    de: Solvenzkapitalanforderung – Marktrisiko
    it: Requisito patrimoniale di solvibilità – rischio di mercato
    lv: Maksātspējas kapitāla prasība – tirgus risks
    et: Solventsuskapitalinõue – tururisk
  - wording: w0vzfdly
    at: S.26.01.01.01
    en: Market risk – basic information, part 1
    de: Marktrisiko – Basisinformationen, Teil 1
    it: Rischio di mercato – informazioni di base, parte 1
    lv: Tirgus risks – pamatinformācija, 1. daļa
    et: Tururisk – põhiteave, 1. osa
  - wording: w0fqkml3
    at: S.26.01.01.01 above C0020
    en: Initial absolute values before shock
    de: Absolute Ausgangswerte vor Schock
    it: Valori assoluti iniziali prima dello shock
    lv: Sākotnējās absolūtās vērtības pirms satricinājuma
    et: Algsed absoluutväärtused enne šokki
  - wording: w1c2xc82
    at: S.26.01.01.01 above C0040
    en: Absolute values after shock
    de: Absolute Werte nach Schock
    it: Valori assoluti dopo lo shock
    lv: Absolūtās vērtības pēc satricinājuma
    et: Absoluutväärtused pärast šokki
  - wording: w0n11eir
    at: S.26.01.01.01 C0050
    en: Liabilities (after loss absorption by technical provisions)
    de: Verbindlichkeiten (nach Verlustausgleichsfähigkeit der versicherungstechnischen Rückstellungen)
    it: Passività (dopo la capacità di assorbimento di perdite delle riserve tecniche)
    lv: Saistības (pēc tehnisko rezervju zaudējumu segšanas spējas)
    et: Kohustused (pärast kindlustustehniliste eraldiste kahjumi katmise võime arvestamist)
  - wording: w0g5w7go
    at: S.26.01.01.01 C0070
    en: Liabilities (before loss absorption by technical provisions)
    de: Verbindlichkeiten (vor Verlustausgleichsfähigkeit der versicherungstechnischen Rückstellungen)
    it: Passività (prima della capacità di assorbimento di perdite delle riserve tecniche)
    lv: Saistības (pirms tehnisko rezervju zaudējumu segšanas spējas)
    et: Kohustused (enne kindlustustehniliste eraldiste kahjumi katmise võime arvestamist)
  - wording: w1aj8a2m
    at: S.26.01.01.01 above R0110
    en: Interest rate risk
    de: Zinsrisiko
    it: Rischio di tasso di interesse
    lv: Procentu likmju risks
    et: Intressirisk
  - wording: w0tb5zwl
    at: S.26.01.01.01 R0110
    en: Interest rate down shock
    de: Zinsrückgangsschock
    it: Shock al ribasso dei tassi
    lv: Procentu likmju krituma satricinājums
    et: Intressimäära languse šokk
  - wording: w082z49i
    at: S.26.01.01.01 R0120
    en: Interest rate up shock
    de: Zinsanstiegsschock
    it: Shock al rialzo dei tassi
    lv: Procentu likmju kāpuma satricinājums
    et: Intressimäära tõusu šokk
  - wording: w1fdmtzt
    at: S.26.01.01.01 above R0210
    en: Equity risk
    de: Aktienrisiko
    it: Rischio azionario
    lv: Kapitāla vērtspapīru risks
    et: Aktsiarisk
  - wording: w1v3cew7
    at: S.26.01.01.01 R0210
    en: Type 1 equities
    de: Typ-1-Aktien
    it: Strumenti di capitale di tipo 1
    lv: "1. tipa kapitāla vērtspapīri"
    et: "1. liiki aktsiad"
  - wording: w0jb7asw
    at: S.26.01.01.01 R0221
    en: Type 1 equities – not long-term
    de: Typ-1-Aktien – nicht langfristig
    it: Strumenti di capitale di tipo 1 – non a lungo termine
    lv: "1. tipa kapitāla vērtspapīri – izņemot ilgtermiņa"
    et: "1. liiki aktsiad – v.a pikaajalised"
  - wording: w0i8ae7l
    at: S.26.01.01.01 R0230
    en: Strategic participations (type 1 equities)
    de: Strategische Beteiligungen (Typ-1-Aktien)
    it: Partecipazioni strategiche (strumenti di capitale di tipo 1)
    lv: Stratēģiskās līdzdalības (1. tipa kapitāla vērtspapīri)
    et: Strateegilised osalused (1. liiki aktsiad)
  - wording: w1awm29o
    at: S.26.01.01.01 R0231
    en: Long-term equity holdings (type 1 equities)
    de: Langfristige Kapitalbeteiligungen (Typ-1-Aktien)
    it: Investimenti azionari a lungo termine (strumenti di capitale di tipo 1)
    lv: Ilgtermiņa kapitāla ieguldījumi (1. tipa kapitāla vērtspapīri)
    et: Pikaajalised omakapitaliinvesteeringud (1. liiki aktsiad)
  - wording: w06emghc
    at: S.26.01.01.01 R0240
    en: Duration-based (type 1 equities)
    de: Durationsbasiert (Typ-1-Aktien)
    it: Basati sulla durata (strumenti di capitale di tipo 1)
    lv: Uz ilgumu balstīti (1. tipa kapitāla vērtspapīri)
    et: Kestusel põhinevad (1. liiki aktsiad)
  - wording: w1gnnvsa
    at: S.26.01.01.01 R0250
    en: Type 2 equities
    de: Typ-2-Aktien
    it: Strumenti di capitale di tipo 2
    lv: "2. tipa kapitāla vērtspapīri"
    et: "2. liiki aktsiad"
  - wording: w02nvjwv
    at: S.26.01.01.01 R0261
    en: Type 2 equities – not long-term
    de: Typ-2-Aktien – nicht langfristig
    it: Strumenti di capitale di tipo 2 – non a lungo termine
    lv: "2. tipa kapitāla vērtspapīri – izņemot ilgtermiņa"
    et: "2. liiki aktsiad – v.a pikaajalised"
  - wording: w0cwij4g
    at: S.26.01.01.01 R0270
    en: Strategic participations (type 2 equities)
    de: Strategische Beteiligungen (Typ-2-Aktien)
    it: Partecipazioni strategiche (strumenti di capitale di tipo 2)
    lv: Stratēģiskās līdzdalības (2. tipa kapitāla vērtspapīri)
    et: Strateegilised osalused (2. liiki aktsiad)
  - wording: w1i8yhr1
    at: S.26.01.01.01 R0271
    en: Long-term equity holdings (type 2 equities)
    de: Langfristige Kapitalbeteiligungen (Typ-2-Aktien)
    it: Investimenti azionari a lungo termine (strumenti di capitale di tipo 2)
    lv: Ilgtermiņa kapitāla ieguldījumi (2. tipa kapitāla vērtspapīri)
    et: Pikaajalised omakapitaliinvesteeringud (2. liiki aktsiad)
  - wording: w1kfn9qp
    at: S.26.01.01.01 R0280
    en: Duration-based (type 2 equities)
    de: Durationsbasiert (Typ-2-Aktien)
    it: Basati sulla durata (strumenti di capitale di tipo 2)
    lv: Uz ilgumu balstīti (2. tipa kapitāla vērtspapīri)
    et: Kestusel põhinevad (2. liiki aktsiad)
  - wording: w1qwmt5h
    at: S.26.01.01.01 R0291
    en: Qualifying infrastructure corporate equities
    de: Qualifizierte Eigenkapitalinvestitionen in Infrastrukturunternehmen
    it: Strumenti di capitale ammissibili di società di infrastrutture
    lv: Atbilstīgi infrastruktūras sabiedrību kapitāla vērtspapīri
    et: Nõuetele vastavad taristuettevõtjate aktsiad
  - wording: w081sgkt
    at: S.26.01.01.01 R0293
    en: Qualifying infrastructure corporate equities – neither strategic nor long-term
    de: Qualifizierte Eigenkapitalinvestitionen in Infrastrukturunternehmen – weder strategisch noch langfristig
    it: Strumenti di capitale ammissibili di società di infrastrutture – né strategici né a lungo termine
    lv: Atbilstīgi infrastruktūras sabiedrību kapitāla vērtspapīri – izņemot stratēģiskos un ilgtermiņa
    et: Nõuetele vastavad taristuettevõtjate aktsiad – v.a strateegilised ja pikaajalised
  - wording: w1lk54p7
    at: S.26.01.01.01 R0294
    en: Strategic participations (qualifying infrastructure corporate equities)
    de: Strategische Beteiligungen (qualifizierte Eigenkapitalinvestitionen in Infrastrukturunternehmen)
    it: Partecipazioni strategiche (strumenti di capitale ammissibili di società di infrastrutture)
    lv: Stratēģiskās līdzdalības (atbilstīgi infrastruktūras sabiedrību kapitāla vērtspapīri)
    et: Strateegilised osalused (nõuetele vastavad taristuettevõtjate aktsiad)
  - wording: w1b8l1ie
    at: S.26.01.01.01 R0295
    en: Long-term equity holdings (qualifying infrastructure corporate equities)
    de: Langfristige Kapitalbeteiligungen (qualifizierte Eigenkapitalinvestitionen in Infrastrukturunternehmen)
    it: Investimenti azionari a lungo termine (strumenti di capitale ammissibili di società di infrastrutture)
    lv: Ilgtermiņa kapitāla ieguldījumi (atbilstīgi infrastruktūras sabiedrību kapitāla vērtspapīri)
    et: Pikaajalised omakapitaliinvesteeringud (nõuetele vastavad taristuettevõtjate aktsiad)
  - wording: w0wog0wo
    at: S.26.01.01.01 R0292
    en: Qualifying non-corporate infrastructure equities
    de: Qualifizierte Eigenkapitalinvestitionen in Infrastruktur außer Infrastrukturunternehmen
    it: Strumenti di capitale infrastrutturali ammissibili, escluse le società di infrastrutture
    lv: Atbilstīgi infrastruktūras kapitāla vērtspapīri, kas nav infrastruktūras sabiedrību vērtspapīri
    et: Nõuetele vastavad taristuaktsiad, v.a taristuettevõtjate omad
  - wording: w1rprmty
    at: S.26.01.01.01 R0296
    en: Qualifying non-corporate infrastructure equities – neither strategic nor long-term
    de: Qualifizierte Eigenkapitalinvestitionen in Infrastruktur außer Infrastrukturunternehmen – weder strategisch noch langfristig
    it: Strumenti di capitale infrastrutturali ammissibili, escluse le società di infrastrutture – né strategici né a lungo termine
    lv: Atbilstīgi infrastruktūras kapitāla vērtspapīri, kas nav infrastruktūras sabiedrību vērtspapīri – izņemot stratēģiskos un ilgtermiņa
    et: Nõuetele vastavad taristuaktsiad, v.a taristuettevõtjate omad – v.a strateegilised ja pikaajalised
  - wording: w0xwofwm
    at: S.26.01.01.01 R0297
    en: Strategic participations (qualifying non-corporate infrastructure equities)
    de: Strategische Beteiligungen (qualifizierte Eigenkapitalinvestitionen in Infrastruktur außer Infrastrukturunternehmen)
    it: Partecipazioni strategiche (strumenti di capitale infrastrutturali ammissibili, escluse le società di infrastrutture)
    lv: Stratēģiskās līdzdalības (atbilstīgi infrastruktūras kapitāla vērtspapīri, kas nav infrastruktūras sabiedrību vērtspapīri)
    et: Strateegilised osalused (nõuetele vastavad taristuaktsiad, v.a taristuettevõtjate omad)
  - wording: w14g8mlh
    at: S.26.01.01.01 R0298
    en: Long-term equity holdings (qualifying non-corporate infrastructure equities)
    de: Langfristige Kapitalbeteiligungen (qualifizierte Eigenkapitalinvestitionen in Infrastruktur außer Infrastrukturunternehmen)
    it: Investimenti azionari a lungo termine (strumenti di capitale infrastrutturali ammissibili, escluse le società di infrastrutture)
    lv: Ilgtermiņa kapitāla ieguldījumi (atbilstīgi infrastruktūras kapitāla vērtspapīri, kas nav infrastruktūras sabiedrību vērtspapīri)
    et: Pikaajalised omakapitaliinvesteeringud (nõuetele vastavad taristuaktsiad, v.a taristuettevõtjate omad)
  - wording: w1gw0xrf
    at: S.26.01.01.01 R0300
    en: Property risk
    de: Immobilienrisiko
    it: Rischio immobiliare
    lv: Īpašuma risks
    et: Kinnisvararisk
  - wording: w0pxd245
    at: S.26.01.01.01 above R0410
    en: Spread risk
    de: Spread-Risiko
    it: Rischio di spread
    lv: Likmju starpības risks
    et: Hinnavaherisk
  - wording: w1kx2mo9
    at: S.26.01.01.01 R0410
    en: Bonds and loans
    de: Anleihen und Darlehen
    it: Obbligazioni e prestiti
    lv: Obligācijas un aizdevumi
    et: Võlakirjad ja laenud
  - wording: w1f0tf67
    at: S.26.01.01.01 R0414
    en: Bonds and loans (qualifying infrastructure corporates)
    de: Anleihen und Darlehen (qualifizierte Investitionen in Infrastrukturunternehmen)
    it: Obbligazioni e prestiti (investimenti ammissibili in società di infrastrutture)
    lv: Obligācijas un aizdevumi (atbilstīgi ieguldījumi infrastruktūras sabiedrībās)
    et: Võlakirjad ja laenud (nõuetele vastavad investeeringud taristuettevõtjatesse)
  - wording: w0h5sylb
    at: S.26.01.01.01 R0413
    en: Bonds and loans (qualifying non-corporate infrastructure)
    de: Anleihen und Darlehen (qualifizierte Infrastrukturinvestitionen außer Infrastrukturunternehmen)
    it: Obbligazioni e prestiti (investimenti infrastrutturali ammissibili, escluse le società di infrastrutture)
    lv: Obligācijas un aizdevumi (atbilstīgi infrastruktūras ieguldījumi, izņemot infrastruktūras sabiedrībās)
    et: Võlakirjad ja laenud (nõuetele vastavad taristuinvesteeringud, v.a taristuettevõtjatesse)
  - wording: w0yh3ex4
    at: S.26.01.01.01 R0412
    en: Bonds and loans (neither qualifying infrastructure nor infrastructure corporates)
    de: Anleihen und Darlehen (außer qualifizierten Investitionen in Infrastruktur und Infrastrukturunternehmen)
    it: Obbligazioni e prestiti (esclusi gli investimenti ammissibili in infrastrutture e società di infrastrutture)
    lv: Obligācijas un aizdevumi (izņemot atbilstīgus ieguldījumus infrastruktūrā un infrastruktūras sabiedrībās)
    et: Võlakirjad ja laenud (v.a nõuetele vastavad investeeringud taristusse ja taristuettevõtjatesse)
  - wording: w06c1n8a
    at: S.26.01.01.01 above R0430
    en: Credit derivatives
    de: Kreditderivate
    it: Derivati su crediti
    lv: Kredīta atvasinātie instrumenti
    et: Krediidituletisinstrumendid
  - wording: w13hghqb
    at: S.26.01.01.01 R0430
    en: Downward shock on credit derivatives
    de: Rückgangsschock bei Kreditderivaten
    it: Shock al ribasso sui derivati su crediti
    lv: Kredīta atvasināto instrumentu lejupējs satricinājums
    et: Krediidituletisinstrumentide langusšokk
  - wording: w1w0rq06
    at: S.26.01.01.01 R0440
    en: Upward shock on credit derivatives
    de: Anstiegsschock bei Kreditderivaten
    it: Shock al rialzo sui derivati su crediti
    lv: Kredīta atvasināto instrumentu augšupējs satricinājums
    et: Krediidituletisinstrumentide tõusušokk
  - wording: w0lzcfez
    at: S.26.01.01.01 R0450
    en: Securitisation positions
    de: Verbriefungspositionen
    it: Posizioni verso cartolarizzazioni
    lv: Vērtspapīrošanas pozīcijas
    et: Väärtpaberistamise positsioonid
  - wording: w0t6i0s3
    at: S.26.01.01.01 R0461
    en: Senior STS securitisation
    de: Vorrangige STS-Verbriefung
    it: Cartolarizzazione STS senior
    lv: Augstākas prioritātes STS vērtspapīrošana
    et: Kõrgema nõudeõiguse järguga STS-väärtpaberistamine
  - wording: w1ibdss8
    at: S.26.01.01.01 R0462
    en: Non-senior STS securitisation
    de: Nicht vorrangige STS-Verbriefung
    it: Cartolarizzazione STS non senior
    lv: STS vērtspapīrošana bez augstākās prioritātes
    et: Mitte-kõrgema nõudeõiguse järguga STS-väärtpaberistamine
  - wording: w1gsenit
    at: S.26.01.01.01 R0480
    en: Resecuritisations
    de: Wiederverbriefungen
    it: Ricartolarizzazioni
    lv: Atkārtotas vērtspapīrošanas
    et: Edasiväärtpaberistamised
  - wording: w1mf3xgl
    at: S.26.01.01.01 R0481
    en: Other securitisation
    de: Sonstige Verbriefung
    it: Altra cartolarizzazione
    lv: Cita vērtspapīrošana
    et: Muu väärtpaberistamine
  - wording: w0xo6xh2
    at: S.26.01.01.01 R0482
    en: Transitional type 1 securitisation
    de: Typ-1-Verbriefung nach Übergangsregelung
    it: Cartolarizzazione di tipo 1 in regime transitorio
    lv: Pārejas perioda 1. tipa vērtspapīrošana
    et: Üleminekukorra kohane 1. liiki väärtpaberistamine
  - wording: w0ennk4x
    at: S.26.01.01.01 R0483
    en: Guaranteed STS securitisation
    de: Garantierte STS-Verbriefung
    it: Cartolarizzazione STS garantita
    lv: Garantēta STS vērtspapīrošana
    et: Garanteeritud STS-väärtpaberistamine
  - wording: w0e2v64k
    at: S.26.01.01.01 R0500
    en: Market risk concentrations
    de: Marktrisikokonzentrationen
    it: Concentrazioni del rischio di mercato
    lv: Tirgus riska koncentrācijas
    et: Tururiski kontsentratsioonid
  - wording: w0eymn4t
    at: S.26.01.01.01 above R0610
    en: Currency risk
    de: Währungsrisiko
    it: Rischio valutario
    lv: Valūtas risks
    et: Valuutarisk
  - wording: w0tq5ahp
    at: S.26.01.01.01 R0610
    en: Rise of the foreign currency
    de: Aufwertung der Fremdwährung
    it: Apprezzamento della valuta estera
    lv: Ārvalstu valūtas vērtības palielinājums
    et: Välisvaluuta väärtuse tõus
  - wording: w0d9p3yx
    at: S.26.01.01.01 R0620
    en: Fall of the foreign currency
    de: Abwertung der Fremdwährung
    it: Deprezzamento della valuta estera
    lv: Ārvalstu valūtas vērtības samazinājums
    et: Välisvaluuta väärtuse langus
  - wording: w0dzgw5k
    at: S.26.01.01.01 R0700
    en: Diversification within market risk
    de: Diversifikation innerhalb des Moduls Marktrisiko
    it: Diversificazione all'interno del rischio di mercato
    lv: "Diversifikācija modulī: tirgus risks"
    et: "Moodulisisene hajutamine: tururisk"
  - wording: w1gs6kq6
    at: S.26.01.01.01 R0800
    en: Market risk – total
    de: Marktrisiko – gesamt
    it: Rischio di mercato – totale
    lv: Tirgus risks – kopā
    et: Tururisk – kokku
  - wording: w0vpfrwz
    at: S.26.01.01.02
    en: Market risk – basic information, part 2
    de: Marktrisiko – Basisinformationen, Teil 2
    it: Rischio di mercato – informazioni di base, parte 2
    lv: Tirgus risks – pamatinformācija, 2. daļa
    et: Tururisk – põhiteave, 2. osa
  - wording: w0tj936k
    at: S.26.01.01.03
    en: Simplifications used
    de: Anwendung von Vereinfachungen
    it: Semplificazioni utilizzate
    lv: Izmantotie vienkāršojumi
    et: Kasutatud lihtsustused
  - wording: w0lljlh1
    at: S.26.01.01.03 R0012
    en: Simplifications – spread risk (bonds and loans)
    de: Vereinfachungen – Spread-Risiko (Anleihen und Darlehen)
    it: Semplificazioni – rischio di spread (obbligazioni e prestiti)
    lv: Vienkāršojumi – likmju starpības risks (obligācijas un aizdevumi)
    et: Lihtsustused – hinnavaherisk (võlakirjad ja laenud)
  - wording: w0b17jsc
    at: S.26.01.01.03 R0014
    en: Simplifications used – market risk concentrations
    de: Anwendung von Vereinfachungen – Marktrisikokonzentrationen
    it: Semplificazioni utilizzate – concentrazioni del rischio di mercato
    lv: Izmantotie vienkāršojumi – tirgus riska koncentrācijas
    et: Kasutatud lihtsustused – tururiski kontsentratsioonid
  - wording: w1bx19br
    at: S.26.01.01.03 R0020
    en: Simplifications for captives – interest rate risk
    de: Vereinfachungen für firmeneigene Versicherungsunternehmen – Zinsrisiko
    it: Semplificazioni per le imprese captive – rischio di tasso di interesse
    lv: Kaptīvo sabiedrību vienkāršojumi – procentu likmju risks
    et: Allutatud kindlustusandjate lihtsustused – intressirisk
  - wording: w13mmaip
    at: S.26.01.01.03 R0030
    en: Simplifications for captives – spread risk (bonds and loans)
    de: Vereinfachungen für firmeneigene Versicherungsunternehmen – Spread-Risiko (Anleihen und Darlehen)
    it: Semplificazioni per le imprese captive – rischio di spread (obbligazioni e prestiti)
    lv: Kaptīvo sabiedrību vienkāršojumi – likmju starpības risks (obligācijas un aizdevumi)
    et: Allutatud kindlustusandjate lihtsustused – hinnavaherisk (võlakirjad ja laenud)
  - wording: w1z0tqra
    at: S.26.01.01.03 R0040
    en: Simplifications for captives – market risk concentrations
    de: Vereinfachungen für firmeneigene Versicherungsunternehmen – Marktrisikokonzentrationen
    it: Semplificazioni per le imprese captive – concentrazioni del rischio di mercato
    lv: Kaptīvo sabiedrību vienkāršojumi – tirgus riska koncentrācijas
    et: Allutatud kindlustusandjate lihtsustused – tururiski kontsentratsioonid
  - wording: w0kwrv7h
    at: S.26.01.04.04
    en: Reference currency for currency risk
    de: Referenzwährung für das Währungsrisiko
    it: Valuta di riferimento per il rischio valutario
    lv: Atsauces valūta valūtas riska aprēķinam
    et: Valuutariski arvutamise võrdlusvaluuta
  - wording: w0c1qr4s
    at: S.26.01.01.01 R0463
    en: Senior non-STS securitisation
    de: Vorrangige Nicht-STS-Verbriefung
    it: Cartolarizzazione non STS senior
    lv: Augstākas prioritātes vērtspapīrošana, kas nav STS
    et: Kõrgema nõudeõiguse järguga mitte-STS-väärtpaberistamine
  - wording: w0zo2evp
    at: S.26.01.01.01 R0464
    en: Non-senior non-STS securitisation
    de: Nicht vorrangige Nicht-STS-Verbriefung
    it: Cartolarizzazione non STS non senior
    lv: Zemākas prioritātes vērtspapīrošana, kas nav STS
    et: Madalama nõudeõiguse järguga mitte-STS-väärtpaberistamine
  - wording: w0vacn8p
    at: S.26.01.01.05
    en: List of all equity investments under legislative programmes
    de: Liste aller Aktieninvestitionen im Rahmen gesetzlicher Programme
    it: Elenco di tutti gli investimenti azionari nell'ambito di programmi legislativi
    lv: Visu likumdošanas programmās veikto kapitāla ieguldījumu saraksts
    et: Kõigi seadusandlike programmide omakapitaliinvesteeringute loetelu
  - wording: w0eowrzj
    at: S.26.01.01.05 C0010
    en: Equity investment ID code
    de: ID-Code der Aktieninvestition
    it: Codice identificativo dell'investimento azionario
    lv: Kapitāla ieguldījuma identifikācijas kods
    et: Omakapitaliinvesteeringu tunnuskood
  - wording: w1lzsus9
    at: S.26.01.01.05 C0020
    en: Legislative programme ID
    de: ID des gesetzlichen Programms
    it: Identificativo del programma legislativo
    lv: Likumdošanas programmas identifikators
    et: Seadusandliku programmi tunnus
  - wording: w0qgq0cx
    at: S.26.01.01.05 C0030
    en: Equity risk type
    de: Art des Aktienrisikos
    it: Tipo di rischio azionario
    lv: Kapitāla vērtspapīru riska veids
    et: Aktsiariski liik
  - wording: w0miv8mr
    at: S.26.01.01.05 C0040
    en: Initial value before shock
    de: Ausgangswert vor Schock
    it: Valore iniziale prima dello shock
    lv: Sākotnējā vērtība pirms satricinājuma
    et: Algväärtus enne šokki
  - wording: w07xqv8n
    at: S.26.01.01.05 C0050
    en: Reduction factor on the equity shock
    de: Minderungsfaktor für den Aktienschock
    it: Fattore di riduzione dello shock azionario
    lv: Kapitāla vērtspapīru satricinājuma samazinājuma koeficients
    et: Aktsiašoki vähendustegur
