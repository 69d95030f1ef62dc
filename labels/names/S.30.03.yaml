# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w0e7nvh0
    at: S.30.03.01
    en: Outgoing reinsurance programme – basic data
    de: Ausgehendes Rückversicherungsprogramm – Basisdaten
    it: Programma di riassicurazione passiva – dati di base
    lv: Izejošās pārapdrošināšanas programma – pamatdati
    et: Väljaantava edasikindlustuse programm – põhiandmed
  - wording: w1496p09
    at: S.30.03.01.01 C0020
    en: Treaty identification code
    de: Identifikationscode des Vertrags
    it: Codice di identificazione del trattato
    lv: Līguma identifikācijas kods
    et: Lepingu tunnuskood
  - wording: w111h9yy
    at: S.30.03.01.01 C0030
    en: Progressive section number in treaty
    de: Laufende Abschnittsnummer im Vertrag
    it: Numero progressivo della sezione nel trattato
    lv: Iedaļas kārtas numurs līgumā
    et: Jao järjekorranumber lepingus
  - wording: w081v1us
    at: S.30.03.01.01 C0040
    en: Surplus/layer sequence number in the programme
    de: Laufende Nummer des Exzedenten/Layers im Programm
    it: Numero progressivo dell'eccedente/layer nel programma
    lv: Pārpalikuma/līmeņa kārtas numurs programmā
    et: Ekstsedendi/kihi järjekorranumber programmis
  - wording: w1eu8930
    at: S.30.03.01.01 C0050
    en: Number of surpluses/layers in the programme
    de: Anzahl der Exzedenten/Layer im Programm
    it: Numero di eccedenti/layer nel programma
    lv: Pārpalikumu/līmeņu skaits programmā
    et: Ekstsedentide/kihtide arv programmis
  - wording: w1tyfmt0
    at: S.30.03.01.01 C0090
    en: Type of reinsurance treaty
    de: Art des Rückversicherungsvertrags
    it: Tipo di trattato di riassicurazione
    lv: Pārapdrošināšanas līguma veids
    et: Edasikindlustuslepingu liik
  - wording: w0w0krcp
    at: S.30.03.01.01 C0100
    en: Inclusion of catastrophic reinsurance cover
    de: Einschluss der Katastrophenrückversicherungsdeckung
    it: Inclusione della copertura riassicurativa catastrofale
    lv: Katastrofu pārapdrošināšanas seguma iekļaušana
    et: Katastroofi edasikindlustuskaitse hõlmatus
  - wording: w131oo5c
    at: S.30.03.01.01 C0150
    en: Estimated subject premium income (XL-ESPI)
    de: Geschätzte zugrunde liegende Prämieneinnahmen (XL-ESPI)
    it: Monte premi di riferimento stimato (XL-ESPI)
    lv: Lēstais bāzes prēmijas ienākums (XL-ESPI)
    et: Hinnanguline aluseks olev kindlustusmaksetulu (XL-ESPI)
  - wording: w0cm2yqm
    at: S.30.03.01.01 C0160
    en: Estimated gross treaty premiums (proportional and non-proportional)
    de: Geschätzte Bruttoprämieneinnahmen des Vertrags (proportional und nichtproportional)
    it: Premi lordi stimati del trattato (proporzionale e non proporzionale)
    lv: Bruto lēstais līguma prēmijas ienākums (proporcionāls un neproporcionāls)
    et: Lepingu hinnanguline brutomaksetulu (proportsionaalne ja mitteproportsionaalne)
  - wording: w1utjg1g
    at: S.30.03.01.01 C0170
    en: Aggregate deductibles (amount)
    de: Aggregierte Selbstbeteiligungen (Betrag)
    it: Franchigie aggregate (importo)
    lv: Kopējie atskaitāmie (summa)
    et: Koondomavastutus (summa)
  - wording: w06sk6zb
    at: S.30.03.01.01 C0180
    en: Aggregate deductibles (%)
    de: Aggregierte Selbstbeteiligungen (%)
    it: Franchigie aggregate (%)
    lv: Kopējie atskaitāmie (%)
    et: Koondomavastutus (%)
  - wording: w132wajw
    at: S.30.03.01.01 C0190
    en: Retention or priority (amount)
    de: Selbstbehalt oder Priorität (Betrag)
    it: Ritenzione o priorità (importo)
    lv: Paturētā daļa vai prioritāte (summa)
    et: Omapeetus või prioriteet (summa)
  - wording: w0lg2rrj
    at: S.30.03.01.01 C0200
    en: Retention or priority (%)
    de: Selbstbehalt oder Priorität (%)
    it: Ritenzione o priorità (%)
    lv: Paturētā daļa vai prioritāte (%)
    et: Omapeetus või prioriteet (%)
  - wording: w0zoz73s
    at: S.30.03.01.01 C0210
    en: Limit (amount)
    de: Haftungsgrenze (Betrag)
    it: Limite (importo)
    lv: Limits (summa)
    et: Limiit (summa)
  - wording: w08qsf5v
    at: S.30.03.01.01 C0220
    en: Limit (%)
    de: Haftungsgrenze (%)
    it: Limite (%)
    lv: Limits (%)
    et: Limiit (%)
  - wording: w1i6e7df
    at: S.30.03.01.01 C0230
    en: Maximum cover per risk or event
    de: Maximale Haftung je Risiko oder Ereignis
    it: Copertura massima per rischio o evento
    lv: Maksimālais segums par risku vai notikumu
    et: Maksimaalne kaitse riski või sündmuse kohta
  - wording: w0t35rb8
    at: S.30.03.01.01 C0240
    en: Maximum cover per treaty
    de: Maximale Haftung je Vertrag
    it: Copertura massima per trattato
    lv: Maksimālais segums par līgumu
    et: Maksimaalne kaitse lepingu kohta
  - wording: w10fdajs
    at: S.30.03.01.01 C0245
    en: Reinsured coverage of the layer
    de: Rückversicherte Deckung des Layers
    it: Quota del layer coperta dalla riassicurazione
    lv: Pārapdrošinātā līmeņa segums
    et: Kihi edasikindlustatud kate
  - wording: w0besmvd
    at: S.30.03.01.01 C0250
    en: Number of reinstatements
    de: Anzahl der Wiederauffüllungen
    it: Numero di reintegri
    lv: Atjaunināšanu skaits
    et: Ennistamiste arv
  - wording: w1pds66s
    at: S.30.03.01.01 C0260
    en: Description of reinstatements
    de: Beschreibung der Wiederauffüllungen
    it: Descrizione dei reintegri
    lv: Atjaunināšanu apraksts
    et: Ennistamiste kirjeldus
  - wording: w12y6wmu
    at: S.30.03.01.01 C0360
    en: XL rate 1
    de: XL-Satz 1
    it: Tasso XL 1
    lv: Zaudējumu pārsnieguma 1. likme
    et: XL-määr 1
  - wording: w12o7axv
    at: S.30.03.01.01 C0370
    en: XL rate 2
    de: XL-Satz 2
    it: Tasso XL 2
    lv: Zaudējumu pārsnieguma 2. likme
    et: XL-määr 2
  - wording: w0wkkiid
    at: S.30.03.01.01 C0380
    en: Flat XL premium
    de: XL-Pauschalprämie
    it: Premio XL fisso
    lv: Zaudējumu pārsnieguma vienota prēmija
    et: Kindlasummaline XL-makse
  - wording: w0hbh574
    at: S.30.03.01.01 C0390
    en: Sliding scale commission
    de: Staffelprovision
    it: Commissione scalare
    lv: Slīdošās skalas komisijas maksa
    et: Libiseva skaalaga vahendustasu
  - wording: w0ck068g
    at: S.30.03.01.01 C0400
    en: Minimum claims ratio for the sliding scale commission
    de: Mindestschadenquote für die Staffelprovision
    it: Rapporto sinistri a premi minimo per la commissione scalare
    lv: Minimālais zaudējumu rādītājs slīdošās skalas komisijas maksai
    et: Libiseva skaalaga vahendustasu aluseks olev minimaalne kahjusuhe
  - wording: w15a7z1u
    at: S.30.03.01.01 C0410
    en: Maximum claims ratio for the sliding scale commission
    de: Höchstschadenquote für die Staffelprovision
    it: Rapporto sinistri a premi massimo per la commissione scalare
    lv: Maksimālais zaudējumu rādītājs slīdošās skalas komisijas maksai
    et: Libiseva skaalaga vahendustasu aluseks olev maksimaalne kahjusuhe
  - wording: w0wt8glm
    at: S.30.03.01.01 C0420
    en: Minimum commission
    de: Mindestprovision
    it: Commissione minima
    lv: Minimālā komisijas maksa
    et: Minimaalne vahendustasu
  - wording: w02irevo
    at: S.30.03.01.01 C0430
    en: Maximum commission
    de: Höchstprovision
    it: Commissione massima
    lv: Maksimālā komisijas maksa
    et: Maksimaalne vahendustasu
  - wording: w0ktc4nw
    at: S.30.03.01.01 C0440
    en: Expected commission
    de: Erwartete Provision
    it: Commissione attesa
    lv: Sagaidāmā komisijas maksa
    et: Oodatav vahendustasu
