# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w1dv30y5
    at: S.52.01.01
    en: PEPP and PEPP saver information
    de: Angaben zu PEPP und PEPP-Sparern
    it: Informazioni sul PEPP e sui risparmiatori in PEPP
    lv: Informācija par PEPP un PEPP noguldītājiem
    et: Teave PEPPi ja PEPPi kogujate kohta
  - wording: w19dw5pw
    at: S.52.01.01.01
    en: PEPP and PEPP saver information (1)
    de: Angaben zu PEPP und PEPP-Sparern (1)
    it: Informazioni sul PEPP e sui risparmiatori in PEPP (1)
    lv: Informācija par PEPP un PEPP noguldītājiem (1)
    et: Teave PEPPi ja PEPPi kogujate kohta (1)
  - wording: w05l7hu9
    at: S.52.01.01.01 above C0020
    en: Costs
    de: Kosten
    it: Costi
    lv: Izmaksas
    et: Kulud
  - wording: w0lzn7pb
    at: S.52.01.01.01 C0020
    en: Administration costs
    de: Verwaltungskosten
    it: Costi amministrativi
    lv: Administratīvās izmaksas
    et: Halduskulud
  - wording: w0pzcshf
    at: S.52.01.01.01 C0040
    en: Distribution costs
    de: Vertriebskosten
    it: Costi di distribuzione
    lv: Izplatīšanas izmaksas
    et: Turustuskulud
  - wording: w0ye3jxp
    at: S.52.01.01.01 C0050
    en: Cost of advice
    de: Beratungskosten
    it: Costi di consulenza
    lv: Konsultāciju izmaksas
    et: Nõustamiskulud
  - wording: w1gdjwg6
    at: S.52.01.01.01 C0060
    en: Investment costs
    de: Anlagekosten
    it: Costi di investimento
    lv: Ieguldījumu izmaksas
    et: Investeerimiskulud
  - wording: w1yd9ygm
    at: S.52.01.01.01 C0100
    en: Costs of capital guarantees, if any
    de: Etwaige Kosten für Kapitalgarantien
    it: Eventuali costi delle garanzie del capitale
    lv: Kapitāla garantiju izmaksas, ja tādas ir
    et: Kapitaligarantiide kulud, kui neid on
  - wording: w1bucc06
    at: S.52.01.01.01 R0010
    en: Basic PEPP
    de: Basis-PEPP
    it: PEPP di base
    lv: Pamata PEPP
    et: Põhi-PEPP
  - wording: w130nda5
    at: S.52.01.01.01 R0040
    en: Alternative investment options
    de: Alternative Anlageoptionen
    it: Opzioni di investimento alternative
    lv: Alternatīvas ieguldījumu iespējas
    et: Alternatiivsed investeerimisvõimalused
  - wording: w1a7uyst
    at: S.52.01.01.02
    en: PEPP and PEPP saver information (2)
    de: Angaben zu PEPP und PEPP-Sparern (2)
    it: Informazioni sul PEPP e sui risparmiatori in PEPP (2)
    lv: Informācija par PEPP un PEPP noguldītājiem (2)
    et: Teave PEPPi ja PEPPi kogujate kohta (2)
  - wording: w0xoh8yk
    at: S.52.01.01.02 C0150
    en: Number of PEPP savers
    de: Anzahl der PEPP-Sparer
    it: Numero di risparmiatori in PEPP
    lv: PEPP noguldītāju skaits
    et: PEPPi kogujate arv
  - wording: w1n38hvn
    at: S.52.01.01.02 above C0160
    en: Financial and saver flows
    de: Finanzströme und Sparerbewegungen
    it: Flussi finanziari e di risparmiatori
    lv: Finanšu un noguldītāju plūsmas
    et: Rahavood ja kogujate liikumine
  - wording: w081qwc9
    at: S.52.01.01.02 C0160
    en: Total gross contributions received
    de: Erhaltene Bruttobeiträge insgesamt
    it: Totale dei contributi lordi ricevuti
    lv: Saņemtās bruto iemaksas kopā
    et: Saadud brutosissemaksed kokku
  - wording: w0x0cb35
    at: S.52.01.01.02 C0170
    en: Total gross investment returns
    de: Bruttoanlageerträge insgesamt
    it: Totale dei rendimenti lordi degli investimenti
    lv: Bruto ieguldījumu ienākumi kopā
    et: Investeeringute brutotulu kokku
  - wording: w02ypwer
    at: S.52.01.01.02 C0190
    en: Total benefit payments
    de: Leistungszahlungen insgesamt
    it: Totale delle prestazioni erogate
    lv: Pabalstu izmaksas kopā
    et: Väljamaksed kokku
  - wording: w1rb3nqo
    at: S.52.01.01.02 C0200
    en: Benefit payments related to retirement
    de: Altersversorgungsleistungen
    it: Prestazioni pensionistiche erogate
    lv: Ar pensionēšanos saistītās pabalstu izmaksas
    et: Pensioniväljamaksed
  - wording: w0a5l8xj
    at: S.52.01.01.02 C0210
    en: Retirement benefits paid as annuities
    de: Altersversorgungsleistungen als Renten
    it: Prestazioni pensionistiche erogate in rendita
    lv: Pensijas izmaksas mūža rentes veidā
    et: Pensioniväljamaksed annuiteedina
  - wording: w1s08a9o
    at: S.52.01.01.02 C0220
    en: Retirement benefits paid as a lump sum
    de: Altersversorgungsleistungen als einmaliger Kapitalbetrag
    it: Prestazioni pensionistiche erogate in capitale in un'unica soluzione
    lv: Pensijas izmaksas vienreizēja maksājuma veidā
    et: Pensioniväljamaksed ühekordse maksena
  - wording: w0p5fju6
    at: S.52.01.01.02 C0230
    en: Retirement benefits paid by drawdown
    de: Altersversorgungsleistungen als Entnahmen
    it: Prestazioni pensionistiche erogate tramite prelievi
    lv: Pensijas izmaksas pakāpeniskas izņemšanas veidā
    et: Pensioniväljamaksed osamaksetena
  - wording: w1ybd415
    at: S.52.01.01.02 C0240
    en: Benefit payments not related to retirement
    de: Leistungszahlungen ohne Bezug zur Altersversorgung
    it: Prestazioni non pensionistiche erogate
    lv: Ar pensionēšanos nesaistītās pabalstu izmaksas
    et: Pensioniga mitteseotud väljamaksed
  - wording: w1firm7x
    at: S.52.01.01.02 C0250
    en: Number of notices from PEPP savers who moved to another Member State (Art. 20(1), Regulation 2019/1238)
    de: Anzahl der Mitteilungen von PEPP-Sparern nach Umzug in einen anderen Mitgliedstaat (Art. 20 Abs. 1 VO 2019/1238)
    it: Numero di notifiche di risparmiatori in PEPP trasferitisi in un altro Stato membro (art. 20, par. 1, reg. 2019/1238)
    lv: Uz citu dalībvalsti pārcēlušos PEPP noguldītāju paziņojumu skaits (Regulas 2019/1238 20. panta 1. punkts)
    et: Teise liikmesriiki elama asunud PEPPi kogujate teadete arv (määruse 2019/1238 art 20 lg 1)
  - wording: w0018htx
    at: S.52.01.01.02 C0260
    en: Number of requests to open a sub-account (Art. 20(2), Regulation 2019/1238)
    de: Anzahl der Anträge auf Eröffnung eines Unterkontos (Art. 20 Abs. 2 VO 2019/1238)
    it: Numero di richieste di apertura di un sottoconto (art. 20, par. 2, reg. 2019/1238)
    lv: Apakškonta atvēršanas pieprasījumu skaits (Regulas 2019/1238 20. panta 2. punkts)
    et: Allkonto avamise taotluste arv (määruse 2019/1238 art 20 lg 2)
  - wording: w0x8sfzh
    at: S.52.01.01.02 C0270
    en: Number of sub-accounts opened (Art. 20(2), Regulation 2019/1238)
    de: Anzahl der eröffneten Unterkonten (Art. 20 Abs. 2 VO 2019/1238)
    it: Numero di sottoconti aperti (art. 20, par. 2, reg. 2019/1238)
    lv: Atvērto apakškontu skaits (Regulas 2019/1238 20. panta 2. punkts)
    et: Avatud allkontode arv (määruse 2019/1238 art 20 lg 2)
  - wording: w0k476pc
    at: S.52.01.01.02 C0280
    en: Number of PEPP savers' switching requests (Art. 20(5)(a), Regulation 2019/1238)
    de: Anzahl der Wechselanträge von PEPP-Sparern (Art. 20 Abs. 5 Buchst. a VO 2019/1238)
    it: Numero di richieste di trasferimento dei risparmiatori in PEPP (art. 20, par. 5, lett. a), reg. 2019/1238)
    lv: PEPP noguldītāju pieprasījumi mainīt pakalpojuma sniedzēju – skaits (Regulas 2019/1238 20. panta 5. punkta a) apakšpunkts)
    et: PEPPi kogujate vahetamistaotluste arv (määruse 2019/1238 art 20 lg 5 p a)
  - wording: w0hn23id
    at: S.52.01.01.02 C0290
    en: Actual transfers (Art. 20(5)(a), Regulation 2019/1238)
    de: Tatsächliche Übertragungen (Art. 20 Abs. 5 Buchst. a VO 2019/1238)
    it: Trasferimenti effettuati (art. 20, par. 5, lett. a), reg. 2019/1238)
    lv: Faktiskie pārvedumi (Regulas 2019/1238 20. panta 5. punkta a) apakšpunkts)
    et: Tegelikud ülekanded (määruse 2019/1238 art 20 lg 5 p a)
  - wording: w0u9d1u6
    at: S.52.01.01.02 C0300
    en: Number of PEPP savers' switching requests (Art. 52(3), Regulation 2019/1238)
    de: Anzahl der Wechselanträge von PEPP-Sparern (Art. 52 Abs. 3 VO 2019/1238)
    it: Numero di richieste di trasferimento dei risparmiatori in PEPP (art. 52, par. 3, reg. 2019/1238)
    lv: PEPP noguldītāju pieprasījumi mainīt pakalpojuma sniedzēju – skaits (Regulas 2019/1238 52. panta 3. punkts)
    et: PEPPi kogujate vahetamistaotluste arv (määruse 2019/1238 art 52 lg 3)
  - wording: w1qh7rj9
    at: S.52.01.01.02 C0310
    en: Actual transfers (Art. 52(3), Regulation 2019/1238)
    de: Tatsächliche Übertragungen (Art. 52 Abs. 3 VO 2019/1238)
    it: Trasferimenti effettuati (art. 52, par. 3, reg. 2019/1238)
    lv: Faktiskie pārvedumi (Regulas 2019/1238 52. panta 3. punkts)
    et: Tegelikud ülekanded (määruse 2019/1238 art 52 lg 3)
  - wording: w1rzr1da
    at: S.52.01.01.02 C0330
    en: Obligations
    de: Verpflichtungen
    it: Obbligazioni (impegni)
    lv: Saistības
    et: Kohustused
  - wording: w1uts7jz
    at: S.52.01.01.02 C0340
    en: Number of complaints
    de: Anzahl der Beschwerden
    it: Numero di reclami
    lv: Sūdzību skaits
    et: Kaebuste arv
  - wording: w0g5g842
    at: S.52.01.01.02 R0020
    en: Commercialised in the country
    de: Im Land vertrieben
    it: Commercializzato nel paese
    lv: Tiek tirgots valstī
    et: Riigis turustatav
  - wording: w19c2elg
    at: S.52.01.01.02 R0030
    en: In run-off
    de: In Abwicklung
    it: In run-off
    lv: Atlikušo saistību izpildē
    et: Lõpetamisel (run-off)
