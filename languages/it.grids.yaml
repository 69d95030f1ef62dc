grids:
  continued: [segue]
