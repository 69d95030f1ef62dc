# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w1wg0o6x
    at: S.03.01.01
    en: Off-balance-sheet items – general
    de: Außerbilanzielle Posten – allgemein
    it: Elementi fuori bilancio – generale
    lv: Ārpusbilances posteņi – vispārīgi
    et: Bilansivälised kirjed – üldine
  - wording: w1onc6xu
    at: S.03.01.01.01
    en: Value of guarantee/collateral/contingent liabilities
    de: Wert der Garantie/Sicherheit/Eventualverbindlichkeiten
    it: Valore di garanzia/garanzia collaterale/passività potenziali
    lv: Garantijas/nodrošinājuma/iespējamo saistību vērtība
    et: Garantii / tagatise / tingimuslike kohustuste väärtus
  - wording: w0al5qlq
    at: S.03.01.01.01 C0010
    en: Maximum value
    de: Maximaler Wert
    it: Valore massimo
    lv: Maksimālā vērtība
    et: Maksimaalne väärtus
  - wording: w0lwyttz
    at: S.03.01.01.01 R0010
    en: Guarantees the undertaking gave, including letters of credit
    de: Vom Unternehmen gestellte Garantien, einschließlich Kreditbriefen
    it: Garanzie fornite dall'impresa, incluse le lettere di credito
    lv: Sabiedrības sniegtās garantijas, tostarp kredītvēstules
    et: Ettevõtja antud garantiid, sh akreditiivid
  - wording: w1h7rgrk
    at: S.03.01.01.01 R0020
    en: Of which given to other group undertakings (including letters of credit)
    de: Davon anderen Unternehmen derselben Gruppe gestellte Garantien, einschließlich Kreditbriefen
    it: Di cui garanzie, incluse le lettere di credito, fornite ad altre imprese dello stesso gruppo
    lv: No kā – garantijas, tostarp kredītvēstules, kas sniegtas citām tās pašas grupas sabiedrībām
    et: Sellest sama grupi teistele ettevõtjatele antud garantiid, sh akreditiivid
  - wording: w1qdjrjb
    at: S.03.01.01.01 R0030
    en: Guarantees the undertaking received, including letters of credit
    de: Vom Unternehmen erhaltene Garantien, einschließlich Kreditbriefen
    it: Garanzie ricevute dall'impresa, incluse le lettere di credito
    lv: Sabiedrības saņemtās garantijas, tostarp kredītvēstules
    et: Ettevõtja saadud garantiid, sh akreditiivid
  - wording: w1sdtksb
    at: S.03.01.01.01 R0040
    en: Of which received from other group undertakings (including letters of credit)
    de: Davon von anderen Unternehmen derselben Gruppe erhaltene Garantien, einschließlich Kreditbriefen
    it: Di cui garanzie, incluse le lettere di credito, ricevute da altre imprese dello stesso gruppo
    lv: No kā – garantijas, tostarp kredītvēstules, kas saņemtas no citām tās pašas grupas sabiedrībām
    et: Sellest sama grupi teistelt ettevõtjatelt saadud garantiid, sh akreditiivid
  - wording: w0xqyhnz
    at: S.03.01.01.01 above R0100
    en: Collateral held
    de: Gehaltene Sicherheiten
    it: Garanzie collaterali detenute
    lv: Turētais nodrošinājums
    et: Hoitavad tagatised
  - wording: w08wwooq
    at: S.03.01.01.01 R0100
    en: Collateral held against loans granted or bonds bought
    de: Gehaltene Sicherheiten für gewährte Darlehen oder erworbene Anleihen
    it: Garanzie collaterali detenute per prestiti concessi od obbligazioni acquistate
    lv: Nodrošinājums, ko tur izsniegtajiem aizdevumiem vai nopirktajām obligācijām
    et: Antud laenude või ostetud võlakirjade eest hoitavad tagatised
  - wording: w1u3l1as
    at: S.03.01.01.01 R0110
    en: Collateral held for derivatives
    de: Gehaltene Sicherheiten für Derivate
    it: Garanzie collaterali detenute per derivati
    lv: Nodrošinājums, ko tur atvasinātajiem instrumentiem
    et: Tuletisinstrumentide eest hoitavad tagatised
  - wording: w19fv84p
    at: S.03.01.01.01 R0120
    en: Reinsurers' assets pledged against ceded technical provisions
    de: Von Rückversicherern für zedierte versicherungstechnische Rückstellungen verpfändete Vermögenswerte
    it: Attività costituite in garanzia dai riassicuratori per riserve tecniche cedute
    lv: Pārapdrošinātāju ieķīlātie aktīvi cedēto tehnisko rezervju segšanai
    et: Edasikindlustajate panditud varad edasiantud kindlustustehniliste eraldiste katteks
  - wording: w04ojuu7
    at: S.03.01.01.01 R0130
    en: Other collateral held
    de: Sonstige gehaltene Sicherheiten
    it: Altre garanzie collaterali detenute
    lv: Cits turētais nodrošinājums
    et: Muud hoitavad tagatised
  - wording: w1ibv8w7
    at: S.03.01.01.01 R0200
    en: Total collateral held
    de: Gehaltene Sicherheiten insgesamt
    it: Totale delle garanzie collaterali detenute
    lv: Turētais nodrošinājums kopā
    et: Hoitavad tagatised kokku
  - wording: w1cpm8mf
    at: S.03.01.01.01 above R0210
    en: Collateral pledged
    de: Gestellte Sicherheiten
    it: Garanzie collaterali costituite
    lv: Ieķīlātais nodrošinājums
    et: Panditud tagatised
  - wording: w1mmiobm
    at: S.03.01.01.01 R0210
    en: Collateral pledged against loans taken or bonds issued
    de: Gestellte Sicherheiten für erhaltene Darlehen oder begebene Anleihen
    it: Garanzie collaterali costituite per prestiti ricevuti od obbligazioni emesse
    lv: Ieķīlātais nodrošinājums saņemtajiem aizdevumiem vai emitētajām obligācijām
    et: Saadud laenude või emiteeritud võlakirjade eest panditud tagatised
  - wording: w15izdlo
    at: S.03.01.01.01 R0220
    en: Collateral pledged for derivatives
    de: Gestellte Sicherheiten für Derivate
    it: Garanzie collaterali costituite per derivati
    lv: Ieķīlātais nodrošinājums atvasinātajiem instrumentiem
    et: Tuletisinstrumentide eest panditud tagatised
  - wording: w08ws5o4
    at: S.03.01.01.01 R0230
    en: Assets pledged to cedants against technical provisions (accepted reinsurance)
    de: An Zedenten für versicherungstechnische Rückstellungen verpfändete Vermögenswerte (in Rückdeckung übernommenes Geschäft)
    it: Attività costituite in garanzia a favore di cedenti per riserve tecniche (riassicurazione accettata)
    lv: Cedentiem ieķīlātie aktīvi tehniskajām rezervēm (pieņemtā pārapdrošināšana)
    et: Edasikindlustusvõtjatele kindlustustehniliste eraldiste katteks panditud varad (vastuvõetud edasikindlustus)
  - wording: w1efa1qv
    at: S.03.01.01.01 R0240
    en: Other collateral pledged
    de: Sonstige gestellte Sicherheiten
    it: Altre garanzie collaterali costituite
    lv: Cits ieķīlātais nodrošinājums
    et: Muud panditud tagatised
  - wording: w1n74qan
    at: S.03.01.01.01 R0300
    en: Total collateral pledged
    de: Gestellte Sicherheiten insgesamt
    it: Totale delle garanzie collaterali costituite
    lv: Ieķīlātais nodrošinājums kopā
    et: Panditud tagatised kokku
  - wording: w0dhwned
    at: S.03.01.01.01 R0310
    en: Contingent liabilities off the Solvency II balance sheet
    de: Nicht in der Solvabilität-II-Bilanz erfasste Eventualverbindlichkeiten
    it: Passività potenziali non incluse nello stato patrimoniale solvibilità II
    lv: Iespējamās saistības, kas nav "Maksātspēja II" bilancē
    et: Solventsus II bilansis kajastamata tingimuslikud kohustused
  - wording: w1il2rou
    at: S.03.01.01.01 R0320
    en: Of which contingent liabilities within the group
    de: Davon Eventualverbindlichkeiten gegenüber Unternehmen derselben Gruppe
    it: Di cui passività potenziali verso entità dello stesso gruppo
    lv: No kā – iespējamās saistības pret tās pašas grupas sabiedrībām
    et: Sellest tingimuslikud kohustused sama grupi üksuste ees
  - wording: w0op4paq
    at: S.03.01.01.01 R0330
    en: Contingent liabilities on the Solvency II balance sheet
    de: In der Solvabilität-II-Bilanz erfasste Eventualverbindlichkeiten
    it: Passività potenziali incluse nello stato patrimoniale solvibilità II
    lv: Iespējamās saistības "Maksātspēja II" bilancē
    et: Solventsus II bilansis kajastatud tingimuslikud kohustused
  - wording: w04zda4z
    at: S.03.01.01.01 R0400
    en: Total contingent liabilities
    de: Eventualverbindlichkeiten insgesamt
    it: Totale delle passività potenziali
    lv: Iespējamās saistības kopā
    et: Tingimuslikud kohustused kokku
  - wording: w1tpm37s
    at: S.03.01.01.02
    en: Value of guaranteed assets and liabilities
    de: Wert der besicherten Vermögenswerte und Verbindlichkeiten
    it: Valore delle attività e passività garantite
    lv: Garantēto aktīvu un saistību vērtība
    et: Tagatud varade ja kohustuste väärtus
  - wording: w1209fyg
    at: S.03.01.01.02 C0030
    en: Value of assets secured by collateral held
    de: Wert der Vermögenswerte, für die Sicherheiten gehalten werden
    it: Valore delle attività per cui è detenuta la garanzia collaterale
    lv: Tādu aktīvu vērtība, kuriem tiek turēts nodrošinājums
    et: Hoitava tagatisega tagatud varade väärtus
  - wording: w12iidfi
    at: S.03.01.01.02 C0040
    en: Value of liabilities secured by collateral pledged
    de: Wert der Verbindlichkeiten, für die Sicherheiten gestellt werden
    it: Valore delle passività per cui è costituita la garanzia collaterale
    lv: Tādu saistību vērtība, kurām ir ieķīlāts nodrošinājums
    et: Panditud tagatisega tagatud kohustuste väärtus
  - wording: w11ghjv7
    at: S.03.01.01.03
    en: Information about the unlimited guarantees
    de: Angaben zu unbeschränkten Garantien
    it: Informazioni sulle garanzie illimitate
    lv: Informācija par neierobežotām garantijām
    et: Teave piiramatute garantiide kohta
  - wording: w1faus6b
    at: S.03.01.01.03 above R0510
    en: Unlimited guarantees
    de: Unbeschränkte Garantien
    it: Garanzie illimitate
    lv: Neierobežotas garantijas
    et: Piiramatud garantiid
  - wording: w0qtn3jm
    at: S.03.01.01.03 R0510
    en: Received
    de: Erhalten
    it: Ricevute
    lv: Saņemtās
    et: Saadud
  - wording: w19znko6
    at: S.03.01.01.03 R0520
    en: Provided
    de: Gestellt
    it: Fornite
    lv: Sniegtās
    et: Antud
  - wording: w0r7kq9y
    at: S.03.01.04.01 R0010
    en: Guarantees the group gave, including letters of credit
    de: Von der Gruppe gestellte Garantien, einschließlich Kreditbriefen
    it: Garanzie fornite dal gruppo, incluse le lettere di credito
    lv: Grupas sniegtās garantijas, tostarp kredītvēstules
    et: Grupi antud garantiid, sh akreditiivid
  - wording: w11ln3xi
    at: S.03.01.04.01 R0030
    en: Guarantees the group received, including letters of credit
    de: Von der Gruppe erhaltene Garantien, einschließlich Kreditbriefen
    it: Garanzie ricevute dal gruppo, incluse le lettere di credito
    lv: Grupas saņemtās garantijas, tostarp kredītvēstules
    et: Grupi saadud garantiid, sh akreditiivid
