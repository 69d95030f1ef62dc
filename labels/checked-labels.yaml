# Model-labelled: the labels that were read against each taxonomy. docs/reference/records.md has the method.
format: 1
texts:
  - act: 2023-895
    lang: it
    taxonomies:
      - 2.8.2
      - 2.10.0
    labels:
      S.02.01:
        codes: C0010; R0030-R1000
        count: 241
        digest: "0529e1"
      S.04.05:
        codes: C0010-C0040; R0010-R1050
        count: 56
        digest: ad9343
      S.05.01:
        codes: C0010-C0300; R0110-R2700
        count: 101
        digest: a2be64
      S.05.02:
        codes: C0010-C0280; R0010-R2700
        count: 92
        digest: 274e2f
      S.12.01:
        codes: C0020-C0210; R0010-R0370
        count: 43
        digest: e4c38e
      S.17.01:
        codes: C0020-C0180; R0010-R0340
        count: 59
        digest: c1ffa2
      S.19.01:
        codes: C0010-C0360; R0100-R0260; Z0020
        count: 78
        digest: efb30b
      S.22.01:
        codes: C0010-C0090; R0010-R0110
        count: 70
        digest: "28e296"
      S.23.01:
        codes: C0010-C0060; R0010-R0790
        count: 422
        digest: f5bedb
      S.25.01:
        codes: C0090-C0130; R0010-R0690
        count: 146
        digest: ab5781
      S.25.05:
        codes: C0010-C0130; R0020-R0690
        count: 190
        digest: "401072"
      S.28.01:
        codes: C0010-C0070; R0010-R0400
        count: 81
        digest: "884154"
      S.28.02:
        codes: C0010-C0150; R0010-R0560
        count: 150
        digest: 8e2cb3
      S.32.01:
        codes: C0010-C0260
        count: 34
        digest: a5b60e
  - act: branch-errata
    lang: de
    taxonomies:
      - 2.8.2
      - 2.10.0
    labels:
      S.01.01:
        codes: C0010; R0040-R0680
        count: 28
        digest: "543986"
      S.01.02:
        codes: C0010; R0270-R0280
        count: 4
        digest: 2d3ed0
      S.06.02:
        codes: C0121-C0381
        count: 19
        digest: fdc9f4
  - act: branch-errata
    lang: et
    taxonomies:
      - 2.8.2
      - 2.10.0
    labels:
      S.01.01:
        codes: C0010; R0040-R0680
        count: 28
        digest: 8e46f3
      S.01.02:
        codes: C0010; R0270-R0280
        count: 4
        digest: fc7349
      S.06.02:
        codes: C0121-C0381
        count: 17
        digest: 5a790c
  - act: 2016-1868
    lang: de
    taxonomies:
      - 2.8.2
      - 2.10.0
    labels:
      S.01.01:
        codes: R0840-R0860
        count: 3
        digest: "6e7636"
      S.05.01:
        codes: C0100-C0160; R0110-R0500
        count: 27
        digest: 2c99c8
      S.05.02:
        codes: R1300
        count: 1
        digest: 306b20
      S.06.02:
        codes: C0300
        count: 2
        digest: 38f61c
      S.14.01:
        codes: C0180
        count: 2
        digest: a1e651
      S.23.01:
        codes: C0050; R0230-R0440
        count: 4
        digest: "450673"
      S.26.01:
        codes: C0020-C0080; R0010-R0800; Z0010-Z0030
        count: 173
        digest: ac9905
      S.29.01:
        codes: R0200
        count: 1
        digest: c955af
  - act: 2015-2450
    lang: lv
    taxonomies:
      - 2.8.2
      - 2.10.0
    labels:
      S.01.01:
        codes: C0010; R0010-R0940; Z0010-Z0020
        count: 339
        digest: 1d6db2
      S.01.02:
        codes: C0010; R0010-R0210
        count: 78
        digest: 02a715
      S.01.03:
        codes: C0010-C0120
        count: 42
        digest: 8979ee
      S.02.01:
        codes: C0010-C0020; R0010-R1000; Z0020-Z0030
        count: 428
        digest: f2cfe0
      S.02.02:
        codes: C0010-C0050; R0010-R0200
        count: 143
        digest: a4e398
      S.03.01:
        codes: C0010-C0040; R0010-R0400
        count: 102
        digest: e59eec
      S.03.02:
        codes: C0010-C0090
        count: 17
        digest: 2a235e
      S.03.03:
        codes: C0010-C0090
        count: 25
        digest: d0f60f
      S.04.01:
        codes: C0010-C0110; R0010-R0040; Z0010
        count: 35
        digest: abbc1e
      S.04.02:
        codes: C0010-C0030; R0010-R0030
        count: 13
        digest: 00caed
      S.05.01:
        codes: C0010-C0300; R0110-R2700
        count: 234
        digest: d50fce
      S.05.02:
        codes: C0010-C0280; R0010-R2600
        count: 146
        digest: 1d372c
      S.06.01:
        codes: C0010-C0060; R0010-R0190
        count: 63
        digest: 40c087
      S.06.02:
        codes: C0010-C0390
        count: 158
        digest: af0565
      S.06.03:
        codes: C0010-C0060
        count: 12
        digest: e6cdd3
      S.07.01:
        codes: C0010-C0190
        count: 54
        digest: 1b5893
      S.08.01:
        codes: C0010-C0430
        count: 174
        digest: 2bbb89
      S.08.02:
        codes: C0010-C0370
        count: 150
        digest: f3f256
      S.09.01:
        codes: C0010-C0110
        count: 38
        digest: "075442"
      S.10.01:
        codes: C0010-C0170
        count: 62
        digest: 68572d
      S.11.01:
        codes: C0010-C0280
        count: 114
        digest: 500c22
      S.12.01:
        codes: C0020-C0210; R0010-R0360; Z0020-Z0030
        count: 188
        digest: a81694
      S.12.02:
        codes: C0010-C0210; R0010-R0040
        count: 19
        digest: dcb5fd
      S.13.01:
        codes: C0010-C0290; R0010-R0330
        count: 83
        digest: 84bc28
      S.14.01:
        codes: C0010-C0230
        count: 46
        digest: 5efeb9
      S.15.01:
        codes: C0010-C0110
        count: 19
        digest: c1ab38
      S.15.02:
        codes: C0010-C0140
        count: 39
        digest: 3c5d68
      S.16.01:
        codes: C0010-C0080; R0010-R0200; Z0010-Z0040
        count: 46
        digest: a0cfbf
      S.17.01:
        codes: C0020-C0180; R0010-R0490; Z0020-Z0030
        count: 234
        digest: a4f684
      S.17.02:
        codes: C0010-C0130; R0010-R0040
        count: 21
        digest: c69904
      S.18.01:
        codes: C0010-C0090; R0010-R0310
        count: 32
        digest: 27fb4c
      S.19.01:
        codes: C0010-C2200; R0100-R0760; Z0010-Z0040
        count: 382
        digest: ef60d7
      S.20.01:
        codes: C0020-C0210; R0010-R0180; Z0010-Z0020
        count: 60
        digest: 0d0761
      S.21.01:
        codes: C0030-C0340; R0010-R0300; Z0010-Z0020
        count: 35
        digest: "e99637"
      S.21.02:
        codes: C0010-C0150
        count: 30
        digest: c84d15
      S.21.03:
        codes: C0020-C0060; R0010-R0220; Z0010
        count: 37
        digest: d2704e
      S.22.01:
        codes: C0010-C0100; R0010-R0110
        count: 240
        digest: 7eecca
      S.22.02:
        codes: C0020-C0060; R0010-R0450; Z0010
        count: 57
        digest: 262c96
      S.22.03:
        codes: C0010; R0010-R0170; Z0010
        count: 36
        digest: 34c3df
      S.22.04:
        codes: C0010-C0030; R0010-R0210; Z0010
        count: 31
        digest: "669e52"
      S.22.05:
        codes: C0010; R0010-R0080
        count: 16
        digest: 3eefd6
      S.22.06:
        codes: C0010-C0050; R0010-R0040; Z0010
        count: 24
        digest: 94c9a4
      S.23.01:
        codes: C0010-C0060; R0010-R0790
        count: 426
        digest: 726c84
      S.23.02:
        codes: C0010-C0120; R0010-R0700
        count: 288
        digest: "636738"
      S.23.03:
        codes: C0010-C0130; R0010-R1200
        count: 446
        digest: c507a6
      S.23.04:
        codes: C0010-C0960; R0010-R0020
        count: 302
        digest: 4d414e
      S.24.01:
        codes: C0010-C0620; R0010-R0090
        count: 161
        digest: a5b57f
      S.25.01:
        codes: C0030-C0100; R0010-R0570; Z0010-Z0030
        count: 108
        digest: 1a8022
      S.25.02:
        codes: C0010-C0100; R0060-R0570; Z0020-Z0030
        count: 126
        digest: 8815a8
      S.25.03:
        codes: C0010-C0100; R0060-R0550; Z0020-Z0030
        count: 99
        digest: fabbad
      S.26.01:
        codes: C0010-C0080; R0010-R0800; Z0010-Z0030
        count: 332
        digest: dd8ddc
      S.26.02:
        codes: C0010-C0090; R0010-R0510; Z0010-Z0030
        count: 117
        digest: d4d2c6
      S.26.03:
        codes: C0010-C0090; R0010-R1000; Z0010-Z0030
        count: 244
        digest: aff0df
      S.26.04:
        codes: C0010-C0280; R0010-R1700; Z0010-Z0030
        count: 431
        digest: 5f724d
      S.26.05:
        codes: C0010-C0160; R0010-R0700; Z0010-Z0030
        count: 142
        digest: bdf0fa
      S.26.06:
        codes: C0020; R0100-R0340; Z0010-Z0030
        count: 94
        digest: 71b358
      S.26.07:
        codes: C0010-C0220; R0010-R0260; Z0010-Z0040
        count: 168
        digest: 9e222e
      S.27.01:
        codes: C0010-C1550; R0010-R4420; Z0010-Z0030
        count: 2043
        digest: 37ceeb
      S.28.01:
        codes: C0010-C0070; R0010-R0400
        count: 80
        digest: 5174d0
      S.28.02:
        codes: C0010-C0150; R0010-R0560
        count: 150
        digest: b75d65
      S.29.01:
        codes: C0010-C0030; R0010-R0250
        count: 44
        digest: 91590e
      S.29.02:
        codes: C0010; R0010-R0100
        count: 20
        digest: 1fa66a
      S.29.03:
        codes: C0010-C0130; R0010-R0370
        count: 87
        digest: 5d11ac
      S.29.04:
        codes: C0010-C0050; R0010-R0140; Z0010
        count: 55
        digest: 6b5469
      S.30.01:
        codes: C0020-C0330; Z0010
        count: 68
        digest: 0be9a7
      S.30.02:
        codes: C0020-C0390; Z0010
        count: 80
        digest: 82c412
      S.30.03:
        codes: C0010-C0380
        count: 76
        digest: 2cf63f
      S.30.04:
        codes: C0010-C0320
        count: 64
        digest: 14b791
      S.31.01:
        codes: C0010-C0240
        count: 79
        digest: 0a3d0e
      S.31.02:
        codes: C0010-C0300
        count: 116
        digest: 83e00a
      S.32.01:
        codes: C0010-C0260
        count: 34
        digest: db4707
      S.33.01:
        codes: C0010-C0260
        count: 52
        digest: ece702
      S.34.01:
        codes: C0010-C0080
        count: 16
        digest: 49ba6e
      S.35.01:
        codes: C0010-C0260
        count: 40
        digest: 152b91
      S.36.01:
        codes: C0010-C0190
        count: 48
        digest: df5be9
      S.36.02:
        codes: C0010-C0240
        count: 48
        digest: c26548
      S.36.03:
        codes: C0010-C0160
        count: 48
        digest: 153bae
      S.36.04:
        codes: C0010-C0180
        count: 54
        digest: 484f17
      S.37.01:
        codes: C0010-C0170
        count: 34
        digest: 2617f6
  - act: 2015-2452
    lang: de
    taxonomies:
      - 2.8.2
      - 2.10.0
    labels:
      S.02.01:
        codes: C0010; R0030-R1000
        count: 80
        digest: 6cb806
      S.05.01:
        codes: C0010-C0300; R0110-R2700
        count: 41
        digest: 3f0e81
      S.05.02:
        codes: C0020-C0280; R0010-R2600
        count: 40
        digest: 3b013a
      S.22.01:
        codes: C0010-C0090; R0010-R0090
        count: 20
        digest: bb193a
      S.23.01:
        codes: C0010-C0060; R0010-R0790
        count: 201
        digest: d7b0bf
      S.25.01:
        codes: C0080-C0110; R0010-R0570
        count: 29
        digest: 85c4a5
      S.25.02:
        codes: C0010-C0100; R0060-R0570
        count: 29
        digest: 27a6ef
      S.25.03:
        codes: C0010-C0100; R0060-R0550
        count: 22
        digest: 9ed177
      S.32.01:
        codes: C0010-C0260
        count: 17
        digest: 24ba05
