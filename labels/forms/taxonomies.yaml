# Authored. The folders beside this file are generated from the workbooks with these hashes.
# The licence: https://www.eiopa.europa.eu/system/files/2019-09/eiopa_dpm_and_taxonomy_license.pdf
format: 2
current: 2.8.2
credit: >-
  The forms record facts from the annotated templates of the Solvency II taxonomy, © European Insurance and Occupational
  Pensions Authority (EIOPA), published under the EIOPA DPM and Taxonomy License. EIOPA has not endorsed qrt-atlas.
taxonomies:
  - version: 2.8.2
    appliesUntil: "2026-12-31"
    acts: { supervision: "2023-894", disclosure: "2023-895" }
    sha256: 979dd50f801b6331c7a4c1c604248a9045384f41d429704b50499503f87efc4e
  - version: 2.10.0
    appliesFrom: "2027-03-31"
    sha256: f4cb887c002200dea90e28613f18a49326863d26ce12b7793c167e8b0c2198e4
# The workbooks do not name the dimension of a key column. These are those of the XBRL taxonomy of 2019, for the tables
# and keys that still exist.
openDimensions:
  origin: 2.4.0
  tables:
    E.01.01.16.01: { EC0010: "s2c_dim:XZ" }
    S.01.02.07.03: { C0040: "s2c_dim:LG" }
    S.01.03.01.01: { C0040: "s2c_dim:FN" }
    S.01.03.01.02: { C0100: "s2c_dim:FN", C0110: "s2c_dim:SN" }
    S.01.03.04.01: { C0020: "s2c_dim:CE", C0040: "s2c_dim:FN" }
    S.01.03.04.02: { C0100: "s2c_dim:FN", C0110: "s2c_dim:SN" }
    S.02.02.01.02: { across: "s2c_dim:OC" }
    S.02.03.07.02: { C0020: "s2c_dim:UI" }
    S.02.03.07.03: { C0130: "s2c_dim:XT" }
    S.04.02.01.02: { across: "s2c_dim:LG" }
    S.06.02.01.01: { C0001: "s2c_dim:XA", C0040: "s2c_dim:UI", C0070: "s2c_dim:NF", C0080: "s2c_dim:MP" }
    S.06.02.01.02: { C0040: "s2c_dim:UI" }
    S.06.02.04.01: { C0001: "s2c_dim:XA", C0020: "s2c_dim:CE", C0040: "s2c_dim:UI", C0070: "s2c_dim:NF", C0080: "s2c_dim:MP" }
    S.06.02.04.02: { C0040: "s2c_dim:UI" }
    S.06.02.07.01: { C0001: "s2c_dim:XA", C0040: "s2c_dim:UI", C0070: "s2c_dim:NF", C0080: "s2c_dim:MP" }
    S.06.02.07.02: { C0040: "s2c_dim:UI" }
    S.06.03.01.01: { C0100: "s2c_dim:XE", C0010: "s2c_dim:UI" }
    S.06.03.04.01: { C0100: "s2c_dim:XE", C0010: "s2c_dim:UI" }
    S.07.01.01.01: { C0200: "s2c_dim:XR", C0040: "s2c_dim:UI" }
    S.07.01.04.01: { C0200: "s2c_dim:XR", C0020: "s2c_dim:CE", C0040: "s2c_dim:UI" }
    S.08.01.01.01: { C0440: "s2c_dim:XB", C0040: "s2c_dim:UI", C0070: "s2c_dim:NF", C0090: "s2c_dim:IW" }
    S.08.01.01.02: { C0040: "s2c_dim:UI" }
    S.08.01.04.01: { C0440: "s2c_dim:XB", C0020: "s2c_dim:CE", C0040: "s2c_dim:UI", C0070: "s2c_dim:NF", C0090: "s2c_dim:IW" }
    S.08.01.04.02: { C0040: "s2c_dim:UI" }
    S.09.01.01.01: { C0001: "s2c_dim:XD" }
    S.09.01.04.01: { C0001: "s2c_dim:XD", C0020: "s2c_dim:CE" }
    S.10.01.01.01: { C0180: "s2c_dim:XF", C0050: "s2c_dim:NF" }
    S.10.01.04.01: { C0180: "s2c_dim:XF", C0020: "s2c_dim:CE", C0050: "s2c_dim:NF" }
    S.11.01.01.01: { C0290: "s2c_dim:XG", C0040: "s2c_dim:UI" }
    S.11.01.01.02: { C0040: "s2c_dim:UI" }
    S.11.01.04.01: { C0290: "s2c_dim:XG", C0020: "s2c_dim:CE", C0040: "s2c_dim:UI" }
    S.11.01.04.02: { C0040: "s2c_dim:UI" }
    S.12.02.01.02: { C0010: "s2c_dim:LG" }
    S.14.01.01.01: { C0010: "s2c_dim:IP" }
    S.14.01.01.02: { C0090: "s2c_dim:IP" }
    S.21.02.01.01: { C0010: "s2c_dim:RD" }
    S.22.06.01.02: { across: "s2c_dim:OC" }
    S.22.06.01.03: { C0020: "s2c_dim:LG" }
    S.22.06.01.04: { C0020: "s2c_dim:LG", across: "s2c_dim:OC" }
    S.23.04.01.01: { C0005: "s2c_dim:YG" }
    S.23.04.01.02: { C0185: "s2c_dim:YH" }
    S.23.04.01.03: { C0265: "s2c_dim:YI" }
    S.23.04.01.04: { C0445: "s2c_dim:YJ" }
    S.23.04.01.05: { C0565: "s2c_dim:YK" }
    S.23.04.01.06: { C0585: "s2c_dim:YL" }
    S.23.04.01.07: { C0660: "s2c_dim:FN" }
    S.23.04.04.01: { C0005: "s2c_dim:YG" }
    S.23.04.04.02: { C0185: "s2c_dim:YH" }
    S.23.04.04.03: { C0265: "s2c_dim:YI" }
    S.23.04.04.04: { C0445: "s2c_dim:YJ" }
    S.23.04.04.05: { C0565: "s2c_dim:YK" }
    S.23.04.04.06: { C0585: "s2c_dim:YL" }
    S.23.04.04.07: { C0660: "s2c_dim:FN" }
    S.23.04.04.10: { C0715: "s2c_dim:XY" }
    S.24.01.01.01: { C0020: "s2c_dim:UI" }
    S.24.01.01.02: { C0090: "s2c_dim:UI" }
    S.24.01.01.05: { C0240: "s2c_dim:UI" }
    S.24.01.01.06: { C0310: "s2c_dim:UI" }
    S.24.01.01.07: { C0380: "s2c_dim:UI" }
    S.24.01.01.08: { C0450: "s2c_dim:UI" }
    S.24.01.01.09: { C0520: "s2c_dim:UI" }
    S.27.01.01.23: { C1410: "s2c_dim:LX" }
    S.27.01.01.24: { C1550: "s2c_dim:LX" }
    S.27.01.04.23: { C1410: "s2c_dim:LX" }
    S.27.01.04.24: { C1550: "s2c_dim:LX" }
    S.30.01.01.01: { C0020: "s2c_dim:RE", C0030: "s2c_dim:RD", C0040: "s2c_dim:FC" }
    S.30.01.01.02: { C0190: "s2c_dim:RE", C0200: "s2c_dim:RD", C0210: "s2c_dim:FC" }
    S.30.02.01.01: { C0020: "s2c_dim:RE", C0030: "s2c_dim:RD", C0040: "s2c_dim:FC", C0050: "s2c_dim:RF" }
    S.30.02.01.02: { C0150: "s2c_dim:RE", C0160: "s2c_dim:RD", C0170: "s2c_dim:FC", C0180: "s2c_dim:RF" }
    S.30.02.01.03: { C0280: "s2c_dim:RF" }
    S.30.03.01.01: { C0010: "s2c_dim:RE", C0020: "s2c_dim:OD", C0030: "s2c_dim:ST", C0040: "s2c_dim:LP", C0070: "s2c_dim:BL" }
    S.30.04.01.01: { C0001: "s2c_dim:YE", C0010: "s2c_dim:RE", C0020: "s2c_dim:OD", C0030: "s2c_dim:ST", C0040: "s2c_dim:LP", C0050: "s2c_dim:RF", C0140: "s2c_dim:CV" }
    S.30.04.01.02: { C0180: "s2c_dim:RF" }
    S.31.01.01.01: { C0040: "s2c_dim:RF" }
    S.31.01.01.02: { C0160: "s2c_dim:RF" }
    S.31.01.04.01: { C0020: "s2c_dim:CE", C0040: "s2c_dim:RF" }
    S.31.01.04.02: { C0160: "s2c_dim:RF" }
    S.31.02.01.01: { C0001: "s2c_dim:XU", C0030: "s2c_dim:OV", C0040: "s2c_dim:UI", C0060: "s2c_dim:BL" }
    S.31.02.01.02: { C0200: "s2c_dim:OV" }
    S.31.02.04.01: { C0001: "s2c_dim:XU", C0020: "s2c_dim:CE", C0030: "s2c_dim:OV", C0040: "s2c_dim:UI", C0060: "s2c_dim:BL" }
    S.31.02.04.02: { C0200: "s2c_dim:OV" }
    S.32.01.04.01: { C0020: "s2c_dim:CE" }
    S.32.01.22.01: { C0020: "s2c_dim:CE" }
    S.33.01.04.01: { C0020: "s2c_dim:CE", C0040: "s2c_dim:PO", C0050: "s2c_dim:FN" }
    S.34.01.04.01: { C0020: "s2c_dim:CE" }
    S.35.01.04.01: { C0020: "s2c_dim:CE" }
    S.36.01.01.01: { C0001: "s2c_dim:YA", C0010: "s2c_dim:GX", C0030: "s2c_dim:IX", C0060: "s2c_dim:ZS" }
    S.36.02.01.01: { C0001: "s2c_dim:YB", C0010: "s2c_dim:GX", C0030: "s2c_dim:IX", C0060: "s2c_dim:ZS" }
    S.37.01.04.01: { C0001: "s2c_dim:YF", C0020: "s2c_dim:GO", C0120: "s2c_dim:CE" }
    SE.06.02.16.01: { C0001: "s2c_dim:XA", C0040: "s2c_dim:UI", C0070: "s2c_dim:NF", C0080: "s2c_dim:MP" }
    SE.06.02.16.02: { C0040: "s2c_dim:UI" }
    SE.06.02.18.01: { C0001: "s2c_dim:XA", C0040: "s2c_dim:UI", C0070: "s2c_dim:NF", C0080: "s2c_dim:MP" }
    SE.06.02.18.02: { C0040: "s2c_dim:UI" }
    SPV.02.01.20.02: { C0020: "s2c_dim:DA" }
    SPV.02.01.20.03: { C0020: "s2c_dim:DL" }
    SPV.02.01.20.04: { C0020: "s2c_dim:DE" }
    SPV.02.02.20.02: { C0020: "s2c_dim:DF" }
    SPV.02.02.20.03: { C0030: "s2c_dim:DB" }
    SPV.03.01.20.02: { C0010: "s2c_dim:RS" }
    SPV.03.02.20.02: { C0010: "s2c_dim:RS" }
    SR.27.01.01.23: { C1410: "s2c_dim:LX" }
    SR.27.01.01.24: { C1550: "s2c_dim:LX" }
    T.99.01.01.01: { C0010: "s2c_dim:YM", C0020: "s2c_dim:YN", C0030: "s2c_dim:YO", C0040: "s2c_dim:YR" }
