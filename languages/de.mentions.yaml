mentions:
  regulation: [verordnung]
  directive: [richtlinie]
