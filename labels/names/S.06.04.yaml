# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w0x2n9pm
    at: S.06.04.01
    en: Climate change-related risks to investments
    de: Investitionsrisiken im Zusammenhang mit dem Klimawandel
    it: Rischi per gli investimenti legati ai cambiamenti climatici
    lv: Ar klimata pārmaiņām saistītie ieguldījumu riski
    et: Kliimamuutustega seotud investeerimisriskid
  - wording: w01geq8j
    at: S.06.04.01.01 R0010
    en: Climate transition risk – KPI
    de: Klimabedingtes Transitionsrisiko – KPI
    it: Rischio di transizione legato ai cambiamenti climatici – KPI
    lv: Ar klimata pārmaiņām saistītais pārejas risks – KPI
    et: Kliimamuutustega seotud üleminekurisk – KPI
  - wording: w0c8r6m1
    at: S.06.04.01.01 R0020
    en: Physical climate risk – KPI
    de: Klimabedingtes physisches Risiko – KPI
    it: Rischio fisico legato ai cambiamenti climatici – KPI
    lv: Ar klimata pārmaiņām saistītais fiziskais risks – KPI
    et: Kliimamuutustega seotud füüsiline risk – KPI
  - wording: w01tma0b
    at: S.06.04.01.01 R0030
    en: Reason for not reporting the climate transition risk KPI
    de: Begründung der Nichtmeldung des KPI zum klimabedingten Transitionsrisiko
    it: Motivo della mancata segnalazione del KPI del rischio climatico di transizione
    lv: Klimata pārejas riska KPI neuzrādīšanas pamatojums
    et: Kliimamuutustega seotud üleminekuriski KPI esitamata jätmise põhjendus
  - wording: w03j0rdt
    at: S.06.04.01.01 R0040
    en: Reason for not reporting the physical climate risk KPI
    de: Begründung der Nichtmeldung des KPI zum klimabedingten physischen Risiko
    it: Motivo della mancata segnalazione del KPI del rischio climatico fisico
    lv: Klimata fiziskā riska KPI neuzrādīšanas pamatojums
    et: Kliimamuutustega seotud füüsilise riski KPI esitamata jätmise põhjendus
  - wording: w1phxs6r
    at: S.06.04.01.01 R0010
    en: Climate change-related transition risk
    de: Klimabedingtes Transitionsrisiko
    it: Rischio di transizione legato ai cambiamenti climatici
    lv: Ar klimata pārmaiņām saistītais pārejas risks
    et: Kliimamuutustega seotud üleminekurisk
  - wording: w0imqpdt
    at: S.06.04.01.01 R0020
    en: Climate change-related physical risk
    de: Klimabedingtes physisches Risiko
    it: Rischio fisico legato ai cambiamenti climatici
    lv: Ar klimata pārmaiņām saistītais fiziskais risks
    et: Kliimamuutustega seotud füüsiline risk
