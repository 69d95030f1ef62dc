# Authored, model-labelled. Italian misprints in the source texts; docs/reference/spelling.md has the format.
format: 1
words:
  Criteria: Criteri
  GUL: GU L
  Sovraprezzo: Sovrapprezzo
phrases:
  (RFF)/ portafoglio: (RFF)/portafoglio
  (ri) assicurazione: (ri)assicurazione
  (transitorio)]: (transitorio))
  danni i beni: danni a beni
  fini di solvibilità 2: fini di solvibilità II
  immateriali è pari a zero: immateriali sono pari a zero
  Si/No: Sì/No
  utilizzate una delle: utilizzare una delle
accepted: [aaaa, ABS, all, alpha, anch, asset, backed, BoS, cash, CDO, CDOp, CDS, cfr, CLO, CMBS, CMO, CMS,
  collateralised, commercial, constant, credit, dall, debt, dell, DT, EIOPA, EPIFP, FIA, GAAP, gg, GU, hedgeable,
  IFRS, IGT, incl, infragruppo, LAC, loan, LTG, MAP, maturity, MBS, MCR, MCRL, MCRNL, modellizzate, modellizzato,
  mortgage, multirami, nell, NL, nSCR, NSLT, obligations, "off", OICVM, options, pag, pools, rating, RFF, ri,
  riservazione, RM, RP, run, SCR, securities, SEE, SLT, sottomoduli, sottomodulo, SPV, sull, swaps, USP]
