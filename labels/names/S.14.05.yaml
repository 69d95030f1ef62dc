# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w09qr7pm
    at: S.14.05.11
    en: Liquidity risk for non-life business
    de: Liquiditätsrisiko im Nichtlebensversicherungsgeschäft
    it: Rischio di liquidità dell'attività non vita
    lv: Nedzīvības apdrošināšanas darījumu likviditātes risks
    et: Kahjukindlustustegevuse likviidsusrisk
  - wording: w1eocufh
    at: S.14.05.11.02 C0310
    en: Unearned premium refunded on termination (year to date)
    de: Bei Vertragsbeendigung erstattete nicht verdiente Prämien (seit Jahresbeginn)
    it: Premi non acquisiti rimborsati alla risoluzione (da inizio anno)
    lv: Izbeidzot līgumu, atmaksātās nenopelnītās prēmijas (kopš gada sākuma)
    et: Lõpetamisel tagastatud teenimata kindlustusmaksed (aasta algusest)
