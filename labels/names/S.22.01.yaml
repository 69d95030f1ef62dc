# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w18spheg
    at: S.22.01.01
    en: Effect of long-term guarantee and transitional measures
    de: Auswirkung von langfristigen Garantien und Übergangsmaßnahmen
    it: Impatto delle misure di garanzia a lungo termine e delle misure transitorie
    lv: Ilgtermiņa garantiju pasākumu un pārejas pasākumu ietekme
    et: Pikaajaliste garantiide meetmete ja üleminekumeetmete mõju
  - wording: w07eps84
    at: S.22.01.01.01 C0010
    en: Amount with long-term guarantee and transitional measures
    de: Betrag mit langfristigen Garantien und Übergangsmaßnahmen
    it: Importo con misure di garanzia a lungo termine e misure transitorie
    lv: Summa ar ilgtermiņa garantiju pasākumiem un pārejas pasākumiem
    et: Summa koos pikaajaliste garantiide meetmete ja üleminekumeetmetega
  - wording: w17gdtu6
    at: S.22.01.01.01 above C0020
    en: Step-by-step effect of long-term guarantee and transitional measures
    de: Schrittweise Auswirkung von langfristigen Garantien und Übergangsmaßnahmen
    it: Impatto passo per passo delle misure di garanzia a lungo termine e transitorie
    lv: Ilgtermiņa garantiju pasākumu un pārejas pasākumu ietekme (pakāpeniskā pieeja)
    et: Pikaajaliste garantiide meetmete ja üleminekumeetmete mõju sammhaaval
  - wording: w1i78mrj
    at: S.22.01.01.01 C0020
    en: Without transitional on technical provisions
    de: Ohne Übergangsmaßnahme bei versicherungstechnischen Rückstellungen
    it: Senza misura transitoria sulle riserve tecniche
    lv: Bez pārejas pasākuma attiecībā uz tehniskajām rezervēm
    et: Ilma kindlustustehniliste eraldiste üleminekumeetmeta
  - wording: w1dob00c
    at: S.22.01.01.01 C0030
    en: Impact of transitional on technical provisions
    de: Auswirkung der Übergangsmaßnahme bei versicherungstechnischen Rückstellungen
    it: Impatto della misura transitoria sulle riserve tecniche
    lv: Pārejas pasākuma attiecībā uz tehniskajām rezervēm ietekme
    et: Kindlustustehniliste eraldiste üleminekumeetme mõju
  - wording: w07gguho
    at: S.22.01.01.01 C0040
    en: Without transitional on interest rate
    de: Ohne Übergangsmaßnahme bei Zinssätzen
    it: Senza misura transitoria sui tassi di interesse
    lv: Bez pārejas pasākuma attiecībā uz procentu likmi
    et: Ilma intressimäära üleminekumeetmeta
  - wording: w0v81wih
    at: S.22.01.01.01 C0050
    en: Impact of transitional on interest rate
    de: Auswirkung der Übergangsmaßnahme bei Zinssätzen
    it: Impatto della misura transitoria sui tassi di interesse
    lv: Pārejas pasākuma attiecībā uz procentu likmi ietekme
    et: Intressimäära üleminekumeetme mõju
  - wording: w0q0q4lx
    at: S.22.01.01.01 C0060
    en: Without volatility adjustment or other transitionals
    de: Ohne Volatilitätsanpassung und ohne andere Übergangsmaßnahmen
    it: Senza aggiustamento per la volatilità e senza altre misure transitorie
    lv: Bez svārstīguma korekcijas un bez citiem pārejas pasākumiem
    et: Ilma volatiilsuse kohandamise ja muude üleminekumeetmeteta
  - wording: w1xjonxd
    at: S.22.01.01.01 C0070
    en: Effect of a zero volatility adjustment
    de: Auswirkung einer Volatilitätsanpassung von null
    it: Impatto dell'azzeramento dell'aggiustamento per la volatilità
    lv: Ietekme, ja svārstīguma korekcija ir nulle
    et: Volatiilsuse kohandamise nullimise mõju
  - wording: w0escn1d
    at: S.22.01.01.01 C0080
    en: Without matching adjustment or any other measure
    de: Ohne Matching-Anpassung und ohne alle anderen Maßnahmen
    it: Senza aggiustamento di congruità e senza tutte le altre misure
    lv: Bez atbilstības korekcijas un bez visiem pārējiem pasākumiem
    et: Ilma kattuvuse kohandamise ja kõigi muude meetmeteta
  - wording: w1chrs6t
    at: S.22.01.01.01 C0090
    en: Effect of a zero matching adjustment
    de: Auswirkung einer Matching-Anpassung von null
    it: Impatto dell'azzeramento dell'aggiustamento di congruità
    lv: Ietekme, ja atbilstības korekcija ir nulle
    et: Kattuvuse kohandamise nullimise mõju
  - wording: w0yb7rof
    at: S.22.01.01.01 C0100
    en: Effect of all long-term guarantee and transitional measures
    de: Auswirkung aller langfristigen Garantien und Übergangsmaßnahmen
    it: Impatto di tutte le misure di garanzia a lungo termine e transitorie
    lv: Visu ilgtermiņa garantiju pasākumu un pārejas pasākumu ietekme
    et: Kõigi pikaajaliste garantiide meetmete ja üleminekumeetmete mõju
  - wording: w0pmlxh5
    at: S.22.01.01.01 R0020
    en: Basic own funds
    de: Basiseigenmittel
    it: Fondi propri di base
    lv: Pamata pašu kapitāls
    et: Põhiomavahendid
  - wording: w06gmo1r
    at: S.22.01.01.01 R0040
    en: Own funds restricted by ring-fencing and matching portfolios
    de: Gebundene Eigenmittel aufgrund von Sonderverbänden und Matching-Portfolios
    it: Fondi propri ristretti per fondi separati e portafogli di congruità
    lv: Ierobežotais pašu kapitāls norobežošanas un atbilstības korekcijas portfeļa dēļ
    et: Eraldatud fondide ja kattuvuse kohandamise portfelli tõttu piiratud omavahendid
  - wording: w1pz1ugi
    at: S.22.01.01.01 R0050
    en: Own funds eligible for the SCR
    de: Für die Erfüllung der SCR anrechnungsfähige Eigenmittel
    it: Fondi propri ammissibili per soddisfare l'SCR
    lv: Izmantojamais pašu kapitāls SCR izpildei
    et: SCRi täitmiseks nõuetekohased omavahendid
  - wording: w130oai0
    at: S.22.01.01.01 R0060
    en: Tier 1
    de: Tier 1
    it: Classe 1
    lv: "1. līmenis"
    et: "1. tase"
  - wording: w13un3kx
    at: S.22.01.01.01 R0070
    en: Tier 2
    de: Tier 2
    it: Classe 2
    lv: "2. līmenis"
    et: "2. tase"
  - wording: w13knhvy
    at: S.22.01.01.01 R0080
    en: Tier 3
    de: Tier 3
    it: Classe 3
    lv: "3. līmenis"
    et: "3. tase"
  - wording: w1dtld7l
    at: S.22.01.01.01 R0090
    en: Solvency Capital Requirement
    de: Solvenzkapitalanforderung
    it: Requisito patrimoniale di solvibilità
    lv: Maksātspējas kapitāla prasība
    et: Solventsuskapitalinõue
  - wording: w1381h39
    at: S.22.01.01.01 R0100
    en: Own funds eligible for the MCR
    de: Für die Erfüllung der MCR anrechnungsfähige Eigenmittel
    it: Fondi propri ammissibili per soddisfare l'MCR
    lv: Izmantojamais pašu kapitāls MCR izpildei
    et: MCRi täitmiseks nõuetekohased omavahendid
  - wording: w0faegy8
    at: S.22.01.01.01 R0110
    en: Minimum Capital Requirement
    de: Mindestkapitalanforderung
    it: Requisito patrimoniale minimo
    lv: Minimālā kapitāla prasība
    et: Miinimumkapitalinõue
  - wording: w0dkkqi0
    at: S.22.01.01.01 R0120
    en: Solvency Capital Requirement ratio
    de: SCR-Bedeckungsquote
    it: Indice di copertura dell'SCR
    lv: Maksātspējas kapitāla prasības rādītājs
    et: Solventsuskapitalinõude kattekordaja
  - wording: w0e2qgmb
    at: S.22.01.01.01 R0130
    en: Minimum Capital Requirement ratio
    de: MCR-Bedeckungsquote
    it: Indice di copertura dell'MCR
    lv: Minimālā kapitāla prasības rādītājs
    et: Miinimumkapitalinõude kattekordaja
  - wording: w19m3x0o
    at: S.22.01.01.01 C0012
    en: Without phasing-in mechanism for extrapolation
    de: Ohne schrittweise Einführung der Extrapolation
    it: Senza introduzione graduale dell'estrapolazione
    lv: Bez ekstrapolācijas pakāpeniskas ieviešanas mehānisma
    et: Ilma ekstrapoleerimise järkjärgulise rakendamiseta
  - wording: w1cdvqwd
    at: S.22.01.01.01 C0014
    en: Effect of phasing in the extrapolation
    de: Auswirkung der schrittweisen Einführung der Extrapolation
    it: Impatto dell'introduzione graduale dell'estrapolazione
    lv: Ekstrapolācijas pakāpeniskas ieviešanas mehānisma ietekme
    et: Ekstrapoleerimise järkjärgulise rakendamise mõju
  - wording: w04if554
    at: S.22.01.01.01 C0054
    en: Impact of all transitionals
    de: Auswirkung aller Übergangsmaßnahmen
    it: Impatto di tutte le misure transitorie
    lv: Visu pārejas pasākumu ietekme
    et: Kõigi üleminekumeetmete mõju
  - wording: w0he82x7
    at: S.22.01.01.01 C0060
    en: Without volatility adjustment or transitionals
    de: Ohne Volatilitätsanpassung und ohne Übergangsmaßnahmen
    it: Senza aggiustamento per la volatilità e senza misure transitorie
    lv: Bez svārstīguma korekcijas un bez pārejas pasākumiem
    et: Ilma volatiilsuse kohandamise ja üleminekumeetmeteta
