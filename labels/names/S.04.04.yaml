# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w1nndre1
    at: S.04.04.01
    en: Activity by country – location of underwriting
    de: Tätigkeit nach Ländern – Ort der Zeichnung
    it: Attività per paese – luogo di sottoscrizione
    lv: Darbība valstu dalījumā – parakstīšanas vieta
    et: Tegevus riikide kaupa – lepingu sõlmimise koht
  - wording: w1pt21z9
    at: S.04.04.01.01
    en: By underwriting entity
    de: Nach zeichnender Einheit
    it: Per entità di sottoscrizione
    lv: Parakstītāju vienību dalījumā
    et: Lepinguid sõlmivate üksuste kaupa
  - wording: w1oa2tao
    at: S.04.04.01.01 Z0010
    en: Line of business
    de: Geschäftsbereich
    it: Area di attività
    lv: Darījumdarbības virziens
    et: Tegevusliin
  - wording: w1vl1k9y
    at: S.04.04.01.01 C0010
    en: Business written where established
    de: Im Land der Niederlassung gezeichnetes Geschäft
    it: Attività sottoscritta nel paese di stabilimento
    lv: Iedibinājuma valstī parakstītie darījumi
    et: Asutamisriigis sõlmitud lepingud
  - wording: w0fql51v
    at: S.04.04.01.01 C0020
    en: FPS business written outside the country of establishment
    de: Im Rahmen der Dienstleistungsfreiheit außerhalb des Landes der Niederlassung gezeichnetes Geschäft
    it: Attività sottoscritta in libera prestazione di servizi fuori dal paese di stabilimento
    lv: Ārpus iedibinājuma valsts parakstītie darījumi, izmantojot pakalpojumu sniegšanas brīvību
    et: Teenuste osutamise vabaduse alusel väljaspool asutamisriiki sõlmitud lepingud
  - wording: w0gp5cee
    at: S.04.04.01.01 R0020
    en: Premiums written (gross)
    de: Gebuchte Prämien (brutto)
    it: Premi contabilizzati (lordo)
    lv: Parakstītās prēmijas (bruto)
    et: Kogutud kindlustusmaksed (bruto)
  - wording: w0sm8jpy
    at: S.04.04.01.01 R0030
    en: Claims incurred
    de: Aufwendungen für Versicherungsfälle
    it: Sinistri verificatisi
    lv: Piekritušās atlīdzību prasības
    et: Tekkinud nõuded
  - wording: w1hm8e7t
    at: S.04.04.01.01 R0040
    en: Acquisition expenses
    de: Abschlusskosten
    it: Spese di acquisizione
    lv: Iegādes izdevumi
    et: Sõlmimiskulud
  - wording: w1bx9z2d
    at: S.04.04.01.01 R0050
    en: Of which commissions
    de: Davon Provisionen
    it: Di cui commissioni
    lv: No kā – komisijas maksas
    et: Sellest vahendustasud
  - wording: w11731dx
    at: S.04.04.01.02
    en: Per underwriting entity and EEA country (activity located where underwritten)
    de: Nach zeichnender Einheit und EWR-Land (Zuordnung nach Ort der Zeichnung)
    it: Per entità di sottoscrizione e paese SEE (in base al luogo di sottoscrizione)
    lv: Parakstītāju vienību un EEZ valstu dalījumā (pēc parakstīšanas vietas)
    et: Lepinguid sõlmivate üksuste ja EMP riikide kaupa (sõlmimiskoha järgi)
  - wording: w03q32ck
    at: S.04.04.01.02 C0030
    en: FPS business written in this country
    de: Im Rahmen der Dienstleistungsfreiheit im betreffenden Land gezeichnetes Geschäft
    it: Attività sottoscritta in libera prestazione di servizi nel paese considerato
    lv: Attiecīgajā valstī parakstītie darījumi, izmantojot pakalpojumu sniegšanas brīvību
    et: Teenuste osutamise vabaduse alusel asjaomases riigis sõlmitud lepingud
  - wording: w1h87ktv
    at: S.04.04.01.01 R0040
    en: Acquisition expenses (gross)
    de: Abschlusskosten (brutto)
    it: Spese di acquisizione (lordo)
    lv: Iegādes izdevumi (bruto)
    et: Sõlmimiskulud (bruto)
  - wording: w068kll3
    at: S.04.04.01.01 R0050
    en: Of which commissions (gross)
    de: Davon Provisionen (brutto)
    it: Di cui commissioni (lordo)
    lv: No kā – komisijas maksas (bruto)
    et: Sellest vahendustasud (bruto)
  - wording: w03ywo74
    at: S.04.04.01.02
    en: Per underwriting entity and EEA country (FPS host country)
    de: Nach zeichnender Einheit und EWR-Land (Aufnahmeland bei Dienstleistungsfreiheit)
    it: Per entità di sottoscrizione e paese SEE (paese ospitante della libera prestazione di servizi)
    lv: Parakstītāju vienību un EEZ valstu dalījumā (pakalpojumu sniegšanas brīvības uzņēmēja valsts)
    et: Lepinguid sõlmivate üksuste ja EMP riikide kaupa (teenuste osutamise vabaduse sihtriik)
