# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w0wfqzgf
    at: S.32.01.04
    en: Undertakings within the group's scope
    de: Unternehmen der Gruppe
    it: Imprese incluse nell'ambito del gruppo
    lv: Sabiedrības, kas ir grupas tvērumā
    et: Gruppi kuuluvad ettevõtjad
  - wording: w13j7fzw
    at: S.32.01.04.01 C0060
    en: Legal form
    de: Rechtsform
    it: Forma giuridica
    lv: Juridiskā forma
    et: Õiguslik vorm
  - wording: w0z9gsjs
    at: S.32.01.04.01 C0070
    en: Category (mutual/non-mutual)
    de: Kategorie (auf Gegenseitigkeit/nicht auf Gegenseitigkeit)
    it: Categoria (mutualistica/non mutualistica)
    lv: Kategorija (savstarpēja/nav savstarpēja)
    et: Kategooria (vastastikune/mittevastastikune)
  - wording: w137hrir
    at: S.32.01.04.01 C0080
    en: Supervisory authority
    de: Aufsichtsbehörde
    it: Autorità di vigilanza
    lv: Uzraudzības iestāde
    et: Järelevalveasutus
  - wording: w17jgi12
    at: S.32.01.04.01 above C0090
    en: Ranking criteria (in the group currency)
    de: Rangfolgekriterien (in Gruppenwährung)
    it: Criteri di classificazione (nella valuta del gruppo)
    lv: Sarindošanas kritēriji (grupas valūtā)
    et: Järjestamise kriteeriumid (grupi valuutas)
  - wording: w11kz1yj
    at: S.32.01.04.01 C0090
    en: Balance sheet total – (re)insurance undertakings
    de: Bilanzsumme – (Rück-)Versicherungsunternehmen
    it: Totale di bilancio – imprese di (ri)assicurazione
    lv: Bilance kopā – (pār)apdrošināšanas sabiedrības
    et: Bilansi kogumaht – kindlustus- ja edasikindlustusandjad
  - wording: w1q2ppdr
    at: S.32.01.04.01 C0100
    en: Balance sheet total – other regulated undertakings
    de: Bilanzsumme – andere beaufsichtigte Unternehmen
    it: Totale di bilancio – altre imprese regolamentate
    lv: Bilance kopā – citas regulētas sabiedrības
    et: Bilansi kogumaht – muud reguleeritud ettevõtjad
  - wording: w04gxgxn
    at: S.32.01.04.01 C0110
    en: Balance sheet total – non-regulated undertakings
    de: Bilanzsumme – nicht der Aufsicht unterliegende Unternehmen
    it: Totale di bilancio – imprese non regolamentate
    lv: Bilance kopā – neregulētas sabiedrības
    et: Bilansi kogumaht – reguleerimata ettevõtjad
  - wording: w05wy8ui
    at: S.32.01.04.01 C0120
    en: "(Re)insurers' written premiums after ceded reinsurance (IFRS or local GAAP)"
    de: Gebuchte Prämien der (Rück-)Versicherungsunternehmen nach Abzug der Rückversicherung (IFRS oder nationale Vorschriften)
    it: Premi contabilizzati delle imprese di (ri)assicurazione al netto delle cessioni (IFRS o GAAP locali)
    lv: "(Pār)apdrošināšanas sabiedrību parakstītās prēmijas, atskaitot cedēto pārapdrošināšanu (SFPS vai vietējie GAAP)"
    et: "(Edasi)kindlustusandjate kogutud kindlustusmaksed ilma edasiantud osata (IFRS või kohalikud raamatupidamistavad)"
  - wording: w0g58dna
    at: S.32.01.04.01 C0130
    en: Turnover (gross revenue, IFRS or local GAAP) of other undertakings and of insurance or mixed financial holding companies
    de: Umsatz (Bruttoerlöse nach IFRS oder nationalen Vorschriften) von anderen Unternehmen, Versicherungsholdinggesellschaften oder gemischten Finanzholdinggesellschaften
    it: Fatturato (ricavi lordi, IFRS o GAAP locali) di altre imprese, società di partecipazione assicurativa o società di partecipazione finanziaria mista
    lv: Citu sabiedrību, apdrošināšanas vai jauktu finanšu pārvaldītājsabiedrību apgrozījums (bruto ieņēmumi, SFPS vai vietējie GAAP)
    et: Muude ettevõtjate, kindlustus- või segafinantsvaldusettevõtjate käive (brutotulu, IFRS või kohalikud raamatupidamistavad)
    unborrowed: [lv]
  - wording: w0l6ph2j
    at: S.32.01.04.01 C0140
    en: Underwriting performance
    de: Versicherungstechnisches Ergebnis
    it: Risultato tecnico
    lv: Parakstīšanas rezultāti
    et: Kindlustustegevuse tulemus
  - wording: w0zx1u56
    at: S.32.01.04.01 C0150
    en: Investment performance
    de: Anlageergebnis
    it: Risultato degli investimenti
    lv: Ieguldījumu rezultāti
    et: Investeerimistulemus
  - wording: w0zenr6l
    at: S.32.01.04.01 C0160
    en: Total performance
    de: Gesamtergebnis
    it: Risultato complessivo
    lv: Kopējie rezultāti
    et: Kogutulemus
  - wording: w0wsl035
    at: S.32.01.04.01 C0170
    en: Accounting standard
    de: Rechnungslegungsstandard
    it: Principio contabile
    lv: Grāmatvedības standarts
    et: Raamatupidamisstandard
  - wording: w1phb0o0
    at: S.32.01.04.01 above C0180
    en: Criteria of influence
    de: Einflusskriterien
    it: Criteri di influenza
    lv: Ietekmes kritēriji
    et: Mõju kriteeriumid
  - wording: w071fdsb
    at: S.32.01.04.01 C0180
    en: "% capital share"
    de: "% Kapitalanteil"
    it: "% capitale sociale"
    lv: Kapitāla daļa (%)
    et: "% kapitalist"
  - wording: w0obyl5k
    at: S.32.01.04.01 C0190
    en: "% used for consolidated accounts"
    de: "% für die Erstellung des konsolidierten Abschlusses"
    it: "% utilizzata per redigere il bilancio consolidato"
    lv: Konsolidēto pārskatu sagatavošanā izmantotā daļa (%)
    et: Konsolideeritud aruandes kasutatud %
  - wording: w072gi9c
    at: S.32.01.04.01 C0200
    en: "% voting rights"
    de: "% Stimmrechte"
    it: "% diritti di voto"
    lv: Balsstiesības (%)
    et: "% hääleõigusest"
  - wording: w1nsdlfw
    at: S.32.01.04.01 C0210
    en: Other criteria
    de: Weitere Kriterien
    it: Altri criteri
    lv: Citi kritēriji
    et: Muud kriteeriumid
  - wording: w044zsbz
    at: S.32.01.04.01 C0220
    en: Level of influence
    de: Grad des Einflusses
    it: Livello di influenza
    lv: Ietekmes līmenis
    et: Mõju tase
  - wording: w06l4xt2
    at: S.32.01.04.01 C0230
    en: Proportional share for group solvency
    de: Verhältnismäßiger Anteil zur Berechnung der Gruppensolvabilität
    it: Quota proporzionale per il calcolo della solvibilità di gruppo
    lv: Proporcionālā daļa grupas maksātspējas aprēķinam
    et: Proportsionaalne osa grupi solventsuse arvutamisel
  - wording: w1ygxjg0
    at: S.32.01.04.01 above C0240
    en: Inclusion in group supervision
    de: Einbeziehung in die Gruppenaufsicht
    it: Inclusione nell'ambito della vigilanza di gruppo
    lv: Iekļaušana grupas uzraudzības tvērumā
    et: Hõlmatus grupijärelevalvega
  - wording: w1s6ocgi
    at: S.32.01.04.01 C0250
    en: Decision date where Article 214 applies
    de: Datum der Entscheidung, falls Artikel 214 angewendet wird
    it: Data della decisione se è applicato l'articolo 214
    lv: Lēmuma datums, ja piemērots 214. pants
    et: Otsuse kuupäev, kui kohaldatakse artiklit 214
  - wording: w1icx7zs
    at: S.32.01.04.01 above C0260
    en: Group solvency calculation
    de: Berechnung der Gruppensolvabilität
    it: Calcolo della solvibilità di gruppo
    lv: Grupas maksātspējas aprēķins
    et: Grupi solventsuse arvutamine
  - wording: w1myzeky
    at: S.32.01.04.01 C0260
    en: Method used and the undertaking's treatment under method 1
    de: Verwendete Methode und bei Methode 1 Behandlung des Unternehmens
    it: Metodo utilizzato e trattamento dell'impresa nel quadro del metodo 1
    lv: Izmantotā metode un saskaņā ar 1. metodi sabiedrībai piemērotā pieeja
    et: Kasutatud meetod ja ettevõtja käsitlus meetodi 1 korral
  - wording: w0d4mzpq
    at: S.32.01.04.01 C0270
    en: Included in the internal model for the group SCR
    de: Vom internen Modell zur Berechnung der SCR für die Gruppe erfasst
    it: Inclusa nel modello interno per il calcolo dell'SCR di gruppo
    lv: Iekļauta iekšējā modelī grupas SCR aprēķinam
    et: Hõlmatud grupi SCRi arvutamise sisemudeliga
  - wording: w14cn8di
    at: S.32.01.04.01 C0280
    en: Volatility adjustment type in the group's internal model
    de: Art der Volatilitätsanpassung im internen Gruppenmodell
    it: Tipo di aggiustamento per la volatilità nel modello interno di gruppo
    lv: Svārstīguma korekcijas veids grupas iekšējā modelī
    et: Volatiilsuse kohandamise liik grupi sisemudelis
