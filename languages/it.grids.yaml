grids:
  continued: [segue]
  ordinals: ['^prim[oa]$', '^second[oa]$', '^terz[oa]$']
