# Authored, model-labelled. Codes whose meaning is not the same in every act or scope.
format: 1
changes:
  - template: S.05.01
    codes: C0200/R1200; C0300/R2500; R1200; R2500
    sides: [{ acts: ["2015-2450", "2015-2452"] }, { acts: ["2023-895"] }]
    affects: item
    reason: In 2015 the row holds other technical expenses. In 2023 it holds what is left of them after other technical income is set off.
