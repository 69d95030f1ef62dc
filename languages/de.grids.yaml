grids:
  continued: [forts, fortsetzung]
