# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w06x3dzl
    at: S.25.04.13.01 R0030
    en: SCR floor
    de: SCR-Untergrenze
    it: Soglia minima dell'SCR
    lv: SCR minimālā vērtība
    et: SCRi alampiir
