# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w1jmtb00
    at: S.26.06.01
    en: SCR – operational risk
    de: Solvenzkapitalanforderung – Operationelles Risiko
    it: Requisito patrimoniale di solvibilità – rischio operativo
    lv: Maksātspējas kapitāla prasība – operacionālais risks
    et: Solventsuskapitalinõue – operatsioonirisk
  - wording: w1vgwqnq
    at: S.26.06.01.01 C0020
    en: Capital requirement
    de: Kapitalanforderung
    it: Requisito patrimoniale
    lv: Kapitāla prasība
    et: Kapitalinõue
  - wording: w0wnv3cm
    at: S.26.06.01.01 above R0100
    en: Operational risk – technical provisions
    de: Operationelles Risiko – Versicherungstechnische Rückstellungen
    it: Rischio operativo – riserve tecniche
    lv: Operacionālais risks – tehniskās rezerves
    et: Operatsioonirisk – kindlustustehnilised eraldised
  - wording: w18y9qnc
    at: S.26.06.01.01 R0100
    en: Gross technical provisions without risk margin – life, neither unit- nor index-linked
    de: Versicherungstechnische Bruttorückstellungen ohne Risikomarge – Leben, weder fonds- noch indexgebunden
    it: Riserve tecniche lorde escluso il margine di rischio – vita, esclusi i contratti collegati a quote o a un indice
    lv: Bruto tehniskās rezerves bez riska rezerves – dzīvības apdrošināšana, izņemot daļām vai indeksam piesaistīto
    et: Kindlustustehnilised brutoeraldised ilma riskimarginaalita – elukindlustus, v.a investeerimisriskiga või indeksiga seotud
  - wording: w1v6sdzl
    at: S.26.06.01.01 R0110
    en: Gross technical provisions without risk margin – life, unit-linked
    de: Versicherungstechnische Bruttorückstellungen ohne Risikomarge – Leben, fondsgebunden
    it: Riserve tecniche lorde escluso il margine di rischio – vita, contratti collegati a quote
    lv: Bruto tehniskās rezerves bez riska rezerves – daļām piesaistīta dzīvības apdrošināšana
    et: Kindlustustehnilised brutoeraldised ilma riskimarginaalita – investeerimisriskiga elukindlustus
  - wording: w1h7l6qb
    at: S.26.06.01.01 R0120
    en: Gross technical provisions without risk margin – non-life
    de: Versicherungstechnische Bruttorückstellungen ohne Risikomarge – Nichtlebensversicherung
    it: Riserve tecniche lorde escluso il margine di rischio – non vita
    lv: Bruto tehniskās rezerves bez riska rezerves – nedzīvības apdrošināšana
    et: Kindlustustehnilised brutoeraldised ilma riskimarginaalita – kahjukindlustus
  - wording: w18mmyox
    at: S.26.06.01.01 R0130
    en: Operational risk charge – from technical provisions
    de: Kapitalanforderung für das operationelle Risiko – auf Basis der versicherungstechnischen Rückstellungen
    it: Requisito patrimoniale per il rischio operativo – in base alle riserve tecniche
    lv: Kapitāla prasība operacionālajam riskam – pamatojoties uz tehniskajām rezervēm
    et: Operatsiooniriski kapitalinõue – kindlustustehniliste eraldiste põhjal
  - wording: w0nbhyki
    at: S.26.06.01.01 above R0200
    en: Operational risk – earned premiums
    de: Operationelles Risiko – Verdiente Prämien
    it: Rischio operativo – premi acquisiti
    lv: Operacionālais risks – nopelnītās prēmijas
    et: Operatsioonirisk – teenitud kindlustusmaksed
  - wording: w0aryjur
    at: S.26.06.01.01 R0200
    en: Gross earned premiums (last 12 months) – life, neither unit- nor index-linked
    de: Verdiente Bruttoprämien (letzte 12 Monate) – Leben, weder fonds- noch indexgebunden
    it: Premi lordi acquisiti (ultimi 12 mesi) – vita, esclusi i contratti collegati a quote o a un indice
    lv: Nopelnītās bruto prēmijas (iepriekšējie 12 mēneši) – dzīvības apdrošināšana, izņemot daļām vai indeksam piesaistīto
    et: Teenitud brutokindlustusmaksed (viimased 12 kuud) – elukindlustus, v.a investeerimisriskiga või indeksiga seotud
  - wording: w1aseqww
    at: S.26.06.01.01 R0210
    en: Gross earned premiums (last 12 months) – life, unit-linked
    de: Verdiente Bruttoprämien (letzte 12 Monate) – Leben, fondsgebunden
    it: Premi lordi acquisiti (ultimi 12 mesi) – vita, contratti collegati a quote
    lv: Nopelnītās bruto prēmijas (iepriekšējie 12 mēneši) – daļām piesaistīta dzīvības apdrošināšana
    et: Teenitud brutokindlustusmaksed (viimased 12 kuud) – investeerimisriskiga elukindlustus
  - wording: w1ksjrgm
    at: S.26.06.01.01 R0220
    en: Gross earned premiums (last 12 months) – non-life
    de: Verdiente Bruttoprämien (letzte 12 Monate) – Nichtlebensversicherung
    it: Premi lordi acquisiti (ultimi 12 mesi) – non vita
    lv: Nopelnītās bruto prēmijas (iepriekšējie 12 mēneši) – nedzīvības apdrošināšana
    et: Teenitud brutokindlustusmaksed (viimased 12 kuud) – kahjukindlustus
  - wording: w03q8uvv
    at: S.26.06.01.01 R0230
    en: Gross earned premiums (12 months before the last 12) – life, neither unit- nor index-linked
    de: Verdiente Bruttoprämien (12 Monate vor den letzten 12 Monaten) – Leben, weder fonds- noch indexgebunden
    it: Premi lordi acquisiti (12 mesi precedenti gli ultimi 12) – vita, esclusi i contratti collegati a quote o a un indice
    lv: Nopelnītās bruto prēmijas (12 mēneši pirms iepriekšējiem 12 mēnešiem) – dzīvības apdrošināšana, izņemot daļām vai indeksam piesaistīto
    et: Teenitud brutokindlustusmaksed (12 kuud enne viimast 12 kuud) – elukindlustus, v.a investeerimisriskiga või indeksiga seotud
  - wording: w1wx0xr0
    at: S.26.06.01.01 R0240
    en: Gross earned premiums (12 months before the last 12) – life, unit-linked
    de: Verdiente Bruttoprämien (12 Monate vor den letzten 12 Monaten) – Leben, fondsgebunden
    it: Premi lordi acquisiti (12 mesi precedenti gli ultimi 12) – vita, contratti collegati a quote
    lv: Nopelnītās bruto prēmijas (12 mēneši pirms iepriekšējiem 12 mēnešiem) – daļām piesaistīta dzīvības apdrošināšana
    et: Teenitud brutokindlustusmaksed (12 kuud enne viimast 12 kuud) – investeerimisriskiga elukindlustus
  - wording: w1evlsiq
    at: S.26.06.01.01 R0250
    en: Gross earned premiums (12 months before the last 12) – non-life
    de: Verdiente Bruttoprämien (12 Monate vor den letzten 12 Monaten) – Nichtlebensversicherung
    it: Premi lordi acquisiti (12 mesi precedenti gli ultimi 12) – non vita
    lv: Nopelnītās bruto prēmijas (12 mēneši pirms iepriekšējiem 12 mēnešiem) – nedzīvības apdrošināšana
    et: Teenitud brutokindlustusmaksed (12 kuud enne viimast 12 kuud) – kahjukindlustus
  - wording: w1inmgzb
    at: S.26.06.01.01 R0260
    en: Operational risk charge – from earned premiums
    de: Kapitalanforderung für das operationelle Risiko – auf Basis der verdienten Prämien
    it: Requisito patrimoniale per il rischio operativo – in base ai premi acquisiti
    lv: Kapitāla prasība operacionālajam riskam – pamatojoties uz nopelnītajām prēmijām
    et: Operatsiooniriski kapitalinõue – teenitud kindlustusmaksete põhjal
  - wording: w1dgs2hl
    at: S.26.06.01.01 above R0300
    en: Operational risk – calculation of the SCR
    de: Operationelles Risiko – Berechnung der SCR
    it: Rischio operativo – calcolo dell'SCR
    lv: Operacionālais risks – SCR aprēķins
    et: Operatsioonirisk – SCRi arvutamine
  - wording: w1xf3c91
    at: S.26.06.01.01 R0300
    en: Operational risk charge – before the cap
    de: Kapitalanforderung für das operationelle Risiko – vor Deckelung
    it: Requisito patrimoniale per il rischio operativo – prima del massimale
    lv: Kapitāla prasība operacionālajam riskam – pirms maksimālās vērtības piemērošanas
    et: Operatsiooniriski kapitalinõue – enne ülempiiri kohaldamist
  - wording: w04i8u5e
    at: S.26.06.01.01 R0310
    en: Percentage of the basic SCR
    de: Prozentsatz der Basissolvenzkapitalanforderung
    it: Percentuale dell'SCR di base
    lv: Pamata SCR procentuālā daļa
    et: Protsent põhisolventsuskapitalinõudest
  - wording: w0pfaduq
    at: S.26.06.01.01 R0320
    en: Operational risk charge – after the cap
    de: Kapitalanforderung für das operationelle Risiko – nach Deckelung
    it: Requisito patrimoniale per il rischio operativo – dopo il massimale
    lv: Kapitāla prasība operacionālajam riskam – pēc maksimālās vērtības piemērošanas
    et: Operatsiooniriski kapitalinõue – pärast ülempiiri kohaldamist
  - wording: w0001ub0
    at: S.26.06.01.01 R0330
    en: Expenses of unit-linked business (last 12 months)
    de: Angefallene Aufwendungen im fondsgebundenen Geschäft (letzte 12 Monate)
    it: Spese sostenute per l'attività collegata a quote (ultimi 12 mesi)
    lv: Daļām piesaistītas darījumdarbības izdevumi (iepriekšējie 12 mēneši)
    et: Investeerimisriskiga kindlustuse kantud kulud (viimased 12 kuud)
  - wording: w11y9xyk
    at: S.26.06.01.01 R0340
    en: Operational risk charge – total
    de: Kapitalanforderung für das operationelle Risiko – gesamt
    it: Requisito patrimoniale per il rischio operativo – totale
    lv: Kapitāla prasība operacionālajam riskam – kopā
    et: Operatsiooniriski kapitalinõue – kokku
  - wording: w189nyve
    at: S.26.06.01.02 R0010
    en: Simplification by volume – operational risk
    de: Volumenbasierte Vereinfachung – Operationelles Risiko
    it: Semplificazione basata sul volume – rischio operativo
    lv: Uz apjomu balstīts vienkāršojums – operacionālais risks
    et: Mahupõhine lihtsustus – operatsioonirisk
