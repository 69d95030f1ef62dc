mentions:
  regulation: [regolament]
  directive: [direttiv]
