# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w1e6d20s
    at: SPV.01.02.20.01 R0010
    en: Name of reporting special purpose vehicle
    de: Name der meldenden Zweckgesellschaft
    it: Nome della società veicolo segnalante
    lv: Pārskatu sniedzošās īpašam nolūkam dibinātās sabiedrības nosaukums
    et: Aruandva eriotstarbelise varakogumi nimi
  - wording: w0fiay7n
    at: SPV.01.02.20.01 R0020
    en: Identification code and type of code
    de: Identifikationscode und Art des Codes
    it: Codice di identificazione e tipo di codice
    lv: Identifikācijas kods un koda veids
    et: Tunnuskood ja koodi liik
  - wording: w0gysfwp
    at: SPV.01.02.20.01 R0040
    en: SPV's home country
    de: Herkunftsland der Zweckgesellschaft
    it: Paese di origine della società veicolo
    lv: Īpašam nolūkam dibinātās sabiedrības piederības valsts
    et: Eriotstarbelise varakogumi päritoluriik
  - wording: w0kl7awx
    at: SPV.01.02.20.01 R0050
    en: Reporting date
    de: Meldedatum
    it: Data di segnalazione
    lv: Pārskata datums
    et: Aruande esitamise kuupäev
  - wording: w1hqfbvi
    at: SPV.01.02.20.01 R0060
    en: Reference date
    de: Stichtag
    it: Data di riferimento
    lv: Atsauces datums
    et: Aruandekuupäev
  - wording: w1xlneds
    at: SPV.01.02.20.01 R0080
    en: Risks assumed through separate arrangements
    de: Über separate Vereinbarungen übernommene Risiken
    it: Rischi assunti mediante accordi separati
    lv: Ar atsevišķām vienošanām uzņemtie riski
    et: Eraldi kokkulepetega võetud riskid
  - wording: w1kgtaxy
    at: SPV.01.02.20.01 R0090
    en: Fully funded for the whole reporting period
    de: Vollständige Kapitaldeckung im gesamten Berichtszeitraum eingehalten
    it: Requisito di finanziamento integrale rispettato per tutto il periodo di riferimento
    lv: Pilnīga finansējuma prasība ievērota visā pārskata periodā
    et: Täieliku rahastamise nõue täidetud kogu aruandeperioodil
