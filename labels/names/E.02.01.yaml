# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w194evrx
    at: E.02.01.16
    en: Pension entitlements
    de: Rentenansprüche
    it: Diritti pensionistici
    lv: Pensiju tiesības
    et: Pensioniõigused
  - wording: w0letaxe
    at: E.02.01.16.01 EC0010
    en: Gross best estimate and gross technical provisions as a whole
    de: Bruttorückstellungen als Ganzes berechnet und bester Brutto-Schätzwert
    it: Riserve tecniche lorde come elemento unico e migliore stima lorda
    lv: Bruto tehniskās rezerves kā kopums un bruto vislabākā aplēse
    et: Tervikuna arvutatud kindlustustehniliste eraldiste ja parima hinnangu brutoväärtus
  - wording: w1wnhqsn
    at: E.02.01.16.01 ER0020
    en: Of which Pillar II pension entitlements
    de: Davon Rentenansprüche der Säule II
    it: Di cui diritti pensionistici del II pilastro
    lv: Tostarp II līmeņa pensiju tiesības
    et: Sellest II samba pensioniõigused
  - wording: w1b7r56r
    at: E.02.01.16.01 ER0030
    en: Pillar II entitlements – defined benefit
    de: Rentenansprüche der Säule II – Leistungszusage
    it: Diritti pensionistici del II pilastro – a prestazione definita
    lv: II līmeņa pensiju tiesības – noteiktu izmaksu
    et: II samba pensioniõigused – kindlaksmääratud väljamaksetega
  - wording: w1t85w8s
    at: E.02.01.16.01 ER0040
    en: Pillar II entitlements – defined contribution
    de: Rentenansprüche der Säule II – Beitragszusage
    it: Diritti pensionistici del II pilastro – a contribuzione definita
    lv: II līmeņa pensiju tiesības – noteiktu iemaksu
    et: II samba pensioniõigused – kindlaksmääratud sissemaksetega
  - wording: w0qe7rah
    at: E.02.01.16.01 ER0050
    en: Pillar II entitlements – hybrid
    de: Rentenansprüche der Säule II – Mischform
    it: Diritti pensionistici del II pilastro – ibridi
    lv: II līmeņa pensiju tiesības – jaukta tipa
    et: II samba pensioniõigused – hübriidskeem
