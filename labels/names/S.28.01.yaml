# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w0tmwcr5
    at: S.28.01.01
    en: MCR – solely life or solely non-life (re)insurance
    de: MCR – nur Lebens- oder nur Nichtlebens(rück)versicherung
    it: MCR – solo (ri)assicurazione vita o solo non vita
    lv: MCR – tikai dzīvības vai tikai nedzīvības (pār)apdrošināšana
    et: MCR – ainult elu- või ainult kahjukindlustus või -edasikindlustus
  - wording: w1j1lxqg
    at: S.28.01.01.01
    en: Linear formula component – non-life (re)insurance obligations
    de: Bestandteil der linearen Formel für Nichtlebens(rück)versicherungsverpflichtungen
    it: Componente della formula lineare per le obbligazioni di (ri)assicurazione non vita
    lv: Lineārās formulas komponents nedzīvības (pār)apdrošināšanas saistībām
    et: Lineaarse valemi komponent kahjukindlustuse ja -edasikindlustuse kohustuste jaoks
  - wording: w1jy1s5x
    at: S.28.01.01.01 C0010
    en: MCR components
    de: MCR-Bestandteile
    it: Componenti MCR
    lv: MCR komponenti
    et: MCRi komponendid
  - wording: w0abrhj6
    at: S.28.01.01.01 R0010
    en: MCRNL result
    de: Ergebnis MCRNL
    it: Risultato MCRNL
    lv: MCRNL rezultāts
    et: MCRNL tulemus
  - wording: w12rx825
    at: S.28.01.01.02
    en: Background information
    de: Hintergrundinformationen
    it: Informazioni di contesto
    lv: Pamatinformācija
    et: Taustteave
  - wording: w1fqy0im
    at: S.28.01.01.02 C0020
    en: Net best estimate and provisions valued as a whole (after reinsurance/SPV)
    de: Bester Schätzwert und als Ganzes berechnete versicherungstechnische Rückstellungen (nach Abzug von Rückversicherung/Zweckgesellschaft)
    it: Migliore stima e riserve tecniche calcolate come un elemento unico (al netto di riassicurazione/società veicolo)
    lv: Neto vislabākā aplēse un tehniskās rezerves, kas aprēķinātas kā kopums (atskaitot pārapdrošināšanu/īpašam nolūkam dibinātu sabiedrību)
    et: Parim hinnang ja tervikuna arvutatud kindlustustehnilised eraldised (neto, pärast edasikindlustuse / eriotstarbelise varakogumi osa mahaarvamist)
  - wording: w18dr8rh
    at: S.28.01.01.02 C0030
    en: Written premiums net of reinsurance, last 12 months
    de: Gebuchte Prämien der letzten 12 Monate (nach Abzug der Rückversicherung)
    it: Premi contabilizzati negli ultimi 12 mesi (al netto della riassicurazione)
    lv: Neto parakstītās prēmijas pēdējos 12 mēnešos (atskaitot pārapdrošināšanu)
    et: Viimase 12 kuu kogutud kindlustusmaksed (neto, pärast edasikindlustuse mahaarvamist)
  - wording: w0ldtq41
    at: S.28.01.01.02 R0020
    en: Medical expense insurance and proportional reinsurance
    de: Krankheitskostenversicherung und proportionale Rückversicherung
    it: Assicurazione e riassicurazione proporzionale per le spese mediche
    lv: Medicīnisko izdevumu apdrošināšana un proporcionālā pārapdrošināšana
    et: Ravikulukindlustus ja proportsionaalne edasikindlustus
  - wording: w16ac7ja
    at: S.28.01.01.02 R0050
    en: Motor liability insurance and proportional reinsurance
    de: Kraftfahrzeughaftpflichtversicherung und proportionale Rückversicherung
    it: Assicurazione e riassicurazione proporzionale sulla responsabilità civile autoveicoli
    lv: Mehāniskā transportlīdzekļa īpašnieka civiltiesiskās atbildības apdrošināšana un proporcionālā pārapdrošināšana
    et: Liikluskindlustus ja proportsionaalne edasikindlustus
  - wording: w0c5jhc7
    at: S.28.01.01.02 R0060
    en: Other motor insurance and proportional reinsurance
    de: Sonstige Kraftfahrtversicherung und proportionale Rückversicherung
    it: Altre assicurazioni e riassicurazioni proporzionali auto
    lv: Cita mehānisko transportlīdzekļu apdrošināšana un proporcionālā pārapdrošināšana
    et: Muu sõidukikindlustus ja proportsionaalne edasikindlustus
  - wording: w1w1z9hz
    at: S.28.01.01.02 R0070
    en: Marine, aviation, transport insurance and proportional reinsurance
    de: See-, Luftfahrt- und Transportversicherung und proportionale Rückversicherung
    it: Assicurazione e riassicurazione proporzionale marittima, aeronautica e trasporti
    lv: Apdrošināšana un proporcionālā pārapdrošināšana kuģniecības, aviācijas un transporta jomā
    et: Mere-, lennundus- ja transpordikindlustus ja proportsionaalne edasikindlustus
  - wording: w1fb0jie
    at: S.28.01.01.02 R0080
    en: Fire and other property damage insurance and proportional reinsurance
    de: Feuer- und andere Sachversicherungen und proportionale Rückversicherung
    it: Assicurazione e riassicurazione proporzionale contro l'incendio e altri danni a beni
    lv: Īpašuma apdrošināšana pret uguns radītiem un cita veida zaudējumiem un proporcionālā pārapdrošināšana
    et: Tule- ja muu varakahju kindlustus ja proportsionaalne edasikindlustus
  - wording: w19no01z
    at: S.28.01.01.02 R0090
    en: General liability insurance and proportional reinsurance
    de: Allgemeine Haftpflichtversicherung und proportionale Rückversicherung
    it: Assicurazione e riassicurazione proporzionale sulla responsabilità civile generale
    lv: Vispārējās civiltiesiskās atbildības apdrošināšana un proporcionālā pārapdrošināšana
    et: Üldine vastutuskindlustus ja proportsionaalne edasikindlustus
  - wording: w0d11sdu
    at: S.28.01.01.02 R0100
    en: Credit/suretyship insurance and proportional reinsurance
    de: Kredit- und Kautionsversicherung und proportionale Rückversicherung
    it: Assicurazione e riassicurazione proporzionale di credito e cauzione
    lv: Kredītu un galvojumu apdrošināšana un proporcionālā pārapdrošināšana
    et: Krediidi- ja garantiikindlustus ja proportsionaalne edasikindlustus
  - wording: w0wd4cg4
    at: S.28.01.01.02 R0110
    en: Legal expenses insurance and proportional reinsurance
    de: Rechtsschutzversicherung und proportionale Rückversicherung
    it: Assicurazione e riassicurazione proporzionale di tutela giudiziaria
    lv: Juridisko izdevumu apdrošināšana un proporcionālā pārapdrošināšana
    et: Õigusabikulude kindlustus ja proportsionaalne edasikindlustus
  - wording: w0msb6zs
    at: S.28.01.01.02 R0120
    en: Assistance and proportional reinsurance
    de: Beistand und proportionale Rückversicherung
    it: Assicurazione e riassicurazione proporzionale di assistenza
    lv: Palīdzība un proporcionālā pārapdrošināšana
    et: Abistamisteenuste kindlustus ja proportsionaalne edasikindlustus
  - wording: w0wda3wy
    at: S.28.01.01.02 R0130
    en: Miscellaneous financial loss – direct insurance and proportional reinsurance
    de: Versicherung gegen verschiedene finanzielle Verluste und proportionale Rückversicherung
    it: Assicurazione e riassicurazione proporzionale di perdite pecuniarie di vario genere
    lv: Dažādu finansiālo zaudējumu apdrošināšana un proporcionālā pārapdrošināšana
    et: Mitmesuguste finantskahjude kindlustus ja proportsionaalne edasikindlustus
  - wording: w0twluir
    at: S.28.01.01.03
    en: Linear formula component – life (re)insurance obligations
    de: Bestandteil der linearen Formel für Lebens(rück)versicherungsverpflichtungen
    it: Componente della formula lineare per le obbligazioni di (ri)assicurazione vita
    lv: Lineārās formulas komponents dzīvības (pār)apdrošināšanas saistībām
    et: Lineaarse valemi komponent elukindlustuse ja -edasikindlustuse kohustuste jaoks
  - wording: w02u1uec
    at: S.28.01.01.03 C0040
    en: Result
    de: Ergebnis
    it: Risultato
    lv: Rezultāts
    et: Tulemus
  - wording: w0s7aava
    at: S.28.01.01.03 R0200
    en: MCRL result
    de: Ergebnis MCRL
    it: Risultato MCRL
    lv: MCRL rezultāts
    et: MCRL tulemus
  - wording: w1issikp
    at: S.28.01.01.04
    en: Capital at risk, total of all life (re)insurance obligations
    de: Gesamtes Risikokapital für alle Lebens(rück)versicherungsverpflichtungen
    it: Totale del capitale a rischio per tutte le obbligazioni di (ri)assicurazione vita
    lv: Riskam pakļautais kapitāls visām dzīvības (pār)apdrošināšanas saistībām kopā
    et: Kõigi elukindlustuse ja -edasikindlustuse kohustuste riskikapital kokku
  - wording: w0swijzv
    at: S.28.01.01.04 C0060
    en: Total net capital at risk (after reinsurance/SPV)
    de: Gesamtes Risikokapital (nach Abzug von Rückversicherung/Zweckgesellschaft)
    it: Totale del capitale a rischio (al netto di riassicurazione/società veicolo)
    lv: Neto riskam pakļautais kapitāls kopā (atskaitot pārapdrošināšanu/īpašam nolūkam dibinātu sabiedrību)
    et: Riskikapital kokku (neto, pärast edasikindlustuse / eriotstarbelise varakogumi osa mahaarvamist)
  - wording: w0etdh1f
    at: S.28.01.01.04 R0210
    en: With-profit obligations – guaranteed benefits
    de: Verpflichtungen mit Überschussbeteiligung – garantierte Leistungen
    it: Obbligazioni con partecipazione agli utili – prestazioni garantite
    lv: Saistības ar līdzdalību peļņā – garantētie labumi
    et: Kasumiosalusega kohustused – garanteeritud hüvitised
  - wording: w0fpsx6a
    at: S.28.01.01.04 R0220
    en: With-profit obligations – future discretionary benefits
    de: Verpflichtungen mit Überschussbeteiligung – künftige Überschussbeteiligungen
    it: Obbligazioni con partecipazione agli utili – future partecipazioni agli utili a carattere discrezionale
    lv: Saistības ar līdzdalību peļņā – nākotnes diskrecionārie labumi
    et: Kasumiosalusega kohustused – tulevased diskretsionaarsed hüvitised
  - wording: w0g5zysd
    at: S.28.01.01.04 R0230
    en: Index- and unit-linked obligations
    de: Index- und fondsgebundene Versicherungsverpflichtungen
    it: Obbligazioni di assicurazione collegata a un indice e collegata a quote
    lv: Indeksam piesaistītas un daļām piesaistītas apdrošināšanas saistības
    et: Indeksiga seotud ja investeerimisriskiga kindlustuse kohustused
  - wording: w0s0ms8d
    at: S.28.01.01.04 R0240
    en: Other life and health (re)insurance obligations
    de: Sonstige Lebens- und Kranken(rück)versicherungsverpflichtungen
    it: Altre obbligazioni di (ri)assicurazione vita e malattia
    lv: Citas dzīvības un veselības (pār)apdrošināšanas saistības
    et: Muud elu(edasi)kindlustuse ja tervise(edasi)kindlustuse kohustused
  - wording: w0fvommx
    at: S.28.01.01.05
    en: Overall MCR calculation
    de: Berechnung der Gesamt-MCR
    it: Calcolo complessivo dell'MCR
    lv: Vispārējais MCR aprēķins
    et: Üldise MCRi arvutus
  - wording: w1v239ii
    at: S.28.01.01.05 R0300
    en: Linear MCR
    de: Lineare MCR
    it: MCR lineare
    lv: Lineārā MCR
    et: Lineaarne MCR
  - wording: w0q0pkkn
    at: S.28.01.01.05 R0320
    en: MCR cap
    de: Obergrenze der MCR
    it: MCR massimo
    lv: MCR maksimālā vērtība
    et: MCRi ülempiir
  - wording: w0wz4to9
    at: S.28.01.01.05 R0330
    en: MCR floor
    de: Untergrenze der MCR
    it: MCR minimo
    lv: MCR minimālā vērtība
    et: MCRi alampiir
  - wording: w17yxtr4
    at: S.28.01.01.05 R0340
    en: Combined MCR
    de: Kombinierte MCR
    it: MCR combinato
    lv: Kombinētā MCR
    et: Kombineeritud MCR
  - wording: w0zg7ro4
    at: S.28.01.01.05 R0350
    en: Absolute floor of the MCR
    de: Absolute Untergrenze der MCR
    it: Minimo assoluto dell'MCR
    lv: MCR absolūtā minimālā vērtība
    et: MCRi absoluutne alampiir
