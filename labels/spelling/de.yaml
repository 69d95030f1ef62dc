# Authored, model-labelled. German misprints in the source texts; docs/spelling.md has the format.
format: 1
stems:
  Solvenz: [Solvvenz, Solvanz]
words:
  AbL: ABl
  Komponentenummer: Komponentennummer
  Rechtschutzversicherung: Rechtsschutzversicherung
  Straßename: Straßenname
  krankensicherungstechnische: krankenversicherungstechnische
phrases:
  CID 87: CIC 87
  Nichtlebensversicherung sverpflichtungen: Nichtlebensversicherungsverpflichtungen
accepted: [ABl, ABS, absicherbares, Adjustment, aggregierten, AIF, anrechnungsfähig, anrechnungsfähige,
  anrechnungsfähigen, Asset, aufsichtlichen, Backed, Basissolvenzkapitalanforderung, begebene, begebenen, begebener,
  Belegenheitsstaat, besichert, Besicherte, besicherten, bilanziellen, Bruttoprämienrisiko, bzw, Cash, CDO, CDOp, CLO,
  CMBS, CMO, CMS, Collateralised, Commercial, Constant, Credit, Debt, Default, Derivative, derivativen,
  Derivatverbindlichkeiten, Diversifikationseffekte, durationsbasierte, ELTIF, entbündelt, EPIFP, Equity,
  erstattungsfähig, European, Eventualverbindlichkeiten, EWR, Finanzholdinggesellschaft, fonds, fondsgebundene, GAAP,
  ggf, gruppeninterne, gruppeninternen, Gruppensolvabilität, hinzugeschlagen, ID, IFRS, ii, index, indexgebunden,
  indexgebundene, indexgebundenen, Infrastrukturinvestitionen, JJJJ, Komponentenberechnung, Komponentenbeschreibung,
  Komponentennummer, Kontokorrentkredite, Kontokorrentverkehr, kontributorischen, krankenversicherungstechnische,
  krankenversicherungstechnisches, Lebensversicherungs, lebensversicherungstechnische, lebensversicherungstechnisches,
  LEI, Loan, Long, MAP, Matching, Maturity, MBS, MCR, Mortgage, MTF, Nichtlebensversicherungs,
  Nichtlebensversicherungsprämienrisiko, nichtlebensversicherungstechnische, nichtlebensversicherungstechnisches, Nr,
  Nutzeneffekte, Obligations, OGAW, operationelles, Options, Partialmodell, periodengerecht, Policenbesicherte,
  Policendarlehen, Prämienrisiko, Rechnungslegungsstandards, Rechnungslegungsvorschriften, RFF, Rück, SCR, Securities,
  SII, Solvabilität, Solvabilitätsanforderung, Solvabilitätsquote, Solvenzkapitalanforderung,
  Solvenzkapitalanforderungen, Swaps, TT, Undiversifizierte, undiversifizierter, USP, usw, Versicherungs,
  versicherungsaufsichtsrechtlichen, versicherungsbezogen, versicherungsbezogene, versicherungsfremde,
  versicherungsfremden, Versicherungsholdinggesellschaft, Volatilitätsanpassung, Zahlungsmitteläquivalente,
  Zahlungsmitteläquivalenten, Zedenten, zedierten]
