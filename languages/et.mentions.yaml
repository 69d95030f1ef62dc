mentions:
  regulation: [määrus]
  directive: [direktiiv]
