# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w0n1f2c2
    at: S.30.04.01
    en: Outgoing reinsurance programme – shares
    de: Ausgehendes Rückversicherungsprogramm – Anteile
    it: Programma di riassicurazione passiva – quote
    lv: Izejošās pārapdrošināšanas programma – daļas
    et: Väljaantava edasikindlustuse programm – osad
  - wording: w0zhqcsy
    at: S.30.04.01.01 C0140
    en: Collateral provider's code and code type (if any)
    de: Code und Art des Codes des Sicherungsgebers (falls zutreffend)
    it: Codice e tipo di codice del fornitore della garanzia collaterale (se del caso)
    lv: Nodrošinājuma sniedzēja kods un koda veids (attiecīgā gadījumā)
    et: Tagatise andja kood ja koodi liik (kui on)
  - wording: w10c2xlz
    at: S.30.04.01.01 C0110
    en: Reinsurer's share of ceded exposure (amount)
    de: Zedierte Risikoexposition für den Anteil des Rückversicherers (Betrag)
    it: Esposizione ceduta per la quota del riassicuratore (importo)
    lv: Riska darījums, kas cedēts pārapdrošinātāja daļai (summa)
    et: Edasikindlustaja osa edasiantud riskipositsioonis (summa)
  - wording: w0mcw7z3
    at: S.30.04.01.01 C0120
    en: Type of collateral (if applicable)
    de: Art der Sicherheit (falls zutreffend)
    it: Tipo di garanzia collaterale (se del caso)
    lv: Nodrošinājuma veids (attiecīgā gadījumā)
    et: Tagatise liik (kui on)
  - wording: w0bohgcu
    at: S.30.04.01.01 C0130
    en: Description of the reinsurer's collateralised limit
    de: Beschreibung der besicherten Haftungsgrenze des Rückversicherers
    it: Descrizione del limite garantito del riassicuratore
    lv: Pārapdrošinātāja nodrošinātā limita apraksts
    et: Edasikindlustaja tagatud limiidi kirjeldus
  - wording: w0y4wbll
    at: S.30.04.01.01 C0160
    en: Reinsurer's share of estimated outgoing premium
    de: Geschätzte abgegebene Rückversicherungsprämie für den Anteil des Rückversicherers
    it: Premio di riassicurazione passiva stimato per la quota del riassicuratore
    lv: Lēstā izejošās pārapdrošināšanas prēmija pārapdrošinātāja daļai
    et: Edasikindlustaja osa hinnangulises edasikindlustusmakses
  - wording: w0hx123g
    at: S.30.04.01.01 C0320
    en: Collateral provider's name (if any)
    de: Name des Sicherungsgebers (falls zutreffend)
    it: Nome del fornitore della garanzia collaterale (se del caso)
    lv: Nodrošinājuma sniedzēja nosaukums (attiecīgā gadījumā)
    et: Tagatise andja nimi (kui on)
  - wording: w1a2z44k
    at: S.30.04.01.02
    en: Information on reinsurers
    de: Angaben zu Rückversicherern
    it: Informazioni sui riassicuratori
    lv: Informācija par pārapdrošinātājiem
    et: Teave edasikindlustajate kohta
    unborrowed: [lv]
