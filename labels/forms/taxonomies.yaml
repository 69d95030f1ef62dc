# Authored. The folders beside this file are generated from the workbooks with these hashes.
# The licence: https://www.eiopa.europa.eu/system/files/2019-09/eiopa_dpm_and_taxonomy_license.pdf
format: 1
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
