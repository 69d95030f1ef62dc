# Authored, model-labelled. Codes whose meaning is not the same in every act or scope; docs/reference/compare.md has the format.
format: 1
changes:
  # Between the acts of 2015 and that of 2023: another thing is reported
  - template: S.05.01
    codes: C0200/R1200; C0300/R2500; R1200; R2500
    sides: &acts [{ acts: ["2015-2450", "2015-2452", "2016-1868"] }, { acts: ["2023-895"] }]
    affects: item
    reason: In 2015 the row holds other technical expenses. In 2023 other technical income is set off against them, and a surplus of income gives a negative figure.
  - template: S.05.02
    codes: C0280/R2500; R2500
    sides: *acts
    affects: item
    reason: In 2015 the row holds other technical expenses of life business. In 2023 other technical income is set off against them.
  - template: S.19.01
    codes: C0110; C0300
    sides: *acts
    affects: item
    reason: The triangle of 2015 has 16 development years, and this column is the tenth alone. The triangle of 2023 ends here, so the column takes in all later years.
  - template: S.23.01
    codes: C0010-C0050/R0200; R0200
    sides: &group-acts
      - { acts: ["2015-2450", "2015-2452", "2016-1868"], scope: group }
      - { taxonomies: &both ["2.8.2", "2.10.0"], scope: group }
    affects: item
    reason: In 2015 the row leaves out minority interests that another item of own funds already counts. In 2023 it has no such exception.
  - template: S.25.01
    codes: C0090/R0030-R0050
    sides: [{ acts: ["2015-2452"] }, { taxonomies: *both }]
    affects: item
    reason: In 2015 column C0090 names the simplifications used, and C0080 the undertaking-specific parameters. In 2023 C0090 names those parameters, and C0120 the simplifications.
  - template: S.25.01
    codes: C0100/R0200; R0200
    sides: *group-acts
    affects: item
    reason: In 2015 the row is the group's whole diversified SCR before add-ons. In 2023 it is only the part calculated from consolidated data under Article 336(a) of Regulation 2015/35.
  - template: S.25.01
    codes: C0100/R0220; R0220
    sides:
      - { acts: ["2015-2452"], scope: group }
      - { taxonomies: *both, scope: group }
    affects: item
    reason: Regulation 2015/2452 calls the row the SCR and sets no limit on it. In 2023 it is the consolidated group SCR under method 1, and the overall figure stands in R0570.

  # Between Regulation 2015/2450 and later texts on the same templates
  - template: S.01.01
    codes: C0010/R0040; R0040
    sides: &later [{ acts: ["2015-2450"] }, { acts: [branch-errata], taxonomies: *both }]
    affects: item
    reason: &liabilities-only In 2015 S.02.02 shows assets and liabilities by currency. Later it shows liabilities alone.
  - template: S.02.02
    sides: *later
    affects: item
    reason: *liabilities-only
  - template: S.01.01
    codes: C0010/R0470; R0470
    sides: *later
    affects: item
    reason: In 2015 the row is about S.25.02, for partial internal models. Later it is about S.25.05, for partial and full ones.
  - template: S.14.01
    codes: C0180
    sides: [{ acts: ["2015-2450"] }, { acts: ["2016-1868"], taxonomies: *both }]
    affects: item
    reason: The original column holds the best estimate. Regulation 2016/1868 adds the technical provisions calculated as a whole.

  # Between Regulation 2015/2450, as first amended, and EIOPA's taxonomies
  - template: S.01.01
    codes: C0010/R0760; R0760
    sides: &today [{ acts: ["2015-2450", "2016-1868"] }, { taxonomies: *both }]
    affects: item
    reason: In 2015 the row is about reinsurance within the group, S.36.03. Today it is about commitments within the group that are outside the balance sheet or contingent, S.36.06.
  - template: S.01.01
    codes: C0010/R0770; R0770
    sides: *today
    affects: item
    reason: In 2015 the row is about shared costs, contingent liabilities and other dealings within the group, S.36.04. Today it is about insuring and reinsuring within the group, S.36.07.
  - template: S.22.03
    codes: R0160
    sides: *today
    affects: item
    reason: The grid of 2015 names the row after the surrender rights that were used. Today its name, like the instruction of 2015, asks how much policyholders received.
  - template: S.22.05
    codes: C0010/R0070; R0070
    sides: *today
    affects: item
    reason: In 2015 the row holds the amount by which the supervisor limits the transitional deduction. Today it holds the deduction that remains after that limit.
  - template: S.26.01
    codes: C0020-C0080/R0412; R0412
    sides: *today
    affects: item
    reason: In 2016 the row leaves out the debt of qualifying infrastructure alone. Today it also leaves out that of infrastructure companies, which has a row of its own.
  - template: S.26.06
    codes: C0020/R0100,R0200,R0230; R0100,R0200,R0230
    sides: *today
    affects: item
    reason: In 2015 the row covers all life business, and the next row says how much of it is unit-linked. Today linked business is left out of it.
  - template: S.29.03
    codes: C0090/R0300; R0300
    sides: *today
    affects: item
    reason: In 2015 the row holds the change in the investments behind unit-linked contracts. Today it holds a net change for linked business, by index as well as by unit.
  - template: S.29.04
    codes: C0010-C0020/R0060; C0030-C0050/R0130; R0060,R0130
    sides: *today
    affects: item
    reason: In 2015 the row adjusts the value of the assets behind unit-linked funds. Today it holds a net change for linked business, by index as well as by unit.
  - template: S.29.04
    codes: C0030-C0050/R0080; R0080
    sides: *today
    affects: item
    reason: In 2015 the row holds premiums that are earned or still to be earned. Today it holds written premiums.
  - template: S.37.01
    codes: C0150
    sides: *today
    affects: item
    reason: In 2015 the column holds the value of one exposure, each on a line of its own. Today it sums all kinds of exposure to the counterparty.
  - template: S.01.01
    codes: C0010/R0300; R0300
    sides: *today
    affects: wording
    reason: The template of non-life provisions by country was S.17.02 in 2015. Today it is S.17.03.
  - template: S.27.01
    codes: C0050-C0120/R0600; C0140-C0200/R1030; C0220-C0290/R1400; C0310-C0380/R1720; R0600,R1030,R1400,R1720
    sides: *today
    affects: wording
    reason: The row totals the countries listed above it. In 2015 it calls them regions of the EEA; today it does not, and some lists are longer.

  # Between Regulation 2023/895 and the taxonomies that go with it
  - template: S.25.05
    codes: R0510,R0520,R0530
    sides: [{ acts: ["2023-895"], scope: group, table: 1 }, { taxonomies: *both, scope: group }]
    affects: item
    reason: The first table of the act gives these codes to operational and other risk, which the taxonomy numbers R0480 to R0500. There they belong to other financial sectors alone.

  # New in taxonomy 2.10.0
  - template: S.01.01
    codes: C0010/R0400; R0400
    sides: &next [{ acts: ["2015-2450", "2015-2452", "2016-1868", branch-errata], taxonomies: ["2.8.2"] }, { taxonomies: ["2.10.0"] }]
    affects: item
    reason: Up to taxonomy 2.8.2 the row is about S.22.06. In 2.10.0 it is about S.22.07, which also asks for the volatility adjustment itself.
  - template: S.19.01
    codes: C0600
    sides: *next
    affects: item
    reason: Up to taxonomy 2.8.2 the column is the first development year of amounts recovered from reinsurers. In 2.10.0 it holds a discounted figure at the end of the year.
  - template: S.23.01
    codes: C0060/R0740; R0740
    sides: *next
    affects: item
    reason: &funds-only Up to taxonomy 2.8.2 the item covers ring-fenced funds and matching adjustment portfolios. In 2.10.0 its name leaves the portfolios out.
  - template: S.23.04
    codes: C0660,C0710; C0710/R0010; R0010
    sides: *next
    affects: item
    reason: *funds-only
  - template: S.25.01
    codes: C0050/R0010-R0050; C0100/R0120,R0450; C0050; R0120,R0450; Z0020,Z0030
    sides: *next
    affects: item
    reason: *funds-only
  - template: S.25.05
    codes: C0100/R0120; R0120
    sides: *next
    affects: item
    reason: *funds-only
  - template: S.25.05
    codes: C0100/R0110; R0110
    sides: *next
    affects: item
    reason: &within-module Up to taxonomy 2.8.2 the amount is modelled as before diversification. In 2.10.0 it is after diversification within each risk module.
  - template: S.25.05
    codes: C0010/R0190,R0270,R0310,R0480; R0190,R0270,R0310,R0480
    sides: [{ taxonomies: ["2.8.2"], table: 1 }, { taxonomies: ["2.10.0"], table: 1 }]
    affects: item
    reason: *within-module
  - template: S.26.01
    codes: Z0020,Z0030
    sides: *next
    affects: item
    reason: *funds-only
  - template: S.26.02
    codes: Z0020,Z0030
    sides: *next
    affects: item
    reason: *funds-only
  - template: S.26.03
    codes: Z0020,Z0030
    sides: *next
    affects: item
    reason: *funds-only
  - template: S.26.04
    codes: Z0020,Z0030
    sides: *next
    affects: item
    reason: *funds-only
  - template: S.26.05
    codes: Z0020,Z0030
    sides: *next
    affects: item
    reason: *funds-only
  - template: S.26.06
    codes: Z0020,Z0030
    sides: *next
    affects: item
    reason: *funds-only
  - template: S.26.07
    codes: Z0020,Z0030
    sides: *next
    affects: item
    reason: *funds-only
  - template: S.27.01
    codes: Z0020,Z0030
    sides: *next
    affects: item
    reason: *funds-only
  - template: S.26.02
    codes: C0050/R0320; R0320
    sides: *next
    affects: item
    reason: Up to taxonomy 2.8.2 the row holds every exposure of type 2 but those in R0310. In 2.10.0 loans in default or under forbearance move from it to R0315.
  - template: S.27.01
    codes: C0520,C0530/R2100; C0520,C0530
    sides: *next
    affects: item
    reason: Up to taxonomy 2.8.2 vehicles are counted on either side of a policy limit of 24 million euros. In 2.10.0 the line is drawn at 32.4 million.

  # The same name, defined differently
  - template: S.02.01
    codes: C0010/R0360,R0370,R0820,R0830
    sides: [{ acts: ["2015-2450", "2015-2452"] }, { acts: ["2023-895", branch-errata] }]
    affects: definition
    reason: In 2015 the item holds overdue amounts alone. In the later texts it holds amounts that are not overdue as well.
  - template: S.19.01
    codes: R0100
    sides: *acts
    affects: definition
    reason: The row sums the years before the first one shown, which is N-14 in 2015 and N-9 in 2023.
  - template: S.25.01
    codes: C0100/R0220
    sides: [{ acts: ["2015-2450"], scope: group }, { acts: ["2023-895"], scope: group }]
    affects: definition
    reason: Both acts ask for the SCR under method 1. Only that of 2023 lays down that it takes in add-ons, other financial sectors, non-controlled participations, residual undertakings and funds.

  # The same thing, worded differently or spelt out further
  - template: S.05.01
    codes: C0010-C0160/R0110-R0140; C0210-C0280/R1410,R1420
    sides: *acts
    affects: wording
    reason: &premium-taxes The instruction of 2023 adds that taxes and charges collected with the premiums are left out. That of 2015 does not mention them.
  - template: S.05.02
    codes: C0080-C0140/R0110-R0240; C0220-C0280/R1500-R1600
    sides: *acts
    affects: wording
    reason: *premium-taxes
  - template: S.28.01
    codes: C0030/R0020-R0170
    sides: *acts
    affects: wording
    reason: *premium-taxes
  - template: S.28.02
    codes: C0040,C0060/R0020-R0170
    sides: *acts
    affects: wording
    reason: *premium-taxes
  - template: S.23.01
    codes: C0060/R0770,R0780
    sides: [{ acts: ["2015-2450"], scope: solo }, { acts: ["2023-895"], scope: solo }]
    affects: wording
    reason: The instruction of 2023 adds that the expected profit is stated before reinsurance and tax.
  - template: S.23.01
    codes: C0010-C0050/R0020,R0060,R0080,R0100,R0120,R0150,R0170,R0190,R0210,R0270,R0380; R0020,R0060,R0080,R0100,R0120,R0150,R0170,R0190,R0210,R0270,R0380
    sides: *group-acts
    affects: wording
    reason: Both acts mean own funds that are not available to the group. The label of 2023 also says that they are to be deducted.
  - template: S.23.01
    codes: C0010-C0050/R0520,R0560; R0520,R0560
    sides: *group-acts
    affects: wording
    reason: What 2015 calls the consolidated group SCR, 2023 calls the consolidated part of the group SCR. In 2023 the older name stands for the wider figure of S.25.01 R0220.
  - template: S.23.01
    codes: C0010-C0050/R0660,R0680,R0690; R0660,R0680,R0690
    sides: *group-acts
    affects: wording
    reason: What 2015 calls the group SCR, 2023 calls the total group SCR, and it adds point (e) of Article 336 of Regulation 2015/35 to the parts that make it up.
  - template: S.25.01
    codes: C0100/R0570; R0570
    sides: *group-acts
    affects: wording
    reason: Both acts mean the overall figure for the group. That of 2023 calls it the total group SCR and says how the minimum in R0470 bears on it.

  # Translators' choices
  - template: S.02.01
    codes: C0010/R0060; R0060
    sides: [{ acts: ["2015-2452"], lang: de }, {}]
    affects: wording
    reason: The German label names inventories beside property and equipment. The Italian and Latvian labels do not.
  - template: S.05.01
    codes: C0140
    sides: &casualty [{ lang: it }, { lang: lv }]
    affects: wording
    reason: &casualty-reason The line of business is non-proportional casualty reinsurance in both. The Italian names it after civil liability, the Latvian after accidents.
  - template: S.28.01
    codes: C0020,C0030/R0150; R0150
    sides: *casualty
    affects: wording
    reason: *casualty-reason
  - template: S.28.02
    codes: C0030-C0060/R0150; R0150
    sides: *casualty
    affects: wording
    reason: *casualty-reason
  - template: S.25.01
    codes: C0100/R0540; R0540
    sides: [{ lang: de }, { lang: it }, { lang: lv }]
    affects: wording
    reason: One kind of participation has three names. The German speaks of significant influence, the Italian of a minority, the Latvian of a lack of control.
  - template: S.12.01
    codes: C0050,C0080
    sides: [{ lang: it }, {}]
    affects: wording
    reason: The column is for contracts that have options or guarantees. The Italian heading joins the two with "and".

  # A garbled text that cannot be mended
  - template: S.25.01
    codes: C0100/R0140,R0150
    sides: [{ acts: ["2015-2452"], lang: de }, {}]
    affects: item
    reason: The item is a loss-absorbing capacity, but the German text at hand says "provisions for losses". Its words are no equivalent of the other language's.

  # Between scopes
  - template: S.01.02
    codes: C0010/R0010-R0030; R0010-R0030
    sides: &scopes [{ scope: solo }, { scope: group }]
    affects: item
    reason: A single undertaking gives its own name and code. A group gives those of the undertaking at its head.
  - template: S.01.02
    codes: C0010/R0050; R0050
    sides: [{ scope: branch }, { scope: solo }, { scope: group }]
    affects: item
    reason: A single undertaking gives the country that authorised it, a group the country of its group supervisor, and a branch its legal entity identifier.
  - template: S.01.02
    codes: C0010/R0140; R0140
    sides: *scopes
    affects: item
    reason: A single undertaking says whether it uses undertaking-specific parameters. A group is asked about group-specific ones.
  - template: S.06.02
    codes: C0310
    sides: *scopes
    affects: definition
    reason: For a single undertaking option 2 means any participation. For a group it means one of seven kinds, which have the options 2 to 8.
  - template: S.23.01
    codes: C0010-C0050/R0230; R0230
    sides: *scopes
    affects: item
    reason: A single undertaking deducts participations in financial and credit institutions under Article 68 of Regulation 2015/35. A group deducts those in all other financial undertakings, regulated or not.
  - template: S.25.01
    codes: C0100/R0200; R0200
    sides: &scopes-2023 [{ taxonomies: *both, scope: group }, { scope: solo }]
    affects: item
    reason: &part-of-scr A single undertaking gives its whole SCR before add-ons. In 2023 a group gives only the part calculated under Article 336(a) of Regulation 2015/35.
  - template: S.25.05
    codes: C0100/R0200
    sides: *scopes-2023
    affects: item
    reason: *part-of-scr
  - template: S.25.01
    codes: C0100/R0220; R0220
    sides: &final-scr [{ scope: solo }, { acts: ["2015-2450"], taxonomies: *both, scope: group }]
    affects: item
    reason: &method-one For a single undertaking this is the final SCR. For a group it covers the undertakings under method 1 alone, and the final figure stands in R0570.
  - template: S.25.02
    codes: C0100/R0220; R0220
    sides: *final-scr
    affects: item
    reason: *method-one
  - template: S.25.05
    codes: C0100/R0220; R0220
    sides: *final-scr
    affects: item
    reason: *method-one
