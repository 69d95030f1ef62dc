# Authored, model-labelled. Words of the working names that the dictionary lacks.
format: 1
accepted: [AA, AAA, AEM, AEP, AG, Agency, Agentur, AM, annualizzato, ARC, AS, Assekuranz, ASSEKURATA, Axesor, AY,
  back, bail, BBB, BCE, BCRA, Best, Bond, Brexit, Call, call, Capital, cartolarizzate, cartolarizzati,
  Cartolarizzazione, cartolarizzazione, cartolarizzazioni, catastrofale, CB, Cechia, CERVED, Cerved, CIC, CLN,
  Companhia, CP, CR, Creditreform, CRIF, CU, Cyprus, DBRS, Deutschland, ECAI, EF, Egan, EJR, ELN, EML, ESAP, España,
  Esternalizzazione, esternalizzazione, EthiFinance, Euler, EUR, Europe, EuroRating, Fitch, FL, FX, FXCLN, GBB,
  Global, GmbH, grade, Group, Guadalupa, Hamburg, Hermes, HLN, HR, ICAP, IEM, ILN, Inbonis, Intelligence, investment,
  Investors, IR, Ireland, IRLN, Italy, Japan, Jones, KPI, Kroll, layer, lett, Limited, Lognormale, lognormale, loss,
  Ltd, Macrocopertura, macrocopertura, MAT, Member, Microcopertura, microcopertura, MLN, modeFinance, modellizzata,
  modellizzati, Moody, MPL, Multiramo, mVaR, México, NACE, name, Nordic, Nordics, OEP, OIC, PEPP, PML, Poisson,
  Polska, Poor, Portuguesa, Prestatario, PSR, Put, put, quater, quinquies, Ratings, RBNS, RC, reg, RGLA,
  riassicurativa, riassicurative, riassicurativo, Ricartolarizzazioni, Risk, Schuldschein, SEC, Service, Services, SL,
  SNCG, sottoconti, sottoconto, Sp, STS, Swap, swap, ter, through, Token, token, TP, trasferitisi, URL, Utility, UWY,
  VaR, Vprem, Vres, XBRL]
