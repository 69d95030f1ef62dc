# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w0htrtzx
    at: S.22.05.01
    en: Technical provisions transitional – overall calculation
    de: Gesamtberechnung der Übergangsmaßnahme bei versicherungstechnischen Rückstellungen
    it: Calcolo complessivo della misura transitoria sulle riserve tecniche
    lv: Tehnisko rezervju pārejas pasākuma vispārējs aprēķins
    et: Kindlustustehniliste eraldiste üleminekumeetme üldarvutus
  - wording: w04ibhfo
    at: S.22.05.01.01 R0010
    en: Solvency II technical provisions on day 1
    de: Versicherungstechnische Rückstellungen nach Solvabilität II am Tag 1
    it: Riserve tecniche di solvibilità II al giorno 1
    lv: "1. dienas \"Maksātspēja II\" tehniskās rezerves"
    et: Solventsus II kindlustustehnilised eraldised 1. päeval
  - wording: w0bm42yj
    at: S.22.05.01.01 above R0020
    en: Technical provisions under the transitional
    de: Der Übergangsmaßnahme unterliegende versicherungstechnische Rückstellungen
    it: Riserve tecniche soggette alla misura transitoria
    lv: Tehniskās rezerves, kurām piemēro pārejas pasākumu
    et: Kindlustustehnilised eraldised, millele kohaldatakse üleminekumeedet
  - wording: w0219yh3
    at: S.22.05.01.01 R0020
    en: Technical provisions calculated as a whole
    de: Versicherungstechnische Rückstellungen als Ganzes berechnet
    it: Riserve tecniche calcolate come un elemento unico
    lv: Tehniskās rezerves, kas aprēķinātas kā kopums
    et: Tervikuna arvutatud kindlustustehnilised eraldised
  - wording: w04yfg6c
    at: S.22.05.01.01 R0050
    en: Solvency I technical provisions
    de: Versicherungstechnische Rückstellungen nach Solvabilität I
    it: Riserve tecniche di solvibilità I
    lv: "\"Maksātspēja I\" tehniskās rezerves"
    et: Solventsus I kindlustustehnilised eraldised
  - wording: w0mipe51
    at: S.22.05.01.01 R0060
    en: Portion of the difference adjusted
    de: Angepasster Anteil der Differenz
    it: Quota della differenza aggiustata
    lv: Koriģētā starpības daļa
    et: Kohandatud osa vahest
  - wording: w0ktvrl4
    at: S.22.05.01.01 R0070
    en: Technical provisions adjustment after any Article 308d(4) limit
    de: Anpassung der versicherungstechnischen Rückstellungen nach etwaiger Begrenzung gemäß Artikel 308d Absatz 4
    it: Aggiustamento delle riserve tecniche dopo l'eventuale limite dell'articolo 308 quinquies, paragrafo 4
    lv: Tehnisko rezervju korekcija pēc 308.d panta 4. punkta ierobežojuma, ja tāds ir
    et: Kindlustustehniliste eraldiste kohandus pärast artikli 308d lõike 4 võimalikku piirangut
  - wording: w00pg5s3
    at: S.22.05.01.01 R0080
    en: Technical provisions after the transitional
    de: Versicherungstechnische Rückstellungen nach der Übergangsmaßnahme
    it: Riserve tecniche dopo la misura transitoria
    lv: Tehniskās rezerves pēc pārejas pasākuma
    et: Kindlustustehnilised eraldised pärast üleminekumeedet
