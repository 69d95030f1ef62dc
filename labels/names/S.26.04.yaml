# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w0zcz00i
    at: S.26.04.01
    en: SCR – health underwriting risk
    de: Solvenzkapitalanforderung – Krankenversicherungstechnisches Risiko
    it: Requisito patrimoniale di solvibilità – rischio di sottoscrizione malattia
    lv: Maksātspējas kapitāla prasība – veselības apdrošināšanas parakstīšanas risks
    et: Solventsuskapitalinõue – tervisekindlustusrisk
  - wording: w132cfop
    at: S.26.04.01.01
    en: SLT health underwriting risk
    de: Versicherungstechnisches Risiko SLT-Kranken
    it: Rischio di sottoscrizione malattia SLT
    lv: SLT veselības apdrošināšanas parakstīšanas risks
    et: SLT tervisekindlustusrisk
  - wording: w1wb47xj
    at: S.26.04.01.01 R0100
    en: Health mortality risk
    de: Sterblichkeitsrisiko Kranken
    it: Rischio di mortalità malattia
    lv: Veselības apdrošināšanas mirstības risks
    et: Tervisekindlustuse suremusrisk
  - wording: w0mipazh
    at: S.26.04.01.01 R0200
    en: Health longevity risk
    de: Langlebigkeitsrisiko Kranken
    it: Rischio di longevità malattia
    lv: Veselības apdrošināšanas ilgdzīvošanas risks
    et: Tervisekindlustuse pikaealisuse risk
  - wording: w06wi5cf
    at: S.26.04.01.01 R0300
    en: Health disability-morbidity risk
    de: Invaliditäts-/Morbiditätsrisiko Kranken
    it: Rischio di invalidità-morbilità malattia
    lv: Veselības apdrošināšanas invaliditātes un saslimstības risks
    et: Tervisekindlustuse invaliidsus- ja haigestumusrisk
  - wording: w0046b7c
    at: S.26.04.01.01 R0310
    en: Medical expense
    de: Krankheitskosten
    it: Spese mediche
    lv: Medicīniskie izdevumi
    et: Ravikulud
  - wording: w0aot1o0
    at: S.26.04.01.01 R0320
    en: Increase in medical payments
    de: Anstieg der Zahlungen für Krankenbehandlungen
    it: Incremento dei pagamenti per spese mediche
    lv: Medicīnisko maksājumu palielinājums
    et: Ravimaksete suurenemine
  - wording: w1bht4j0
    at: S.26.04.01.01 R0330
    en: Decrease in medical payments
    de: Rückgang der Zahlungen für Krankenbehandlungen
    it: Riduzione dei pagamenti per spese mediche
    lv: Medicīnisko maksājumu samazinājums
    et: Ravimaksete vähenemine
  - wording: w05fl97h
    at: S.26.04.01.01 R0340
    en: Income protection
    de: Einkommensersatz
    it: Protezione del reddito
    lv: Ienākumu aizsardzība
    et: Sissetulekukaitse
  - wording: w05xah82
    at: S.26.04.01.01 R0400
    en: SLT health lapse risk
    de: Stornorisiko SLT-Kranken
    it: Rischio di estinzione anticipata malattia SLT
    lv: SLT veselības apdrošināšanas polises apturēšanas risks
    et: SLT tervisekindlustuse katkestamisrisk
  - wording: w0chhvcq
    at: S.26.04.01.01 R0500
    en: Health expense risk
    de: Kostenrisiko Kranken
    it: Rischio di spesa malattia
    lv: Veselības apdrošināšanas izdevumu risks
    et: Tervisekindlustuse kulurisk
  - wording: w1q74zfp
    at: S.26.04.01.01 R0600
    en: Health revision risk
    de: Revisionsrisiko Kranken
    it: Rischio di revisione malattia
    lv: Veselības apdrošināšanas pārskatīšanas risks
    et: Tervisekindlustuse revideerimisrisk
  - wording: w12ofc4z
    at: S.26.04.01.01 R0700
    en: Diversification within SLT health underwriting risk
    de: Diversifikation innerhalb des versicherungstechnischen Risikos SLT-Kranken
    it: Diversificazione all'interno del rischio di sottoscrizione malattia SLT
    lv: "Diversifikācija modulī: SLT veselības apdrošināšanas parakstīšanas risks"
    et: "Moodulisisene hajutamine: SLT tervisekindlustusrisk"
  - wording: w0wu3y5t
    at: S.26.04.01.01 R0800
    en: SLT health underwriting risk – total
    de: Versicherungstechnisches Risiko SLT-Kranken – gesamt
    it: Rischio di sottoscrizione malattia SLT – totale
    lv: SLT veselības apdrošināšanas parakstīšanas risks – kopā
    et: SLT tervisekindlustusrisk – kokku
  - wording: w1b4o3hl
    at: S.26.04.01.03
    en: NSLT health premium and reserve risk
    de: Prämien- und Rückstellungsrisiko NSLT-Kranken
    it: Rischio di tariffazione e di riservazione malattia NSLT
    lv: NSLT veselības apdrošināšanas prēmijas un rezerves risks
    et: NSLT tervisekindlustuse kindlustusmakse- ja reservirisk
  - wording: w1rztbi8
    at: S.26.04.01.03 above C0100
    en: Standard deviation for premium risk
    de: Standardabweichung für das Prämienrisiko
    it: Scostamento standard per il rischio di tariffazione
    lv: Standartnovirze prēmijas riskam
    et: Kindlustusmakseriski standardhälve
  - wording: w1ieino5
    at: S.26.04.01.03 C0100
    en: USP – standard deviation
    de: USP – Standardabweichung
    it: USP – scostamento standard
    lv: SĪP – standartnovirze
    et: USP – standardhälve
  - wording: w07u28ga
    at: S.26.04.01.03 C0110
    en: USP – standard deviation gross/net
    de: USP – Standardabweichung brutto/netto
    it: USP – scostamento standard lordo/netto
    lv: SĪP – standartnovirze bruto/neto
    et: USP – standardhälve bruto/neto
  - wording: w1675jlx
    at: S.26.04.01.03 C0120
    en: USP – non-proportional reinsurance adjustment factor
    de: USP – Korrekturfaktor für nichtproportionale Rückversicherung
    it: USP – fattore di aggiustamento della riassicurazione non proporzionale
    lv: SĪP – neproporcionālās pārapdrošināšanas korekcijas faktors
    et: USP – mitteproportsionaalse edasikindlustuse kohandustegur
  - wording: w0os5x2p
    at: S.26.04.01.03 above C0130
    en: Standard deviation for reserve risk
    de: Standardabweichung für das Rückstellungsrisiko
    it: Scostamento standard per il rischio di riservazione
    lv: Standartnovirze rezerves riskam
    et: Reserviriski standardhälve
  - wording: w1g88pwd
    at: S.26.04.01.03 above C0140
    en: Volume measure – premium and reserve risk
    de: Volumenmaß – Prämien- und Rückstellungsrisiko
    it: Misura di volume – rischio di tariffazione e di riservazione
    lv: Apjoma mērs – prēmijas un rezerves risks
    et: Mahunäitaja – kindlustusmakse- ja reservirisk
  - wording: w066beed
    at: S.26.04.01.03 C0140
    en: Vprem
    de: Vprem
    it: Vprem
    lv: Vprem
    et: Vprem
  - wording: w0pijfhp
    at: S.26.04.01.03 C0150
    en: Vres
    de: Vres
    it: Vres
    lv: Vres
    et: Vres
  - wording: w0wzgf7u
    at: S.26.04.01.03 C0160
    en: Geographical diversification
    de: Geografische Diversifizierung
    it: Diversificazione geografica
    lv: Ģeogrāfiskā diversifikācija
    et: Geograafiline hajutamine
  - wording: w0guk73y
    at: S.26.04.01.03 R1000
    en: Medical expenses insurance and proportional reinsurance
    de: Krankheitskostenversicherung und proportionale Rückversicherung
    it: Assicurazione e riassicurazione proporzionale per le spese mediche
    lv: Medicīnisko izdevumu apdrošināšana un proporcionālā pārapdrošināšana
    et: Ravikulukindlustus ja proportsionaalne edasikindlustus
  - wording: w0cvndwq
    at: S.26.04.01.03 R1010
    en: Income protection insurance and proportional reinsurance
    de: Einkommensersatzversicherung und proportionale Rückversicherung
    it: Assicurazione e riassicurazione proporzionale di protezione del reddito
    lv: Ienākumu aizsardzības apdrošināšana un proporcionālā pārapdrošināšana
    et: Sissetulekukaitse kindlustus ja proportsionaalne edasikindlustus
  - wording: w1at2egz
    at: S.26.04.01.03 R1020
    en: Workers' compensation insurance and proportional reinsurance
    de: Arbeitsunfallversicherung und proportionale Rückversicherung
    it: Assicurazione e riassicurazione proporzionale di risarcimento dei lavoratori
    lv: Darbinieku kompensāciju apdrošināšana un proporcionālā pārapdrošināšana
    et: Tööõnnetuskindlustus ja proportsionaalne edasikindlustus
  - wording: w10by8f9
    at: S.26.04.01.03 R1040
    en: Volume measure – total
    de: Volumenmaß – gesamt
    it: Misura di volume – totale
    lv: Apjoma mērs – kopā
    et: Mahunäitaja – kokku
  - wording: w0xdkk7m
    at: S.26.04.01.03 R1050
    en: Combined standard deviation
    de: Kombinierte Standardabweichung
    it: Scostamento standard combinato
    lv: Kombinētā standartnovirze
    et: Kombineeritud standardhälve
  - wording: w0kueftt
    at: S.26.04.01.04
    en: NSLT health premium and reserve risk – total
    de: Prämien- und Rückstellungsrisiko NSLT-Kranken – gesamt
    it: Rischio di tariffazione e di riservazione malattia NSLT – totale
    lv: NSLT veselības apdrošināšanas prēmijas un rezerves risks – kopā
    et: NSLT tervisekindlustuse kindlustusmakse- ja reservirisk – kokku
    unborrowed: [lv]
  - wording: w0oclc3a
    at: S.26.04.01.05
    en: NSLT health lapse risk
    de: Stornorisiko NSLT-Kranken
    it: Rischio di estinzione anticipata malattia NSLT
    lv: NSLT veselības apdrošināšanas polises apturēšanas risks
    et: NSLT tervisekindlustuse katkestamisrisk
  - wording: w1e4xo31
    at: S.26.04.01.06
    en: NSLT health underwriting risk – total
    de: Versicherungstechnisches Risiko NSLT-Kranken – gesamt
    it: Rischio di sottoscrizione malattia NSLT – totale
    lv: NSLT veselības apdrošināšanas parakstīšanas risks – kopā
    et: NSLT tervisekindlustusrisk – kokku
  - wording: w1in5gtz
    at: S.26.04.01.06 R1300
    en: Diversification within NSLT health underwriting risk
    de: Diversifikation innerhalb des versicherungstechnischen Risikos NSLT-Kranken
    it: Diversificazione all'interno del rischio di sottoscrizione malattia NSLT
    lv: "Diversifikācija modulī: NSLT veselības apdrošināšanas parakstīšanas risks"
    et: "Moodulisisene hajutamine: NSLT tervisekindlustusrisk"
  - wording: w1fkqrr4
    at: S.26.04.01.07
    en: Health catastrophe risk – basic information
    de: Katastrophenrisiko Kranken – Basisinformationen
    it: Rischio di catastrofe malattia – informazioni di base
    lv: Veselības apdrošināšanas katastrofas risks – pamatinformācija
    et: Tervisekindlustuse katastroofirisk – põhiteave
  - wording: w0i0ec8z
    at: S.26.04.01.07 R1500
    en: Mass accident risk
    de: Massenunfallrisiko
    it: Rischio di incidente di massa
    lv: Masveida nelaimes gadījumu risks
    et: Massiõnnetuse risk
  - wording: w1j9r0py
    at: S.26.04.01.07 R1510
    en: Accident concentration risk
    de: Unfallkonzentrationsrisiko
    it: Rischio di concentrazione di incidenti
    lv: Nelaimes gadījumu koncentrācijas risks
    et: Õnnetuste kontsentratsiooni risk
  - wording: w02wx0sp
    at: S.26.04.01.07 R1520
    en: Pandemic risk
    de: Pandemierisiko
    it: Rischio di pandemia
    lv: Pandēmijas risks
    et: Pandeemiarisk
  - wording: w03n23p2
    at: S.26.04.01.07 R1530
    en: Diversification within health catastrophe risk
    de: Diversifikation innerhalb des Katastrophenrisikos Kranken
    it: Diversificazione all'interno del rischio di catastrofe malattia
    lv: "Diversifikācija modulī: veselības apdrošināšanas katastrofas risks"
    et: "Moodulisisene hajutamine: tervisekindlustuse katastroofirisk"
  - wording: w1cxmfs0
    at: S.26.04.01.07 R1540
    en: Health catastrophe risk – total
    de: Katastrophenrisiko Kranken – gesamt
    it: Rischio di catastrofe malattia – totale
    lv: Veselības apdrošināšanas katastrofas risks – kopā
    et: Tervisekindlustuse katastroofirisk – kokku
  - wording: w187gd3a
    at: S.26.04.01.08
    en: Health underwriting risk – total
    de: Krankenversicherungstechnisches Risiko – gesamt
    it: Rischio di sottoscrizione malattia – totale
    lv: Veselības apdrošināšanas parakstīšanas risks – kopā
    et: Tervisekindlustusrisk – kokku
  - wording: w0c32bg8
    at: S.26.04.01.08 R1600
    en: Diversification within health underwriting risk
    de: Diversifikation innerhalb des Moduls Krankenversicherungstechnisches Risiko
    it: Diversificazione all'interno del rischio di sottoscrizione malattia
    lv: "Diversifikācija modulī: veselības apdrošināšanas parakstīšanas risks"
    et: "Moodulisisene hajutamine: tervisekindlustusrisk"
  - wording: w0f1szmb
    at: S.26.04.01.09 R0010
    en: Simplifications – health mortality risk
    de: Vereinfachungen – Sterblichkeitsrisiko Kranken
    it: Semplificazioni – rischio di mortalità malattia
    lv: Vienkāršojumi – veselības apdrošināšanas mirstības risks
    et: Lihtsustused – tervisekindlustuse suremusrisk
  - wording: w12467ax
    at: S.26.04.01.09 R0020
    en: Simplifications – health longevity risk
    de: Vereinfachungen – Langlebigkeitsrisiko Kranken
    it: Semplificazioni – rischio di longevità malattia
    lv: Vienkāršojumi – veselības apdrošināšanas ilgdzīvošanas risks
    et: Lihtsustused – tervisekindlustuse pikaealisuse risk
  - wording: w0qhfxkz
    at: S.26.04.01.09 R0030
    en: Simplifications for health disability-morbidity risk (medical expense)
    de: Vereinfachungen – Invaliditäts-/Morbiditätsrisiko Kranken (Krankheitskosten)
    it: Semplificazioni – rischio di invalidità-morbilità malattia (spese mediche)
    lv: Vienkāršojumi – veselības apdrošināšanas invaliditātes un saslimstības risks (medicīniskie izdevumi)
    et: Lihtsustused – tervisekindlustuse invaliidsus- ja haigestumusrisk (ravikulud)
  - wording: w16iq197
    at: S.26.04.01.09 R0040
    en: Simplifications for health disability-morbidity risk (income protection)
    de: Vereinfachungen – Invaliditäts-/Morbiditätsrisiko Kranken (Einkommensersatz)
    it: Semplificazioni – rischio di invalidità-morbilità malattia (protezione del reddito)
    lv: Vienkāršojumi – veselības apdrošināšanas invaliditātes un saslimstības risks (ienākumu aizsardzība)
    et: Lihtsustused – tervisekindlustuse invaliidsus- ja haigestumusrisk (sissetulekukaitse)
  - wording: w09nz6jw
    at: S.26.04.01.09 R0050
    en: Simplifications – SLT health lapse risk
    de: Vereinfachungen – Stornorisiko SLT-Kranken
    it: Semplificazioni – rischio di estinzione anticipata malattia SLT
    lv: Vienkāršojumi – SLT veselības apdrošināšanas polises apturēšanas risks
    et: Lihtsustused – SLT tervisekindlustuse katkestamisrisk
  - wording: w0p99jgo
    at: S.26.04.01.09 R0051
    en: Simplifications – NSLT health lapse risk
    de: Vereinfachungen – Stornorisiko NSLT-Kranken
    it: Semplificazioni – rischio di estinzione anticipata malattia NSLT
    lv: Vienkāršojumi – NSLT veselības apdrošināšanas polises apturēšanas risks
    et: Lihtsustused – NSLT tervisekindlustuse katkestamisrisk
  - wording: w1hl7aym
    at: S.26.04.01.09 R0060
    en: Simplifications – health expense risk
    de: Vereinfachungen – Kostenrisiko Kranken
    it: Semplificazioni – rischio di spesa malattia
    lv: Vienkāršojumi – veselības apdrošināšanas izdevumu risks
    et: Lihtsustused – tervisekindlustuse kulurisk
  - wording: w07rdhlf
    at: S.26.04.01.09 R0070
    en: Simplification by volume – health underwriting risk
    de: Volumenbasierte Vereinfachung – Krankenversicherungstechnisches Risiko
    it: Semplificazione basata sul volume – rischio di sottoscrizione malattia
    lv: Uz apjomu balstīts vienkāršojums – veselības apdrošināšanas parakstīšanas risks
    et: Mahupõhine lihtsustus – tervisekindlustusrisk
  - wording: w07388du
    at: S.26.04.01.09 R0071
    en: Simplification by volume – NSLT health underwriting risk
    de: Volumenbasierte Vereinfachung – Versicherungstechnisches Risiko NSLT-Kranken
    it: Semplificazione basata sul volume – rischio di sottoscrizione malattia NSLT
    lv: Uz apjomu balstīts vienkāršojums – NSLT veselības apdrošināšanas parakstīšanas risks
    et: Mahupõhine lihtsustus – NSLT tervisekindlustusrisk
  - wording: w1sura58
    at: S.26.04.01.09 R0072
    en: Simplification by volume – SLT health underwriting risk
    de: Volumenbasierte Vereinfachung – Versicherungstechnisches Risiko SLT-Kranken
    it: Semplificazione basata sul volume – rischio di sottoscrizione malattia SLT
    lv: Uz apjomu balstīts vienkāršojums – SLT veselības apdrošināšanas parakstīšanas risks
    et: Mahupõhine lihtsustus – SLT tervisekindlustusrisk
  - wording: w12m4qov
    at: S.26.04.01.09 R0073
    en: Simplification by volume – health catastrophe risk
    de: Volumenbasierte Vereinfachung – Katastrophenrisiko Kranken
    it: Semplificazione basata sul volume – rischio di catastrofe malattia
    lv: Uz apjomu balstīts vienkāršojums – veselības apdrošināšanas katastrofas risks
    et: Mahupõhine lihtsustus – tervisekindlustuse katastroofirisk
  - wording: w1kv82cu
    at: S.26.04.01.09 R0074
    en: Simplification by volume – NSLT health premium and reserve risk
    de: Volumenbasierte Vereinfachung – Prämien- und Rückstellungsrisiko NSLT-Kranken
    it: Semplificazione basata sul volume – rischio di tariffazione e di riservazione malattia NSLT
    lv: Uz apjomu balstīts vienkāršojums – NSLT veselības apdrošināšanas prēmijas un rezerves risks
    et: Mahupõhine lihtsustus – NSLT tervisekindlustuse kindlustusmakse- ja reservirisk
  - wording: w0f2o8kp
    at: S.26.04.01.09 R0075
    en: Simplification by volume – NSLT health lapse risk
    de: Volumenbasierte Vereinfachung – Stornorisiko NSLT-Kranken
    it: Semplificazione basata sul volume – rischio di estinzione anticipata malattia NSLT
    lv: Uz apjomu balstīts vienkāršojums – NSLT veselības apdrošināšanas polises apturēšanas risks
    et: Mahupõhine lihtsustus – NSLT tervisekindlustuse katkestamisrisk
  - wording: w1ccu62r
    at: S.26.04.01.09 R0076
    en: Simplification by volume – SLT health mortality risk
    de: Volumenbasierte Vereinfachung – Sterblichkeitsrisiko SLT-Kranken
    it: Semplificazione basata sul volume – rischio di mortalità malattia SLT
    lv: Uz apjomu balstīts vienkāršojums – SLT veselības apdrošināšanas mirstības risks
    et: Mahupõhine lihtsustus – SLT tervisekindlustuse suremusrisk
  - wording: w1xk9zd5
    at: S.26.04.01.09 R0077
    en: Simplification by volume – SLT health longevity risk
    de: Volumenbasierte Vereinfachung – Langlebigkeitsrisiko SLT-Kranken
    it: Semplificazione basata sul volume – rischio di longevità malattia SLT
    lv: Uz apjomu balstīts vienkāršojums – SLT veselības apdrošināšanas ilgdzīvošanas risks
    et: Mahupõhine lihtsustus – SLT tervisekindlustuse pikaealisuse risk
  - wording: w1nqlk8b
    at: S.26.04.01.09 R0078
    en: Simplification by volume – SLT health disability-morbidity risk
    de: Volumenbasierte Vereinfachung – Invaliditäts-/Morbiditätsrisiko SLT-Kranken
    it: Semplificazione basata sul volume – rischio di invalidità-morbilità malattia SLT
    lv: Uz apjomu balstīts vienkāršojums – SLT veselības apdrošināšanas invaliditātes un saslimstības risks
    et: Mahupõhine lihtsustus – SLT tervisekindlustuse invaliidsus- ja haigestumusrisk
  - wording: w0hbefri
    at: S.26.04.01.09 R0079
    en: Simplification by volume – SLT health expense risk
    de: Volumenbasierte Vereinfachung – Kostenrisiko SLT-Kranken
    it: Semplificazione basata sul volume – rischio di spesa malattia SLT
    lv: Uz apjomu balstīts vienkāršojums – SLT veselības apdrošināšanas izdevumu risks
    et: Mahupõhine lihtsustus – SLT tervisekindlustuse kulurisk
  - wording: w1s7hh29
    at: S.26.04.01.09 R0080
    en: Simplification by volume – SLT health revision risk
    de: Volumenbasierte Vereinfachung – Revisionsrisiko SLT-Kranken
    it: Semplificazione basata sul volume – rischio di revisione malattia SLT
    lv: Uz apjomu balstīts vienkāršojums – SLT veselības apdrošināšanas pārskatīšanas risks
    et: Mahupõhine lihtsustus – SLT tervisekindlustuse revideerimisrisk
  - wording: w0cmt9nn
    at: S.26.04.01.09 R0081
    en: Simplification by volume – SLT health lapse risk
    de: Volumenbasierte Vereinfachung – Stornorisiko SLT-Kranken
    it: Semplificazione basata sul volume – rischio di estinzione anticipata malattia SLT
    lv: Uz apjomu balstīts vienkāršojums – SLT veselības apdrošināšanas polises apturēšanas risks
    et: Mahupõhine lihtsustus – SLT tervisekindlustuse katkestamisrisk
  - wording: w0tsyeet
    at: SR.26.04.01.09 R0072
    en: Simplification by volume – SLT health underwriting risk
    de: Volumenbasierte Vereinfachung – Versicherungstechnisches Risiko SLT-Kranken
    it: Semplificazione basata sul volume – rischio di sottoscrizione malattia SLT
    lv: Uz apjomu balstīts vienkāršojums – SLT veselības apdrošināšanas parakstīšanas risks
    et: Mahupõhine lihtsustus – SLT tervisekindlustusrisk
  - wording: w1tdirna
    at: SR.26.04.01.09 R0073
    en: Simplification by volume – health catastrophe risk
    de: Volumenbasierte Vereinfachung – Katastrophenrisiko Kranken
    it: Semplificazione basata sul volume – rischio di catastrofe malattia
    lv: Uz apjomu balstīts vienkāršojums – veselības apdrošināšanas katastrofas risks
    et: Mahupõhine lihtsustus – tervisekindlustuse katastroofirisk
  - wording: w1bm8ic7
    at: SR.26.04.01.09 R0074
    en: Simplification by volume – NSLT health premium and reserve risk
    de: Volumenbasierte Vereinfachung – Prämien- und Rückstellungsrisiko NSLT-Kranken
    it: Semplificazione basata sul volume – rischio di tariffazione e di riservazione malattia NSLT
    lv: Uz apjomu balstīts vienkāršojums – NSLT veselības apdrošināšanas prēmijas un rezerves risks
    et: Mahupõhine lihtsustus – NSLT tervisekindlustuse kindlustusmakse- ja reservirisk
  - wording: w0mlu800
    at: SR.26.04.01.09 R0075
    en: Simplification by volume – NSLT health lapse risk
    de: Volumenbasierte Vereinfachung – Stornorisiko NSLT-Kranken
    it: Semplificazione basata sul volume – rischio di estinzione anticipata malattia NSLT
    lv: Uz apjomu balstīts vienkāršojums – NSLT veselības apdrošināšanas polises apturēšanas risks
    et: Mahupõhine lihtsustus – NSLT tervisekindlustuse katkestamisrisk
  - wording: w0lmy51k
    at: SR.26.04.01.09 R0076
    en: Simplification by volume – SLT health mortality risk
    de: Volumenbasierte Vereinfachung – Sterblichkeitsrisiko SLT-Kranken
    it: Semplificazione basata sul volume – rischio di mortalità malattia SLT
    lv: Uz apjomu balstīts vienkāršojums – SLT veselības apdrošināšanas mirstības risks
    et: Mahupõhine lihtsustus – SLT tervisekindlustuse suremusrisk
  - wording: w064x2ca
    at: SR.26.04.01.09 R0077
    en: Simplification by volume – SLT health longevity risk
    de: Volumenbasierte Vereinfachung – Langlebigkeitsrisiko SLT-Kranken
    it: Semplificazione basata sul volume – rischio di longevità malattia SLT
    lv: Uz apjomu balstīts vienkāršojums – SLT veselības apdrošināšanas ilgdzīvošanas risks
    et: Mahupõhine lihtsustus – SLT tervisekindlustuse pikaealisuse risk
  - wording: w0rlxevs
    at: SR.26.04.01.09 R0078
    en: Simplification by volume – SLT health disability-morbidity risk
    de: Volumenbasierte Vereinfachung – Invaliditäts-/Morbiditätsrisiko SLT-Kranken
    it: Semplificazione basata sul volume – rischio di invalidità-morbilità malattia SLT
    lv: Uz apjomu balstīts vienkāršojums – SLT veselības apdrošināšanas invaliditātes un saslimstības risks
    et: Mahupõhine lihtsustus – SLT tervisekindlustuse invaliidsus- ja haigestumusrisk
  - wording: w1l4858l
    at: SR.26.04.01.09 R0079
    en: Simplification by volume – SLT health expense risk
    de: Volumenbasierte Vereinfachung – Kostenrisiko SLT-Kranken
    it: Semplificazione basata sul volume – rischio di spesa malattia SLT
    lv: Uz apjomu balstīts vienkāršojums – SLT veselības apdrošināšanas izdevumu risks
    et: Mahupõhine lihtsustus – SLT tervisekindlustuse kulurisk
  - wording: w06o3f2g
    at: SR.26.04.01.09 R0080
    en: Simplification by volume – SLT health revision risk
    de: Volumenbasierte Vereinfachung – Revisionsrisiko SLT-Kranken
    it: Semplificazione basata sul volume – rischio di revisione malattia SLT
    lv: Uz apjomu balstīts vienkāršojums – SLT veselības apdrošināšanas pārskatīšanas risks
    et: Mahupõhine lihtsustus – SLT tervisekindlustuse revideerimisrisk
  - wording: w03mq7pw
    at: SR.26.04.01.09 R0081
    en: Simplification by volume – SLT health lapse risk
    de: Volumenbasierte Vereinfachung – Stornorisiko SLT-Kranken
    it: Semplificazione basata sul volume – rischio di estinzione anticipata malattia SLT
    lv: Uz apjomu balstīts vienkāršojums – SLT veselības apdrošināšanas polises apturēšanas risks
    et: Mahupõhine lihtsustus – SLT tervisekindlustuse katkestamisrisk
