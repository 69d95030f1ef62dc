# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w07ceyh0
    at: S.35.01.04
    en: Contribution to group technical provisions
    de: Beitrag zu den versicherungstechnischen Rückstellungen der Gruppe
    it: Contributo alle riserve tecniche di gruppo
    lv: Ieguldījums grupas tehniskajās rezervēs
    et: Panus grupi kindlustustehnilistesse eraldistesse
  - wording: w0o3vwch
    at: S.35.01.04.01 C0040
    en: Group solvency method used
    de: Verwendete Methode zur Berechnung der Gruppensolvabilität
    it: Metodo utilizzato per il calcolo della solvibilità di gruppo
    lv: Izmantotā grupas maksātspējas aprēķina metode
    et: Grupi solventsuse arvutamise meetod
  - wording: w0l3pygg
    at: S.35.01.04.01 above C0050
    en: Technical provisions, total
    de: Versicherungstechnische Rückstellungen insgesamt
    it: Totale delle riserve tecniche
    lv: Tehniskās rezerves kopā
    et: Kindlustustehnilised eraldised kokku
  - wording: w17pnl5j
    at: S.35.01.04.01 C0050
    en: Technical provisions gross of intra-group transactions
    de: Versicherungstechnische Rückstellungen vor Abzug gruppeninterner Transaktionen
    it: Riserve tecniche al lordo delle operazioni infragruppo
    lv: Tehniskās rezerves, ieskaitot grupas iekšējos darījumus
    et: Kindlustustehnilised eraldised koos grupisiseste tehingutega
  - wording: w1a1zc4u
    at: S.35.01.04.01 C0060
    en: Technical provisions net of intra-group transactions
    de: Versicherungstechnische Rückstellungen nach Abzug gruppeninterner Transaktionen
    it: Riserve tecniche al netto delle operazioni infragruppo
    lv: Tehniskās rezerves, neieskaitot grupas iekšējos darījumus
    et: Kindlustustehnilised eraldised ilma grupisiseste tehinguteta
  - wording: w0qdfbg5
    at: S.35.01.04.01 C0090
    en: Net contribution to group technical provisions (%)
    de: Nettobeitrag zu den versicherungstechnischen Rückstellungen der Gruppe (%)
    it: Contributo netto alle riserve tecniche di gruppo (%)
    lv: Neto ieguldījums grupas tehniskajās rezervēs (%)
    et: Netopanus grupi kindlustustehnilistesse eraldistesse (%)
  - wording: w0oa6tmv
    at: S.35.01.04.01 above C0190
    en: Technical provisions – index- and unit-linked
    de: Versicherungstechnische Rückstellungen – index- und fondsgebundene Versicherung
    it: Riserve tecniche – assicurazione collegata a un indice e collegata a quote
    lv: Tehniskās rezerves – indeksam un daļām piesaistīta apdrošināšana
    et: Kindlustustehnilised eraldised – indeksiga seotud ja investeerimisriskiga kindlustus
  - wording: w08h4bk1
    at: S.35.01.04.01 above C0220
    en: Transitional on technical provisions
    de: Übergangsmaßnahme bei versicherungstechnischen Rückstellungen
    it: Misura transitoria sulle riserve tecniche
    lv: Pārejas pasākums attiecībā uz tehniskajām rezervēm
    et: Kindlustustehniliste eraldiste üleminekumeede
  - wording: w1wffh2b
    at: S.35.01.04.01 above C0240
    en: Long-term guarantees and transitionals – provisions under the risk-free rate transitional
    de: Langfristige Garantien und Übergangsmaßnahmen – Rückstellungen mit Übergangsmaßnahme beim risikofreien Zinssatz
    it: Garanzie a lungo termine e misure transitorie – riserve tecniche con misura transitoria sul tasso privo di rischio
    lv: Ilgtermiņa garantiju un pārejas pasākumi – tehniskās rezerves ar bezriska likmes pārejas pasākumu
    et: Pikaajalised garantiid ja üleminekumeetmed – riskivaba intressimäära üleminekumeetmega kindlustustehnilised eraldised
  - wording: w1wk9tzz
    at: S.35.01.04.01 above C0250
    en: Long-term guarantees and transitionals – provisions under the volatility adjustment
    de: Langfristige Garantien und Übergangsmaßnahmen – Rückstellungen mit Volatilitätsanpassung
    it: Garanzie a lungo termine e misure transitorie – riserve tecniche con aggiustamento per la volatilità
    lv: Ilgtermiņa garantiju un pārejas pasākumi – tehniskās rezerves ar svārstīguma korekciju
    et: Pikaajalised garantiid ja üleminekumeetmed – volatiilsuse kohandamisega kindlustustehnilised eraldised
  - wording: w1cxjsur
    at: S.35.01.04.01 above C0260
    en: Long-term guarantees and transitionals – provisions under the matching adjustment
    de: Langfristige Garantien und Übergangsmaßnahmen – Rückstellungen mit Matching-Anpassung
    it: Garanzie a lungo termine e misure transitorie – riserve tecniche con aggiustamento di congruità
    lv: Ilgtermiņa garantiju un pārejas pasākumi – tehniskās rezerves ar atbilstības korekciju
    et: Pikaajalised garantiid ja üleminekumeetmed – kattuvuse kohandamisega kindlustustehnilised eraldised
