# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w05ib9s8
    at: S.37.02.04
    en: Risk concentration by currency, sector and country
    de: Risikokonzentration nach Währung, Sektor und Land
    it: Concentrazione dei rischi per valuta, settore e paese
    lv: Riska koncentrācija valūtu, sektoru un valstu dalījumā
    et: Riskikontsentratsioon valuutade, sektorite ja riikide kaupa
  - wording: w1boq8n2
    at: S.37.02.04.01
    en: Exposure by currency
    de: Risikoexposition nach Währung
    it: Esposizione per valuta
    lv: Riska darījumi valūtu dalījumā
    et: Riskipositsioon valuutade kaupa
  - wording: w0m5t68j
    at: S.37.02.04.01 C0010
    en: Currency area
    de: Währungsraum
    it: Area valutaria
    lv: Valūtas zona
    et: Valuutapiirkond
  - wording: w1qdr9jf
    at: S.37.02.04.01 C0030
    en: Net exposure
    de: Netto-Risikoexposition
    it: Esposizione netta
    lv: Neto riska darījums
    et: Netoriskipositsioon
  - wording: w1cbq70n
    at: S.37.02.04.02
    en: Exposure by sector
    de: Risikoexposition nach Sektor
    it: Esposizione per settore
    lv: Riska darījumi sektoru dalījumā
    et: Riskipositsioon sektorite kaupa
  - wording: w1it0owp
    at: S.37.02.04.03
    en: Exposure by country
    de: Risikoexposition nach Land
    it: Esposizione per paese
    lv: Riska darījumi valstu dalījumā
    et: Riskipositsioon riikide kaupa
  - wording: w0250cjn
    at: S.37.02.04.04 C0070
    en: Total net exposure
    de: Netto-Risikoexposition insgesamt
    it: Esposizione netta totale
    lv: Neto riska darījumi kopā
    et: Netoriskipositsioon kokku
