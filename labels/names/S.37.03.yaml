# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w09w6xcd
    at: S.37.03.04
    en: Risk concentration by asset class and rating
    de: Risikokonzentration nach Anlageklasse und Rating
    it: Concentrazione dei rischi per classe di attività e rating
    lv: Riska koncentrācija aktīvu klašu un reitingu dalījumā
    et: Riskikontsentratsioon varaklasside ja reitingute kaupa
  - wording: w0vthqr3
    at: S.37.03.04.02 Z0010
    en: Types of bonds
    de: Arten von Anleihen
    it: Tipi di obbligazioni
    lv: Obligāciju veidi
    et: Võlakirjade liigid
  - wording: w0ei4yua
    at: S.37.03.04.02 R0020
    en: AAA
    de: AAA
    it: AAA
    lv: AAA
    et: AAA
  - wording: w0l4l4xj
    at: S.37.03.04.02 R0030
    en: AA
    de: AA
    it: AA
    lv: AA
    et: AA
  - wording: w0omhf39
    at: S.37.03.04.02 R0050
    en: BBB
    de: BBB
    it: BBB
    lv: BBB
    et: BBB
  - wording: w121vltm
    at: S.37.03.04.02 R0060
    en: Non-investment grade
    de: Ohne Investment-Grade
    it: Non investment grade
    lv: Nav ieguldījumu kategorijas
    et: Mitteinvesteerimisjärk
