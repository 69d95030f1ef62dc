# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w0g052xt
    at: SPV.03.02.20.01
    en: Debt or other financing issued for the arrangement – amount
    de: Betrag der für die Vereinbarung begebenen Schuldtitel oder anderen Finanzierungsmechanismen
    it: Importo del debito o altro meccanismo di finanziamento emesso per l'accordo
    lv: Vienošanās vajadzībām emitētā parāda vai cita finansēšanas mehānisma summa
    et: Kokkuleppe jaoks emiteeritud võla või muu rahastamismehhanismi summa
  - wording: w0x7g6rl
    at: SPV.03.02.20.02 C0020
    en: Debt or other financing issued for the arrangement – description
    de: Beschreibung der für die Vereinbarung begebenen Schuldtitel oder anderen Finanzierungsmechanismen
    it: Descrizione del debito o altro meccanismo di finanziamento emesso per l'accordo
    lv: Vienošanās vajadzībām emitētā parāda vai cita finansēšanas mehānisma apraksts
    et: Kokkuleppe jaoks emiteeritud võla või muu rahastamismehhanismi kirjeldus
