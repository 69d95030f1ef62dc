# Authored. The acts, in the order in which look-ups give them. A source is known by the SHA-256 of its normalised text.
# An act without sources is described ahead, and is listed once a user has fetched or imported it.
format: 1
acts:
  - id: "2023-894-20230505"
    name: Implementing Regulation (EU) 2023/894, consolidated 2023-05-05
    subject: Reporting to the supervisory authorities
    type: base
    standing: in-force
    adopted: "2023-04-04"
    appliesFrom: "2023-12-31"
    annexScopes: { II: solo, III: group }
    annexes: [I, II, III, IV, V, VI]
    purpose: supervision
    celex: 02023R0894-20230505
    credit: © European Union, https://eur-lex.europa.eu
    note: A consolidated text, with the corrigenda. It has no legal effect of its own.
    sources: []
  - id: "2023-894"
    name: Implementing Regulation (EU) 2023/894
    subject: Reporting to the supervisory authorities
    type: base
    standing: in-force
    adopted: "2023-04-04"
    appliesFrom: "2023-12-31"
    annexScopes: { II: solo, III: group }
    annexes: [I, II, III, IV, V, VI]
    purpose: supervision
    celex: 32023R0894
    credit: © European Union, https://eur-lex.europa.eu
    note: The text as first published, without the corrigenda of 31 August 2023, 25 April 2024 and 3 May 2024.
    sources: []
  - id: "2023-895"
    name: Implementing Regulation (EU) 2023/895
    subject: Public disclosure in the solvency and financial condition report
    type: base
    standing: in-force
    adopted: "2023-04-04"
    appliesFrom: "2023-12-31"
    annexScopes: { II: solo, III: group }
    annexes: [I, II, III]
    purpose: disclosure
    celex: 32023R0895
    credit: © European Union, https://eur-lex.europa.eu
    sources:
      - { lang: it, sha256: 2e33c53ac00a96006a1054599148213108c0085ff457c6c55a421c661279155a }
  - id: branch-errata
    name: EIOPA-22/167
    subject: Errata to the guidelines on the supervision of branches of third-country insurance undertakings
    type: amending
    standing: unknown
    adopted: "2022-03-18"
    scope: branch
    credit: © European Insurance and Occupational Pensions Authority (EIOPA)
    note: The guidelines that these errata change are not in the catalogue.
    sources:
      - { lang: de, sha256: 26ca422e9b9f2c8013374d211015fcc33cd38d76dff19b8dac9d479a899912d9 }
      - { lang: et, sha256: b30fba124a6d362dba4452e302742f521b0206e3042ba4ae04b8a377e0f09666 }
  - id: "2016-1868"
    name: Implementing Regulation (EU) 2016/1868
    subject: Amendments and corrections to Implementing Regulation (EU) 2015/2450
    type: amending
    standing: repealed
    adopted: "2016-10-20"
    repealedFrom: "2023-12-31"
    repealedBy: "2023-894"
    amends: "2015-2450"
    celex: 32016R1868
    credit: © European Union, https://eur-lex.europa.eu
    note: Fell with the act that it amends.
    sources:
      - { lang: de, sha256: 1c717aadb0e4cd9a7180c3ffa893d7ee407b650c24ede71cc07d78367d4a94ec }
  - id: "2015-2450"
    name: Implementing Regulation (EU) 2015/2450
    subject: Reporting to the supervisory authorities
    type: base
    standing: repealed
    adopted: "2015-12-02"
    repealedFrom: "2023-12-31"
    repealedBy: "2023-894"
    annexScopes: { II: solo, III: group }
    celex: 32015R2450
    credit: © European Union, https://eur-lex.europa.eu
    note: The original text, without later amendments.
    sources:
      - { lang: lv, sha256: 566fc757d0b3bbb0eb2c34841aad989460861c9b786ba4bde1c9ab06a9ab72bc }
  - id: "2015-2452"
    name: Implementing Regulation (EU) 2015/2452
    subject: Public disclosure in the solvency and financial condition report
    type: base
    standing: repealed
    adopted: "2015-12-02"
    repealedFrom: "2023-12-31"
    repealedBy: "2023-895"
    annexScopes: { II: solo, III: group }
    celex: 32015R2452
    credit: © European Union, https://eur-lex.europa.eu
    note: Annex III only. The text at hand does not print the number of its act, which is inferred from the content.
    sources:
      - { lang: de, sha256: a9398d3924a630c2713c8feeaa2057505ad9645145b021fbfd1ac4cfe7360b9c }
