# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w0ja3d8i
    at: S.26.03.01
    en: SCR – life underwriting risk
    de: Solvenzkapitalanforderung – Lebensversicherungstechnisches Risiko
    it: Requisito patrimoniale di solvibilità – rischio di sottoscrizione vita
    lv: Maksātspējas kapitāla prasība – dzīvības apdrošināšanas parakstīšanas risks
    et: Solventsuskapitalinõue – elukindlustusrisk
  - wording: w0gsntmt
    at: S.26.03.01.01 R0100
    en: Mortality risk
    de: Sterblichkeitsrisiko
    it: Rischio di mortalità
    lv: Mirstības risks
    et: Suremusrisk
  - wording: w049ttcb
    at: S.26.03.01.01 R0200
    en: Longevity risk
    de: Langlebigkeitsrisiko
    it: Rischio di longevità
    lv: Ilgdzīvošanas risks
    et: Pikaealisuse risk
  - wording: w0hbi1f5
    at: S.26.03.01.01 R0300
    en: Disability-morbidity risk
    de: Invaliditäts-/Morbiditätsrisiko
    it: Rischio di invalidità-morbilità
    lv: Invaliditātes un saslimstības risks
    et: Invaliidsus- ja haigestumusrisk
  - wording: w1lph2w1
    at: S.26.03.01.01 above R0410
    en: Lapse risk
    de: Stornorisiko
    it: Rischio di estinzione anticipata
    lv: Polises apturēšanas risks
    et: Katkestamisrisk
  - wording: w0sujnqs
    at: S.26.03.01.01 R0410
    en: Risk of rising lapse rates
    de: Risiko eines Anstiegs der Stornoquoten
    it: Rischio di incremento dei tassi di estinzione anticipata
    lv: Apturēšanas rādītāju palielināšanās risks
    et: Katkestamismäärade tõusu risk
  - wording: w1k95nxg
    at: S.26.03.01.01 R0420
    en: Risk of falling lapse rates
    de: Risiko eines Rückgangs der Stornoquoten
    it: Rischio di riduzione dei tassi di estinzione anticipata
    lv: Apturēšanas rādītāju samazināšanās risks
    et: Katkestamismäärade languse risk
  - wording: w1x7yfxh
    at: S.26.03.01.01 R0430
    en: Mass lapse risk
    de: Massenstornorisiko
    it: Rischio di estinzione anticipata di massa
    lv: Masveida apturēšanas risks
    et: Massilise katkestamise risk
  - wording: w14ja496
    at: S.26.03.01.01 R0500
    en: Life expense risk
    de: Kostenrisiko Leben
    it: Rischio di spesa vita
    lv: Dzīvības apdrošināšanas izdevumu risks
    et: Elukindlustuse kulurisk
  - wording: w14c2p6j
    at: S.26.03.01.01 R0600
    en: Revision risk
    de: Revisionsrisiko
    it: Rischio di revisione
    lv: Pārskatīšanas risks
    et: Revideerimisrisk
  - wording: w1l15imw
    at: S.26.03.01.01 R0700
    en: Life catastrophe risk
    de: Katastrophenrisiko Leben
    it: Rischio di catastrofe vita
    lv: Dzīvības apdrošināšanas katastrofas risks
    et: Elukindlustuse katastroofirisk
  - wording: w074a8pg
    at: S.26.03.01.01 R0800
    en: Diversification within life underwriting risk
    de: Diversifikation innerhalb des Moduls Lebensversicherungstechnisches Risiko
    it: Diversificazione all'interno del rischio di sottoscrizione vita
    lv: "Diversifikācija modulī: dzīvības apdrošināšanas parakstīšanas risks"
    et: "Moodulisisene hajutamine: elukindlustusrisk"
  - wording: w1x5dd52
    at: S.26.03.01.01 R0900
    en: Life underwriting risk – total
    de: Lebensversicherungstechnisches Risiko – gesamt
    it: Rischio di sottoscrizione vita – totale
    lv: Dzīvības apdrošināšanas parakstīšanas risks – kopā
    et: Elukindlustusrisk – kokku
  - wording: w0gq650m
    at: S.26.03.01.02
    en: Further details on revision risk
    de: Weitere Angaben zum Revisionsrisiko
    it: Ulteriori dettagli sul rischio di revisione
    lv: Sīkāka informācija par pārskatīšanas risku
    et: Lisateave revideerimisriski kohta
  - wording: w1n6976u
    at: S.26.03.01.02 R1000
    en: Factor applied for the revision shock
    de: Für den Revisionsschock angewandter Faktor
    it: Fattore applicato per lo shock di revisione
    lv: Pārskatīšanas satricinājumam piemērotais koeficients
    et: Revideerimisšoki puhul kohaldatud tegur
  - wording: w0e5w0h5
    at: S.26.03.01.03 R0010
    en: Simplifications – mortality risk
    de: Vereinfachungen – Sterblichkeitsrisiko
    it: Semplificazioni – rischio di mortalità
    lv: Vienkāršojumi – mirstības risks
    et: Lihtsustused – suremusrisk
  - wording: w135ozrj
    at: S.26.03.01.03 R0020
    en: Simplifications – longevity risk
    de: Vereinfachungen – Langlebigkeitsrisiko
    it: Semplificazioni – rischio di longevità
    lv: Vienkāršojumi – ilgdzīvošanas risks
    et: Lihtsustused – pikaealisuse risk
  - wording: w0v6e9ad
    at: S.26.03.01.03 R0030
    en: Simplifications – disability-morbidity risk
    de: Vereinfachungen – Invaliditäts-/Morbiditätsrisiko
    it: Semplificazioni – rischio di invalidità-morbilità
    lv: Vienkāršojumi – invaliditātes un saslimstības risks
    et: Lihtsustused – invaliidsus- ja haigestumusrisk
  - wording: w1x7j965
    at: S.26.03.01.03 R0040
    en: Simplifications – lapse risk
    de: Vereinfachungen – Stornorisiko
    it: Semplificazioni – rischio di estinzione anticipata
    lv: Vienkāršojumi – polises apturēšanas risks
    et: Lihtsustused – katkestamisrisk
  - wording: w1ujuqta
    at: S.26.03.01.03 R0050
    en: Simplifications – life expense risk
    de: Vereinfachungen – Kostenrisiko Leben
    it: Semplificazioni – rischio di spesa vita
    lv: Vienkāršojumi – dzīvības apdrošināšanas izdevumu risks
    et: Lihtsustused – elukindlustuse kulurisk
  - wording: w1b8bna4
    at: S.26.03.01.03 R0060
    en: Simplifications – life catastrophe risk
    de: Vereinfachungen – Katastrophenrisiko Leben
    it: Semplificazioni – rischio di catastrofe vita
    lv: Vienkāršojumi – dzīvības apdrošināšanas katastrofas risks
    et: Lihtsustused – elukindlustuse katastroofirisk
  - wording: w1vbn5y4
    at: S.26.03.01.03 R0070
    en: Simplification by volume – life underwriting risk
    de: Volumenbasierte Vereinfachung – Lebensversicherungstechnisches Risiko
    it: Semplificazione basata sul volume – rischio di sottoscrizione vita
    lv: Uz apjomu balstīts vienkāršojums – dzīvības apdrošināšanas parakstīšanas risks
    et: Mahupõhine lihtsustus – elukindlustusrisk
  - wording: w0xbkph5
    at: S.26.03.01.03 R0071
    en: Simplification by volume – life mortality risk
    de: Volumenbasierte Vereinfachung – Sterblichkeitsrisiko Leben
    it: Semplificazione basata sul volume – rischio di mortalità vita
    lv: Uz apjomu balstīts vienkāršojums – dzīvības apdrošināšanas mirstības risks
    et: Mahupõhine lihtsustus – elukindlustuse suremusrisk
  - wording: w1kmpbb3
    at: S.26.03.01.03 R0072
    en: Simplification by volume – life longevity risk
    de: Volumenbasierte Vereinfachung – Langlebigkeitsrisiko Leben
    it: Semplificazione basata sul volume – rischio di longevità vita
    lv: Uz apjomu balstīts vienkāršojums – dzīvības apdrošināšanas ilgdzīvošanas risks
    et: Mahupõhine lihtsustus – elukindlustuse pikaealisuse risk
  - wording: w045b2hh
    at: S.26.03.01.03 R0073
    en: Simplification by volume – life disability-morbidity risk
    de: Volumenbasierte Vereinfachung – Invaliditäts-/Morbiditätsrisiko Leben
    it: Semplificazione basata sul volume – rischio di invalidità-morbilità vita
    lv: Uz apjomu balstīts vienkāršojums – dzīvības apdrošināšanas invaliditātes un saslimstības risks
    et: Mahupõhine lihtsustus – elukindlustuse invaliidsus- ja haigestumusrisk
  - wording: w1rxdqhw
    at: S.26.03.01.03 R0074
    en: Simplification by volume – life expense risk
    de: Volumenbasierte Vereinfachung – Kostenrisiko Leben
    it: Semplificazione basata sul volume – rischio di spesa vita
    lv: Uz apjomu balstīts vienkāršojums – dzīvības apdrošināšanas izdevumu risks
    et: Mahupõhine lihtsustus – elukindlustuse kulurisk
  - wording: w0jkp4lr
    at: S.26.03.01.03 R0075
    en: Simplification by volume – life revision risk
    de: Volumenbasierte Vereinfachung – Revisionsrisiko Leben
    it: Semplificazione basata sul volume – rischio di revisione vita
    lv: Uz apjomu balstīts vienkāršojums – dzīvības apdrošināšanas pārskatīšanas risks
    et: Mahupõhine lihtsustus – elukindlustuse revideerimisrisk
  - wording: w020nzzx
    at: S.26.03.01.03 R0076
    en: Simplification by volume – life lapse risk
    de: Volumenbasierte Vereinfachung – Stornorisiko Leben
    it: Semplificazione basata sul volume – rischio di estinzione anticipata vita
    lv: Uz apjomu balstīts vienkāršojums – dzīvības apdrošināšanas polises apturēšanas risks
    et: Mahupõhine lihtsustus – elukindlustuse katkestamisrisk
  - wording: w0c6z4u2
    at: S.26.03.01.03 R0077
    en: Simplification by volume – life catastrophe risk
    de: Volumenbasierte Vereinfachung – Katastrophenrisiko Leben
    it: Semplificazione basata sul volume – rischio di catastrofe vita
    lv: Uz apjomu balstīts vienkāršojums – dzīvības apdrošināšanas katastrofas risks
    et: Mahupõhine lihtsustus – elukindlustuse katastroofirisk
