# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w16fa652
    at: S.17.03.01
    en: Non-life technical provisions by country
    de: Versicherungstechnische Rückstellungen Nichtleben nach Ländern
    it: Riserve tecniche non vita per paese
    lv: Nedzīvības apdrošināšanas tehniskās rezerves valstu dalījumā
    et: Kahjukindlustuse kindlustustehnilised eraldised riigiti
  - wording: w1tjlfbn
    at: S.17.03.01.02 Z0010
    en: Business type
    de: Geschäftsart
    it: Tipo di attività
    lv: Darījumu veids
    et: Tegevuse liik
