# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w0bon98q
    at: S.07.01.01
    en: Structured products
    de: Strukturierte Produkte
    it: Prodotti strutturati
    lv: Strukturētie produkti
    et: Struktureeritud tooted
  - wording: w14rxeg8
    at: S.07.01.01.01 C0060
    en: Collateral type
    de: Art der Sicherheit
    it: Tipo di garanzia collaterale
    lv: Nodrošinājuma veids
    et: Tagatise liik
  - wording: w166l5yi
    at: S.07.01.01.01 C0070
    en: Type of structured product
    de: Art des strukturierten Produkts
    it: Tipo di prodotto strutturato
    lv: Strukturētā produkta veids
    et: Struktureeritud toote liik
  - wording: w10zciik
    at: S.07.01.01.01 C0080
    en: Capital protection
    de: Kapitalschutz
    it: Protezione del capitale
    lv: Kapitāla aizsardzība
    et: Kapitalikaitse
  - wording: w0dzuvjs
    at: S.07.01.01.01 C0090
    en: Underlying security/index/portfolio
    de: Basiswert (Wertpapier/Index/Portfolio)
    it: Titolo/indice/portafoglio sottostante
    lv: Bāzes vērtspapīrs/indekss/portfelis
    et: Aluseks olev väärtpaber/indeks/portfell
  - wording: w0xlgqch
    at: S.07.01.01.01 C0100
    en: Callable or puttable
    de: Mit Call- oder Put-Option
    it: Con opzione call o put
    lv: Pērkams vai pārdodams
    et: Tagasiostu- või tagasimüügiõigusega
  - wording: w1jlmmte
    at: S.07.01.01.01 C0110
    en: Synthetic structured product
    de: Synthetisches strukturiertes Produkt
    it: Prodotto strutturato sintetico
    lv: Sintētiskais strukturētais produkts
    et: Sünteetiline struktureeritud toode
  - wording: w0hu3dx2
    at: S.07.01.01.01 C0120
    en: Prepayment structured product
    de: Strukturiertes Produkt mit vorzeitiger Rückzahlung
    it: Prodotto strutturato con rimborso anticipato
    lv: Strukturētais produkts ar pirmstermiņa atmaksu
    et: Ennetähtaegse tagasimaksega struktureeritud toode
  - wording: w1nxitqp
    at: S.07.01.01.01 C0130
    en: Collateral value
    de: Wert der Sicherheit
    it: Valore della garanzia collaterale
    lv: Nodrošinājuma vērtība
    et: Tagatise väärtus
  - wording: w0xtajk0
    at: S.07.01.01.01 C0140
    en: Collateral portfolio
    de: Sicherheitenportfolio
    it: Portafoglio di garanzie collaterali
    lv: Nodrošinājuma portfelis
    et: Tagatisportfell
  - wording: w16wp408
    at: S.07.01.01.01 C0150
    en: Fixed annual return
    de: Feste Jahresrendite
    it: Rendimento annuo fisso
    lv: Nemainīgais gada ieņēmums
    et: Fikseeritud aastatootlus
  - wording: w0y3416s
    at: S.07.01.01.01 C0160
    en: Variable annual return
    de: Variable Jahresrendite
    it: Rendimento annuo variabile
    lv: Mainīgais gada ieņēmums
    et: Muutuv aastatootlus
  - wording: w06kymdc
    at: S.07.01.01.01 C0170
    en: Loss given default
    de: Verlust bei Ausfall
    it: Perdita per inadempimento
    lv: Saistību nepildīšanas zaudējumi
    et: Makseviivitusest tingitud kahju
  - wording: w1f4uari
    at: S.07.01.01.01 C0180
    en: Attachment point
    de: Attachment Point
    it: Punto di attacco
    lv: Piesaistes punkts
    et: Kahju kandmise alguspunkt
  - wording: w0s4kpg4
    at: S.07.01.01.01 C0190
    en: Detachment point
    de: Detachment Point
    it: Punto di distacco
    lv: Atsaistes punkts
    et: Kahju kandmise lõpp-punkt
