amendments:
  actions:
    renumber: ['\b(?:est|sont) renumérotée?s?']
    delete: ['\b(?:est|sont) supprimée?s?']
    insert: ['\b(?:est|sont) (?:ajouté|inséré)e?s?']
    replace: ['\b(?:est|sont) remplacée?s?']
  introduces: ['\b(?:est|sont) (?:modifié|rectifié|corrigé)e?s? comme suit ?:$']
  annexes: ['\bannexes? ([IVX]+(?:(?:,| et) [IVX]+)*)\b']
  parts:
    remarks: ['(?:observations|remarques) générales', 'commentaires généraux']
    codes: ['première colonne']
    label: ['\btitre\b', 'intitulé', 'libellé', 'deuxième colonne']
    instruction: ['\binstructions?\b', '\bdéfinition\b', 'troisième colonne']
  wholeText:
    - '(?<!\b(?:de|dans) )\b(?:les instructions|la définition|les observations générales)(?: (?:de|pour|relatives à) (?:la ligne )?\S+)? (?:est|sont) remplacé'
    - '(?<!\b(?:de|dans) )\bla troisième colonne (?:\([^()]*\) )?de la ligne \S+ est remplacé'
  substitution: ['toutes les (?:références|occurrences)']
  grid: ['\bmodèles? S']
  after: ['\b(?:après|sous) (?:la |le )?(?:ligne|colonne|point|paragraphe|[CRZ]\d)', '\bentre\b']
  before: ['\bavant (?:la |le )?(?:ligne|colonne|point|paragraphe|[CRZ]\d)']
  listItem: ['\bcodes?\b']
  paragraph: ['\b(?:paragraphe|point) (\d+\.\d+)']
  letter: ['\bpoint ([a-z]{1,4})\)(?: ([ivx]+)\))?']
  afterTitle: [',? (?:les?|la|à la) (?:instructions|lignes?|colonnes?|tableau|texte|observations)\b', ',? (?:est|sont) ']
