grids:
  continued: [järg, jätkub]
