# Authored, model-labelled. Words of the working names that the dictionary lacks.
format: 1
accepted: [AAA, AEM, AEP, AG, Agency, Agentur, AM, apakšfonds, apakšportfelis, ARC, Arodpensijas, Assekuranz,
  ASSEKURATA, atiestatītas, Atiestatīšana, Atiestatīšanas, Axesor, AY, BBB, BCRA, Best, Bond, Brexit, Būla, Capital,
  CB, CERVED, Cerved, CLN, Co, Companhia, CP, CR, Credit, Creditreform, CRIF, CU, Cyprus, DBRS, de, Deutschland, DT,
  ECB, EF, Egan, EJR, EKS, ELN, EML, ESAP, España, EthiFinance, Euler, Europe, EuroRating, eurozonas, fiduciārie,
  Fitch, France, FXCLN, GBB, GmbH, Group, Hamburg, Hermes, HLN, HR, ICAP, Iedibinājuma, iedibinājuma, ILN, In,
  Inbonis, instrumentsabiedrības, Intelligence, Ireland, IRLN, Italia, Italy, Japan, Jones, Kiberriska, kiberriska,
  Kiberrisku, KIU, Komercēkas, KPI, kredītiespējas, Kredītnotikuma, kredītnotikuma, Kriptoaktīvi, kriptoaktīviem,
  kriptoaktīvs, Kroll, LAC, Limited, Lognormālais, lognormālais, Ltd, MA, Management, MCRL, Member, MI, MLN,
  modeFinance, Moody, MPL, mVaR, México, Mērķtirgus, Nordic, Nordics, OEP, palīgsabiedrības, PEPP, PML, Polska, Poor,
  Portuguesa, Procentiles, procentiles, PSR, Puasona, Rating, Ratings, Retrocesija, RGLA, robežsatricinājums, Scope,
  Senmartēna, Senmartēnu, Service, Services, SI, Single, SL, SNCG, Sp, SPV, Standard, STS, TP, Trasti, URL, UWY, VaR,
  Vērtspapīrotie, vērtspapīrotie, Vērtspapīrošanā, XBRL, ās]
