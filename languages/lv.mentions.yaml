mentions:
  regulation: ['regul(a|as|u|ā|ai)$']
  directive: [direktīv]
