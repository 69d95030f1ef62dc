# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w0si4anb
    at: SE.06.02.16.01
    en: List of assets – positions held
    de: Liste der Vermögenswerte – Angaben zu gehaltenen Positionen
    it: Elenco delle attività – informazioni sulle posizioni detenute
    lv: Aktīvu saraksts – informācija par turētajām pozīcijām
    et: Varade loetelu – teave hoitavate positsioonide kohta
  - wording: w05syefq
    at: SE.06.02.16.01 EC0141
    en: Write-offs/write-downs
    de: Abschreibungen/Wertberichtigungen
    it: Cancellazioni/svalutazioni
    lv: Norakstīšana/daļēja norakstīšana
    et: Mahakandmised/allahindlused
  - wording: w00gg5wh
    at: SE.06.02.16.02
    en: List of assets – information on assets
    de: Liste der Vermögenswerte – Angaben zu Vermögenswerten
    it: Elenco delle attività – informazioni sulle attività
    lv: Aktīvu saraksts – informācija par aktīviem
    et: Varade loetelu – teave varade kohta
  - wording: w0jflakz
    at: SE.06.02.16.02 EC0231
    en: Issuer sector under ESA 2010
    de: Sektor des Emittenten nach ESVG 2010
    it: Settore dell'emittente secondo il SEC 2010
    lv: Emitenta sektors saskaņā ar EKS 2010
    et: Emitendi sektor ESA 2010 järgi
  - wording: w1vpt2h5
    at: SE.06.02.16.02 EC0271
    en: Collective investment undertaking's country of residence
    de: Sitzland bei Organismen für gemeinsame Anlagen
    it: Paese di residenza degli organismi di investimento collettivo
    lv: Kolektīvo ieguldījumu uzņēmumu rezidences valsts
    et: Ühiseks investeerimiseks loodud ettevõtjate residendiriik
  - wording: w0t9emor
    at: SE.06.02.16.02 EC0291
    en: Instrument classification according to ESA 2010
    de: Klassifikation des Instruments nach ESVG 2010
    it: Classificazione dello strumento secondo il SEC 2010
    lv: Instrumenta klasifikācija saskaņā ar EKS 2010
    et: Instrumendi liigitus ESA 2010 järgi
  - wording: w07e22z1
    at: SE.06.02.16.02 EC0382
    en: Issue price
    de: Emissionspreis
    it: Prezzo di emissione
    lv: Emisijas cena
    et: Emissioonihind
  - wording: w12t8c1v
    at: SE.06.02.16.02 EC0391
    en: Cancellation option
    de: Kündigungsoption
    it: Opzione di cancellazione
    lv: Atcelšanas iespēja
    et: Tühistamisvõimalus
