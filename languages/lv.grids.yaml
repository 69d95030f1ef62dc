grids:
  continued: [turpinājums]
  ordinals: ['^pirm(?:ais|ā|o)$', '^otr(?:ais|ā|o)$', '^treš(?:ais|ā|o)$']
