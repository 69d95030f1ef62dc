grids:
  continued: [järg, jätkub]
  ordinals: ['^esime(?:ne|se)$', '^tei(?:ne|se)$', '^kolma(?:s|nda)$']
