grids:
  continued: [turpinājums]
