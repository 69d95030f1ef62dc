amendments:
  actions:
    renumber: ['\b(?:is|are) renumbered\b', '\b(?:row|column) codes? .*\b(?:is|are) (?:changed|amended) (?:to|from)\b']
    delete: ['\b(?:is|are) deleted\b']
    insert: ['\b(?:is|are) (?:added|inserted)\b']
    replace: ['\b(?:is|are) replaced\b']
  introduces: ['\b(?:is|are) (?:amended|corrected) as follows:$', 'following (?:amendments|changes) are made:$']
  annexes: ['\bAnnex(?:es)? ([IVX]+(?:(?:,| and) [IVX]+)*)\b']
  parts:
    remarks: ['general comments']
    codes: ['first column']
    label: ['\btitle\b', '\blabel\b', 'second column']
    instruction: ['\binstructions?\b', '\bdefinition\b', 'third column']
  wholeText:
    - '(?<!\b(?:of|in) )\bthe (?:instructions?|definition|general comments)(?: (?:of|for|to) (?:row )?\S+)? (?:is|are) replaced'
    - '(?<!\b(?:of|in) )\bthe third column (?:\S+ )?of rows? \S+ is replaced'
  substitution: ['all references to']
  grid: ['\btemplates? S']
  after: ['\b(?:after|under|below) (?:the )?(?:row|column|point|paragraph|[CRZ]\d)', '\bbetween\b']
  before: ['\b(?:before|above) (?:the )?(?:row|column|point|paragraph|[CRZ]\d)']
  listItem: ['\bcodes?\b']
  paragraph: ['\bparagraph (\d+\.\d+)']
  letter: ['\b(?:point|letter|\d\.\d+) ?\(([a-z]{1,4})\)(?: ?\(([ivx]+)\))?', '\b(?:point|letter) ([a-z]{1,3})\)']
  afterTitle: [',? (?:the|in) (?:instructions?|rows?|columns?|table|following|general|first|second|third|last)\b', ',? rows? [CRZ]\d', ',? (?:is|are) ']
