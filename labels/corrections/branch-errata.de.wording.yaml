# Authored, model-labelled. Faults found by reading every distinct sentence.
format: 1
corrections:
  - line: 25
    expect: Betrag einer der
    replace: Betrag eines der
    reason: "\"Wert\" is masculine."
  - line: 34
    expect: beträgt.;
    replace: beträgt;
    reason: The sentence ends twice.
  - line: [133, 137]
    expect: S.30.02
    flag: doubtful-reference
    reason: The template is S.30.03 or S.30.04, but the sentence refers to the instructions of S.30.02.
  - line: 202
    expect: "S.01.02– "
    replace: "S.01.02 – "
    reason: The space before the dash is lost.
  - line: 526
    expect: Unternehmen firmeneigene Geschäft
    replace: Unternehmen firmeneigenes Geschäft
    reason: The label and both options have "firmeneigenes Geschäft".
  - line: 529
    expect: Abwicklungsunternehmens)
    replace: Abwicklungsunternehmen)
    reason: The noun is a plural, as in the option before.
  - line: 529
    expect: Abwicklungsplattformen –
    replace: Abwicklungsplattformen) –
    reason: The bracket is never closed. The Estonian text closes it here.
  - line: 529
    expect: mit oder Unternehmen
    flag: doubtful-wording
    reason: Words are lost after "mit", or it is stray. The Estonian text has "partial run-off undertaking or undertaking with a run-off portfolio".
  - line: 541
    expect: Regionalregierungen, Regierungen oder
    flag: doubtful-wording
    reason: "\"Regierungen\" seems stray. The Estonian text has regional governments or local authorities."
  - line: [554, 561]
    expect: an Versicherungsnehmern
    replace: an Versicherungsnehmer
    reason: Payments "an" take the accusative, as in the sentences around.
  - line: 574
    expect: als Versicherungsfälle oder
    replace: als Versicherungsfällen oder
    reason: The same sentence for R0370 has the dative.
  - line: 661
    expect: Längengrad der CRESTA
    flag: doubtful-wording
    reason: The text asks for the coordinates "of" the CRESTA zone. The Estonian text has the coordinates "or" the zone.
  - line: 677
    expect: andere als Hypotheken und Darlehen
    flag: doubtful-wording
    reason: "The words repeat themselves: mortgages and loans \"other than mortgages and loans\"."
  - line: 707
    expect: A0111P850
    flag: doubtful-wording
    reason: "\"PA\" and \"A0111P850\" are no NACE codes. An old and a new example seem to have run together."
  - line: 799
    expect: gewählte Optionen
    replace: gewählten Optionen
    reason: The adjective must agree with the plural.
  - line: 808
    expect: Logistikzwecke genutzt
    replace: Logistikzwecken genutzt
    reason: "\"Zu\" takes the dative."
  - line: 811
    expect: CIC– Kategorie
    replace: CIC-Kategorie
    reason: The word has a hyphen everywhere else.
  - line: 828
    expect: Artikel 77 Buchstabe c
    flag: doubtful-reference
    reason: The fundamental spread is the subject of Article 77c(2). Article 77 has no point c.
  - line: 830
    expect: ", 2, 4 ("
    flag: doubtful-wording
    reason: "\"2, 4\" repeats categories just named, and seems left over from the old wording."
  - line: 838
    expect: "<ul style=\"list-style-type: none\"> – CIC-Kategorie 1 – Staatsanleihen; – CIC-Kategorie 2 – Unternehmensanleihen; – CIC-Kategorie 5 – Strukturierte Schuldtitel und – CIC-Kategorie 6 – Besicherte Wertpapiere."
    replace: "<ul><li>CIC-Kategorie 1 – Staatsanleihen;</li><li>CIC-Kategorie 2 – Unternehmensanleihen;</li><li>CIC-Kategorie 5 – Strukturierte Schuldtitel und</li><li>CIC-Kategorie 6 – Besicherte Wertpapiere.</li></ul>"
    reason: Every second dash joins a category to its name and opens no item. The Estonian list has four items.
  - line: 842
    expect: "2, 5, 6 und 8"
    flag: doubtful-wording
    reason: "\"2, 5, 6 and 8\" repeats categories just named, and seems left over from the old wording."
  - line: 622
    expect: "Zeile C0130"
    flag: doubtful-target
    reason: Annex III, point (10)(a), puts these columns before C0130, between it and C0120.
