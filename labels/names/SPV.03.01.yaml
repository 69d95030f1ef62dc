# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w0zmnx94
    at: SPV.03.01.20
    en: SPV reporting – risks assumed
    de: Meldebögen für Zweckgesellschaften – übernommene Risiken
    it: Modelli per le società veicolo – rischi assunti
    lv: Īpašam nolūkam dibinātu sabiedrību veidnes – uzņemtie riski
    et: Eriotstarbeliste varakogumite vormid – võetud riskid
  - wording: w1jtoul6
    at: SPV.03.01.20.01
    en: Assets held for separable risk
    de: Für abtrennbare Risiken gehaltene Vermögenswerte
    it: Attività detenute per il rischio separabile
    lv: Nodalāmam riskam turētie aktīvi
    et: Eraldatava riski katteks hoitavad varad
  - wording: w09m8ig5
    at: SPV.03.01.20.01 C0070
    en: Aggregate maximum risk exposure per arrangement
    de: Aggregierte maximale Risikoexposition je Vereinbarung
    it: Esposizione massima aggregata al rischio per accordo
    lv: Kopējā maksimālā pakļautība riskam par katru vienošanos
    et: Maksimaalne koguriskipositsioon kokkuleppe kohta
  - wording: w0ileb60
    at: SPV.03.01.20.02
    en: Arrangements
    de: Vereinbarungen
    it: Accordi
    lv: Vienošanās
    et: Kokkulepped
  - wording: w1eu2g17
    at: SPV.03.01.20.02 C0010
    en: Arrangement
    de: Vereinbarung
    it: Accordo
    lv: Vienošanās
    et: Kokkulepe
  - wording: w17ex82z
    at: SPV.03.01.20.02 C0020
    en: Date of issuance
    de: Emissionsdatum
    it: Data di emissione
    lv: Emisijas datums
    et: Emissiooni kuupäev
  - wording: w1lwuat0
    at: SPV.03.01.20.02 C0030
    en: Issues / uses begun before Directive 2009/138/EC was implemented
    de: Vor Umsetzung der Richtlinie 2009/138/EG begonnene Emissionen/Nutzungen
    it: Emissioni/utilizzi iniziati prima dell'attuazione della direttiva 2009/138/CE
    lv: Emisijas/izmantošana, kas sākta pirms Direktīvas 2009/138/EK īstenošanas
    et: Enne direktiivi 2009/138/EÜ rakendamist alanud emissioonid/kasutus
  - wording: w1togn0e
    at: SPV.03.01.20.02 C0040
    en: Name of cedant
    de: Name des Zedenten
    it: Nome dell'impresa cedente
    lv: Cedenta nosaukums
    et: Edasikindlustusvõtja nimi
  - wording: w0fue4du
    at: SPV.03.01.20.02 C0050
    en: Cedant code and type of code
    de: Code und Art des Codes des Zedenten
    it: Codice e tipo di codice dell'impresa cedente
    lv: Cedenta kods un koda veids
    et: Edasikindlustusvõtja kood ja koodi liik
  - wording: w06mkb6b
    at: SPV.03.01.20.02 C0090
    en: Arrangement fully funded for the whole reporting period
    de: Vollständige Kapitaldeckung der Vereinbarung im gesamten Berichtszeitraum eingehalten
    it: Requisito di finanziamento integrale dell'accordo rispettato per tutto il periodo di riferimento
    lv: Vienošanās pilnīga finansējuma prasība ievērota visā pārskata periodā
    et: Kokkuleppe täieliku rahastamise nõue täidetud kogu aruandeperioodil
