grids:
  continued: [forts, fortsetzung]
  ordinals: ['^erste[mnrs]?$', '^zweite[mnrs]?$', '^dritte[mnrs]?$']
