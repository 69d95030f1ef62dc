# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w0p18foi
    at: S.01.01.01
    en: Content of the submission
    de: Inhalt der Übermittlung
    it: Contenuto della presentazione
    lv: Iesniedzamās informācijas saturs
    et: Esituse sisu
  - wording: w0tpa39z
    at: S.01.01.01.01 C0010
    en: Reporting status
    de: Meldestatus
    it: Stato della segnalazione
    lv: Iesniegšanas statuss
    et: Esitamise staatus
  - wording: w1egdtan
    at: S.01.01.01.01 above R0010
    en: Template code – template name
    de: Code – Name des Meldebogens
    it: Codice – nome del modello
    lv: Veidnes kods – veidnes nosaukums
    et: Vormi kood – vormi nimi
  - wording: w13ar2g1
    at: SR.01.01.01.01 Z0010
    en: Ring-fenced fund, matching portfolio or remaining part
    de: Sonderverband/Matching-Portfolio/übriger Teil
    it: Fondo separato/portafoglio di congruità/parte restante
    lv: Norobežotais fonds/atbilstības korekcijas portfelis/atlikusī daļa
    et: Eraldatud fond / kattuvuse kohandamise portfell / ülejäänud osa
