# Authored, model-labelled. Italian misprints in the source texts; docs/reference/spelling.md has the format.
format: 1
words:
  Criteria: Criteri
  GUL: GU L
phrases:
  (RFF)/ portafoglio: (RFF)/portafoglio
  (ri) assicurazione: (ri)assicurazione
  danni i beni: danni a beni
  Si/No: Sì/No
  utilizzate una delle: utilizzare una delle
accepted: [aaaa, ABS, all, alpha, anch, asset, backed, BoS, cash, CDO, CDOp, CDS, cfr, CLO, CMBS, CMO, CMS,
  collateralised, commercial, constant, credit, dall, debt, dell, DT, EIOPA, EPIFP, FIA, GAAP, gg, GU, hedgeable,
  IFRS, IGT, incl, infragruppo, LAC, loan, LTG, MAP, maturity, MBS, MCR, MCRL, MCRNL, modellizzate, modellizzato,
  mortgage, multirami, nell, NL, nSCR, NSLT, obligations, "off", OICVM, options, pag, pools, rating, RFF, ri,
  riservazione, RM, RP, run, SCR, securities, SEE, SLT, sottomoduli, sottomodulo, Sovraprezzo, SPV, sull, swaps, USP]
