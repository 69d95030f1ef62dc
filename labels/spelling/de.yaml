# Authored, model-labelled. German misprints in the source texts; docs/reference/spelling.md has the format.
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
  der nicht abgezinste Rückstellungen: der nicht abgezinsten Rückstellungen
  die nicht abgezinste Rückstellungen für Rentenansprüche: die nicht abgezinsten Rückstellungen für Rentenansprüche
  und in der nach Art der Lebensversicherung betriebene: und nach Art der Lebensversicherung betriebene
  und in der nach Art der Nichtlebensversicherung betriebene: und nach Art der Nichtlebensversicherung betriebene
  CID 87: CIC 87
  Nichtlebensversicherung sverpflichtungen: Nichtlebensversicherungsverpflichtungen
meanings:
  CID 87: The code is one of the CIC, as everywhere else in the text.
accepted: [ABl, ABS, absicherbares, Adjustment, aggregierten, AIF, anrechnungsfähig, anrechnungsfähige,
  anrechnungsfähigen, Asset, aufsichtlichen, Aufzinsung, außerbilanziellen, außerbilanzieller, Backed, Bail,
  Basissolvenzkapitalanforderung, Basiswertallokation, bb, begebene, begebenen, begebener, Belegenheitsstaat,
  besichert, Besicherte, besicherten, bilanziellen, Bodensenkungs, BRRD, Bruttoprämienrisiko, BSCR, bzw, Cash, CAU,
  cc, CDO, CDOp, CIC, CLO, CMBS, CMO, CMS, Collateralised, Commercial, Constant, Credit, CRESTA, dd, Debt, Default,
  Derivative, derivativen, Derivatverbindlichkeiten, Distributed, Diversifikationseffekte, Diversifikationseffekts,
  DLT, Duration, durationsbasiert, durationsbasierte, ECAI, ee, ELTIF, Emittentencode, Emittentencodes,
  Emittentengruppe, entbündelt, EPIFP, Equity, erstattungsfähig, ESMA, ESRB, Euroclear, European,
  Eventualverbindlichkeiten, EWR, ff, fff, Finanzholdinggesellschaft, fonds, fondsgebundene, Fondsmanagers,
  Fondsnummer, GAAP, ggf, ggg, gruppeninterne, gruppeninternen, Gruppensolvabilität, hh, hhh, hinzugeschlagen, ID,
  IFRS, ii, iii, index, indexgebunden, indexgebundene, indexgebundenen, Individualisierungsgebot,
  infrastrukturbezogene, Infrastrukturdarlehen, Infrastrukturfonds, Infrastrukturinvestition,
  Infrastrukturinvestitionen, Infrastrukturvermögenswerte, int, investitionen, ISIN, JJJJ, Kautionsversicherung,
  Komponentenberechnung, Komponentenbeschreibung, Komponentennummer, Kontokorrentkredite, Kontokorrentverkehr,
  kontributorischen, krankenversicherungstechnische, krankenversicherungstechnisches, Kryptowert, Kryptowerte,
  Kryptowerten, Lebensversicherungs, lebensversicherungstechnische, lebensversicherungstechnisches, Ledger, LEI, Loan,
  Logistikzwecke, Logistikzwecken,
  Long, Look, through, Low, ma, MAP, Matching, Maturity, MBS, MCR, Mio, Mittlertätigkeit,
  Mortgage, MTF, NACE, Nichtlebensversicherungs, Nichtlebensversicherungsprämienrisiko,
  nichtlebensversicherungstechnische, nichtlebensversicherungstechnisches, nichtqualifizierte, nn, Nr, nSCR, NUTS,
  Nutzeneffekte, Obligations, "off", OGA, OGAW, operationelle, operationelles, Options, PA, Partial, Partialmodell,
  Partialmodells, periodengerecht, PIM, Policenbesicherte, Policendarlehen, Portfolioansicht, Portfolionummer, pp,
  ppa, prospektive, Provisionskosten, Prämienrisiko, qq, Quadratmeterzahl, Rechnungslegungsstandards,
  Rechnungslegungsvorschriften, Repogeschäfte, RFF, rr, Rück, Rückgangsschock, rückversichern, rückversichert,
  rückversicherte, SCR, Securities, Sensitivitäten, SF, SII, Solvabilität, Solvabilitätsanforderung,
  Solvabilitätsquote, Solvenzkapitalanforderung, Solvenzkapitalanforderungen, Spread, Spreads, SR, Swaps, Through,
  Tilgungspreis, TT, Undiversifizierte, undiversifizierter, USP, usw, Verbriefungen, Verbriefungspositionen,
  vermögenswertreferenziertes, Versicherungs, versicherungsaufsichtsrechtlichen, versicherungsbezogen,
  versicherungsbezogene, versicherungsfremde, versicherungsfremden, Versicherungsholdinggesellschaft, Verwahrstelle,
  Verwahrstellen, Verwahrungsdienstleistung, Verwahrungsland, Verwaltungs, Volatilitätsanpassung, vorwiegenden, wa,
  wb, Wiederverbriefungen, XA, XL, XT, XV, yy, yya, yyb, yyc, yyd, yye, yyf, yyg, yyh, yyi, Zahlungsmitteläquivalente,
  Zahlungsmitteläquivalenten, Zedent, Zedenten, zedierten, zentren, Zielallokation, Zinsrückgangsschock,
  Zugrundelegung, öffentlichprivater]
