# Authored, model-labelled, with model-written reasons and translations. Codes whose meaning is not the same in every act or scope; docs/reference/compare.md has the format.
format: 1
changes:
  # Between the acts of 2015 and that of 2023: another thing is reported
  - template: S.05.01
    codes: C0200/R1200; C0300/R2500; R1200; R2500
    sides: &acts [{ acts: ["2015-2450", "2015-2452", "2016-1868"] }, { acts: ["2023-895"] }]
    affects: item
    reason: In 2015 the row holds other technical expenses. In 2023 other technical income is set off against them, and a surplus of income gives a negative figure.
    translations:
      de: 2015 enthält die Zeile sonstige versicherungstechnische Aufwendungen. 2023 werden sonstige versicherungstechnische Erträge damit verrechnet; überwiegen die Erträge, ist der Wert negativ.
      it: Nel 2015 la riga contiene le altre spese tecniche. Nel 2023 se ne detraggono gli altri proventi tecnici e, se questi prevalgono, il valore è negativo.
      lv: 2015. gadā rindā ir citi tehniskie izdevumi. 2023. gadā no tiem atskaita citus tehniskos ienākumus; ja ienākumi ir lielāki, vērtība ir negatīva.
      et: 2015. aastal on real muud tehnilised kulud. 2023. aastal lahutatakse neist muud tehnilised tulud; kui tulud on suuremad, on väärtus negatiivne.
  - template: S.05.02
    codes: C0280/R2500; R2500
    sides: *acts
    affects: item
    reason: In 2015 the row holds other technical expenses of life business. In 2023 other technical income is set off against them.
    translations:
      de: 2015 enthält die Zeile sonstige versicherungstechnische Aufwendungen des Lebensgeschäfts. 2023 werden sonstige versicherungstechnische Erträge damit verrechnet.
      it: Nel 2015 la riga contiene le altre spese tecniche dell'attività vita. Nel 2023 se ne detraggono gli altri proventi tecnici.
      lv: 2015. gadā rindā ir citi dzīvības apdrošināšanas tehniskie izdevumi. 2023. gadā no tiem atskaita citus tehniskos ienākumus.
      et: 2015. aastal on real elukindlustuse muud tehnilised kulud. 2023. aastal lahutatakse neist muud tehnilised tulud.
  - template: S.19.01
    codes: C0110; C0300
    sides: *acts
    affects: item
    reason: The triangle of 2015 has 16 development years, and this column is the tenth alone. The triangle of 2023 ends here, so the column takes in all later years.
    translations:
      de: Das Dreieck von 2015 hat 16 Entwicklungsjahre, und diese Spalte ist allein das zehnte. Das Dreieck von 2023 endet hier; die Spalte umfasst also auch alle späteren Jahre.
      it: Il triangolo del 2015 ha 16 anni di sviluppo e questa colonna è solo il decimo. Quello del 2023 finisce qui, quindi la colonna comprende tutti gli anni successivi.
      lv: 2015. gada trijstūrī ir 16 attīstības gadi, un šī sleja ir tikai desmitais. 2023. gada trijstūris beidzas šeit, tāpēc sleja ietver arī visus vēlākos gadus.
      et: 2015. aasta kolmnurgas on 16 arenguaastat ja see veerg on ainult kümnes. 2023. aasta kolmnurk lõpeb siin, seega hõlmab veerg ka kõiki hilisemaid aastaid.
  - template: S.23.01
    codes: C0010-C0050/R0200; R0200
    sides: &group-acts
      - { acts: ["2015-2450", "2015-2452", "2016-1868"], scope: group }
      - { taxonomies: &both ["2.8.2", "2.10.0"], scope: group }
    affects: item
    reason: In 2015 the row leaves out minority interests that another item of own funds already counts. In 2023 it has no such exception.
    translations:
      de: 2015 lässt die Zeile Minderheitsanteile aus, die schon in einem anderen Eigenmittelbestandteil enthalten sind. 2023 gibt es diese Ausnahme nicht.
      it: Nel 2015 la riga esclude le quote di minoranza già comprese in un altro elemento dei fondi propri. Nel 2023 questa eccezione non c'è.
      lv: 2015. gadā rindā neiekļauj mazākuma līdzdalību, kas jau ietverta citā pašu kapitāla postenī. 2023. gadā šāda izņēmuma nav.
      et: 2015. aastal jäetakse realt välja vähemusosalused, mis sisalduvad juba muus omavahendite kirjes. 2023. aastal sellist erandit ei ole.
  - template: S.25.01
    codes: C0090/R0030-R0050
    sides: [{ acts: ["2015-2452"] }, { taxonomies: *both }]
    affects: item
    reason: In 2015 column C0090 names the simplifications used, and C0080 the undertaking-specific parameters. In 2023 C0090 names those parameters, and C0120 the simplifications.
    translations:
      de: 2015 nennt Spalte C0090 die Vereinfachungen und C0080 die unternehmensspezifischen Parameter. 2023 nennt C0090 diese Parameter und C0120 die Vereinfachungen.
      it: Nel 2015 la colonna C0090 indica le semplificazioni e C0080 i parametri specifici dell'impresa. Nel 2023 C0090 indica tali parametri e C0120 le semplificazioni.
      lv: 2015. gadā slejā C0090 norāda vienkāršojumus, bet C0080 sabiedrības specifiskos parametrus. 2023. gadā šos parametrus norāda C0090, bet vienkāršojumus C0120.
      et: 2015. aastal on veerus C0090 lihtsustused ja veerus C0080 ettevõtjapõhised parameetrid. 2023. aastal on need parameetrid veerus C0090 ja lihtsustused veerus C0120.
  - template: S.25.01
    codes: C0100/R0200; R0200
    sides: *group-acts
    affects: item
    reason: In 2015 the row is the group's whole diversified SCR before add-ons. In 2023 it is only the part calculated from consolidated data under Article 336(a) of Regulation 2015/35.
    translations:
      de: 2015 ist die Zeile die gesamte diversifizierte SCR der Gruppe vor Kapitalaufschlägen. 2023 ist sie nur der Teil, der nach Artikel 336 Buchstabe a der Verordnung 2015/35 aus konsolidierten Daten berechnet wird.
      it: Nel 2015 la riga è l'intero SCR diversificato del gruppo prima delle maggiorazioni. Nel 2023 è solo la parte calcolata sui dati consolidati a norma dell'articolo 336, lettera a), del regolamento 2015/35.
      lv: 2015. gadā rindā ir visa grupas diversificētā SCR pirms papildu kapitāla prasībām. 2023. gadā tā ir tikai daļa, ko aprēķina no konsolidētajiem datiem pēc Regulas 2015/35 336. panta a) punkta.
      et: 2015. aastal on real grupi kogu hajutatud SCR enne lisakapitalinõudeid. 2023. aastal on seal ainult osa, mis arvutatakse konsolideeritud andmetest määruse 2015/35 artikli 336 punkti a järgi.
  - template: S.25.01
    codes: C0100/R0220; R0220
    sides:
      - { acts: ["2015-2452"], scope: group }
      - { taxonomies: *both, scope: group }
    affects: item
    reason: Regulation 2015/2452 calls the row the SCR and sets no limit on it. In 2023 it is the consolidated group SCR under method 1, and the overall figure stands in R0570.
    translations:
      de: Die Verordnung 2015/2452 nennt die Zeile ohne Einschränkung SCR. 2023 ist sie die konsolidierte Gruppen-SCR nach Methode 1; der Gesamtwert steht in R0570.
      it: Il regolamento 2015/2452 chiama la riga SCR, senza limitazioni. Nel 2023 è l'SCR di gruppo consolidato secondo il metodo 1, e il valore complessivo è in R0570.
      lv: Regula 2015/2452 rindu bez ierobežojuma sauc par SCR. 2023. gadā tā ir konsolidētā grupas SCR pēc 1. metodes, bet kopējā vērtība ir rindā R0570.
      et: Määrus 2015/2452 nimetab rida piiranguta SCRiks. 2023. aastal on see grupi konsolideeritud SCR 1. meetodi järgi ja koguväärtus on real R0570.

  # Between Regulation 2015/2450 and later texts on the same templates
  - template: S.01.01
    codes: C0010/R0040; R0040
    sides: &later [{ acts: ["2015-2450"] }, { acts: [branch-errata], taxonomies: *both }]
    affects: item
    reason: &liabilities-only In 2015 S.02.02 shows assets and liabilities by currency. Later it shows liabilities alone.
    translations: &liabilities-only-translated
      de: 2015 zeigt S.02.02 Vermögenswerte und Verbindlichkeiten nach Währung, später nur noch die Verbindlichkeiten.
      it: Nel 2015 S.02.02 mostra attività e passività per valuta. In seguito mostra solo le passività.
      lv: 2015. gadā S.02.02 rāda aktīvus un saistības pa valūtām, vēlāk tikai saistības.
      et: 2015. aastal näitab S.02.02 varasid ja kohustusi valuutade kaupa, hiljem ainult kohustusi.
  - template: S.02.02
    sides: *later
    affects: item
    reason: *liabilities-only
    translations: *liabilities-only-translated
  - template: S.01.01
    codes: C0010/R0470; R0470
    sides: *later
    affects: item
    reason: In 2015 the row is about S.25.02, for partial internal models. Later it is about S.25.05, for partial and full ones.
    translations:
      de: 2015 betrifft die Zeile S.25.02, für interne Partialmodelle. Später betrifft sie S.25.05, für Partial- und Vollmodelle.
      it: Nel 2015 la riga riguarda S.25.02, per i modelli interni parziali. In seguito riguarda S.25.05, per quelli parziali e completi.
      lv: 2015. gadā rinda attiecas uz S.25.02 (daļēji iekšējie modeļi), vēlāk uz S.25.05 (daļēji un pilnīgi modeļi).
      et: 2015. aastal käib rida vormi S.25.02 kohta (osalised sisemudelid), hiljem vormi S.25.05 kohta (osalised ja täielikud mudelid).
  - template: S.14.01
    codes: C0180
    sides: [{ acts: ["2015-2450"] }, { acts: ["2016-1868"], taxonomies: *both }]
    affects: item
    reason: The original column holds the best estimate. Regulation 2016/1868 adds the technical provisions calculated as a whole.
    translations:
      de: Ursprünglich enthält die Spalte den besten Schätzwert. Die Verordnung 2016/1868 nimmt die als Ganzes berechneten Rückstellungen hinzu.
      it: In origine la colonna contiene la migliore stima. Il regolamento 2016/1868 aggiunge le riserve tecniche calcolate come un elemento unico.
      lv: Sākotnēji slejā ir vislabākā aplēse. Regula 2016/1868 pievieno tehniskās rezerves, kas aprēķinātas kā kopums.
      et: Algselt on veerus parim hinnang. Määrus 2016/1868 lisab tervikuna arvutatud kindlustustehnilised eraldised.

  # Between Regulation 2015/2450, as first amended, and EIOPA's taxonomies
  - template: S.01.01
    codes: C0010/R0760; R0760
    sides: &today [{ acts: ["2015-2450", "2016-1868"] }, { taxonomies: *both }]
    affects: item
    reason: In 2015 the row is about reinsurance within the group, S.36.03. Today it is about commitments within the group that are outside the balance sheet or contingent, S.36.06.
    translations:
      de: 2015 betrifft die Zeile die gruppeninterne Rückversicherung, S.36.03. Heute betrifft sie gruppeninterne außerbilanzielle Posten und Eventualverbindlichkeiten, S.36.06.
      it: Nel 2015 la riga riguarda la riassicurazione infragruppo, S.36.03. Oggi riguarda gli impegni infragruppo fuori bilancio o potenziali, S.36.06.
      lv: 2015. gadā rinda attiecas uz pārapdrošināšanu grupā (S.36.03), tagad uz ārpusbilances un iespējamām saistībām grupā (S.36.06).
      et: 2015. aastal käib rida grupisisese edasikindlustuse kohta (S.36.03), praegu grupisiseste bilansiväliste ja tingimuslike kohustuste kohta (S.36.06).
  - template: S.01.01
    codes: C0010/R0770; R0770
    sides: *today
    affects: item
    reason: In 2015 the row is about shared costs, contingent liabilities and other dealings within the group, S.36.04. Today it is about insuring and reinsuring within the group, S.36.07.
    translations:
      de: 2015 betrifft die Zeile Kostenteilung, Eventualverbindlichkeiten und andere gruppeninterne Geschäfte, S.36.04. Heute betrifft sie gruppeninterne Versicherung und Rückversicherung, S.36.07.
      it: Nel 2015 la riga riguarda costi ripartiti, passività potenziali e altre operazioni infragruppo, S.36.04. Oggi riguarda assicurazione e riassicurazione infragruppo, S.36.07.
      lv: 2015. gadā rinda attiecas uz izmaksu dalīšanu, iespējamām saistībām un citiem darījumiem grupā (S.36.04), tagad uz apdrošināšanu un pārapdrošināšanu grupā (S.36.07).
      et: 2015. aastal käib rida kulude jagamise, tingimuslike kohustuste ja muude grupisiseste tehingute kohta (S.36.04), praegu grupisisese kindlustuse ja edasikindlustuse kohta (S.36.07).
  - template: S.22.03
    codes: R0160
    sides: *today
    affects: item
    reason: The grid of 2015 names the row after the surrender rights that were used. Today its name, like the instruction of 2015, asks how much policyholders received.
    translations:
      de: Der Meldebogen von 2015 benennt die Zeile nach den ausgeübten Rückkaufsrechten. Heute fragt ihr Name, wie schon der Hinweis von 2015, nach dem Betrag, den die Versicherungsnehmer erhalten haben.
      it: Il modello del 2015 intitola la riga ai diritti di riscatto esercitati. Oggi il nome, come l'istruzione del 2015, chiede quanto hanno ricevuto i contraenti.
      lv: 2015. gada veidnē rinda nosaukta pēc izmantotajām atpirkuma tiesībām. Tagad nosaukums, tāpat kā 2015. gada norādījums, prasa summu, ko saņēmuši apdrošinājuma ņēmēji.
      et: 2015. aasta vormil on rida nimetatud kasutatud tagasiostuõiguste järgi. Praegu küsib nimetus, nagu ka 2015. aasta juhis, kui palju kindlustusvõtjad said.
  - template: S.22.05
    codes: C0010/R0070; R0070
    sides: *today
    affects: item
    reason: In 2015 the row holds the amount by which the supervisor limits the transitional deduction. Today it holds the deduction that remains after that limit.
    translations:
      de: 2015 enthält die Zeile den Betrag, um den die Aufsicht den vorübergehenden Abzug begrenzt. Heute enthält sie den Abzug, der danach verbleibt.
      it: Nel 2015 la riga contiene l'importo di cui l'autorità di vigilanza limita la deduzione transitoria. Oggi contiene la deduzione che resta dopo tale limite.
      lv: 2015. gadā rindā ir summa, par kādu uzraudzības iestāde ierobežo pārejas atskaitījumu. Tagad tajā ir atskaitījums, kas paliek pēc ierobežojuma.
      et: 2015. aastal on real summa, mille võrra järelevalve piirab ülemineku mahaarvamist. Praegu on seal pärast piirangut alles jääv mahaarvamine.
  - template: S.26.01
    codes: C0020-C0080/R0412; R0412
    sides: *today
    affects: item
    reason: In 2016 the row leaves out the debt of qualifying infrastructure alone. Today it also leaves out that of infrastructure companies, which has a row of its own.
    translations:
      de: 2016 lässt die Zeile nur Schuldtitel qualifizierter Infrastruktur aus. Heute lässt sie auch die von Infrastrukturunternehmen aus, die eine eigene Zeile haben.
      it: Nel 2016 la riga esclude solo il debito delle infrastrutture ammissibili. Oggi esclude anche quello delle società di infrastrutture, che ha una riga propria.
      lv: 2016. gadā rindā neiekļauj tikai atbilstīgas infrastruktūras parādu. Tagad neiekļauj arī infrastruktūras sabiedrību parādu, kam ir sava rinda.
      et: 2016. aastal jäetakse realt välja ainult nõuetele vastava taristu võlg. Praegu jäetakse välja ka taristuettevõtjate võlg, millel on oma rida.
  - template: S.26.06
    codes: C0020/R0100,R0200,R0230; R0100,R0200,R0230
    sides: *today
    affects: item
    reason: In 2015 the row covers all life business, and the next row says how much of it is unit-linked. Today linked business is left out of it.
    translations:
      de: 2015 umfasst die Zeile das ganze Lebensgeschäft, und die nächste nennt den fondsgebundenen Teil. Heute bleibt das fondsgebundene Geschäft außen vor.
      it: Nel 2015 la riga copre tutta l'attività vita e la successiva indica la parte collegata a quote. Oggi l'attività collegata ne è esclusa.
      lv: 2015. gadā rinda aptver visu dzīvības apdrošināšanu, un nākamā rinda rāda daļām piesaistīto daļu. Tagad piesaistītos līgumus tajā neiekļauj.
      et: 2015. aastal hõlmab rida kogu elukindlustust ja järgmine rida näitab selle investeerimisriskiga osa. Praegu jäetakse investeerimisriskiga lepingud välja.
  - template: S.29.03
    codes: C0090/R0300; R0300
    sides: *today
    affects: item
    reason: In 2015 the row holds the change in the investments behind unit-linked contracts. Today it holds a net change for linked business, by index as well as by unit.
    translations:
      de: 2015 enthält die Zeile die Veränderung der Anlagen für fondsgebundene Verträge. Heute enthält sie die Nettoveränderung des index- und fondsgebundenen Geschäfts.
      it: Nel 2015 la riga contiene la variazione degli investimenti dei contratti collegati a quote. Oggi contiene la variazione netta dell'attività collegata a indici e a quote.
      lv: 2015. gadā rindā ir daļām piesaistīto līgumu ieguldījumu izmaiņas. Tagad tajā ir indeksam un daļām piesaistīto līgumu neto izmaiņas.
      et: 2015. aastal on real osakutega seotud lepingute investeeringute muutus. Praegu on seal indeksi ja osakutega seotud lepingute netomuutus.
  - template: S.29.04
    codes: C0010-C0020/R0060; C0030-C0050/R0130; R0060,R0130
    sides: *today
    affects: item
    reason: In 2015 the row adjusts the value of the assets behind unit-linked funds. Today it holds a net change for linked business, by index as well as by unit.
    translations:
      de: 2015 berichtigt die Zeile den Wert der Vermögenswerte für fondsgebundene Verträge. Heute enthält sie die Nettoveränderung des index- und fondsgebundenen Geschäfts.
      it: Nel 2015 la riga rettifica il valore delle attività dei fondi collegati a quote. Oggi contiene la variazione netta dell'attività collegata a indici e a quote.
      lv: 2015. gadā rinda koriģē daļām piesaistīto fondu aktīvu vērtību. Tagad tajā ir indeksam un daļām piesaistīto līgumu neto izmaiņas.
      et: 2015. aastal korrigeerib rida osakutega seotud fondide varade väärtust. Praegu on seal indeksi ja osakutega seotud lepingute netomuutus.
  - template: S.29.04
    codes: C0030-C0050/R0080; R0080
    sides: *today
    affects: item
    reason: In 2015 the row holds premiums that are earned or still to be earned. Today it holds written premiums.
    translations:
      de: 2015 enthält die Zeile verdiente und noch zu verdienende Prämien, heute die gebuchten Prämien.
      it: Nel 2015 la riga contiene i premi acquisiti o da acquisire. Oggi contiene i premi contabilizzati.
      lv: 2015. gadā rindā ir nopelnītās un vēl nopelnāmās prēmijas, tagad parakstītās prēmijas.
      et: 2015. aastal on real teenitud ja veel teenitavad preemiad, praegu kogutud preemiad.
  - template: S.37.01
    codes: C0150
    sides: *today
    affects: item
    reason: In 2015 the column holds the value of one exposure, each on a line of its own. Today it sums all kinds of exposure to the counterparty.
    translations:
      de: 2015 enthält die Spalte den Wert einer einzelnen Risikoposition, jede in eigener Zeile. Heute summiert sie alle Arten von Risikopositionen gegenüber der Gegenpartei.
      it: Nel 2015 la colonna contiene il valore di una singola esposizione, una per riga. Oggi somma tutti i tipi di esposizione verso la controparte.
      lv: 2015. gadā slejā ir viena riska darījuma vērtība, katram savā rindā. Tagad tajā summē visu veidu riska darījumus ar darījuma partneri.
      et: 2015. aastal on veerus ühe riskipositsiooni väärtus, igaüks eraldi real. Praegu liidetakse seal kõik riskipositsioonid vastaspoole suhtes.
  - template: S.01.01
    codes: C0010/R0300; R0300
    sides: *today
    affects: wording
    reason: The template of non-life provisions by country was S.17.02 in 2015. Today it is S.17.03.
    translations:
      de: Der Meldebogen der Nichtleben-Rückstellungen nach Ländern war 2015 S.17.02. Heute ist es S.17.03.
      it: Il modello delle riserve non vita per paese era S.17.02 nel 2015. Oggi è S.17.03.
      lv: Nedzīvības apdrošināšanas rezervju veidne pa valstīm 2015. gadā bija S.17.02. Tagad tā ir S.17.03.
      et: Kahjukindlustuse eraldiste vorm riikide kaupa oli 2015. aastal S.17.02. Praegu on see S.17.03.
  - template: S.27.01
    codes: C0050-C0120/R0600; C0140-C0200/R1030; C0220-C0290/R1400; C0310-C0380/R1720; R0600,R1030,R1400,R1720
    sides: *today
    affects: item
    reason: The row totals the countries listed above it. In 2015 it calls them regions of the EEA; today it does not, and some lists are longer.
    translations:
      de: Die Zeile summiert die Länder darüber. 2015 nennt sie diese EWR-Regionen; heute nicht mehr, und manche Listen sind länger.
      it: La riga somma i paesi elencati sopra. Nel 2015 li chiama regioni del SEE; oggi non più, e alcuni elenchi sono più lunghi.
      lv: Rindā summē iepriekš uzskaitītās valstis. 2015. gadā tās sauc par EEZ reģioniem, tagad vairs ne, un daži saraksti ir garāki.
      et: Rida liidab selle kohal loetletud riigid. 2015. aastal nimetatakse neid EMP piirkondadeks, praegu enam mitte, ja mõni loetelu on pikem.
  - template: S.12.02
    codes: R0040
    sides: *today
    affects: item
    reason: &first-country The grid of 2015 prints this row for the first of several countries. Today one row is repeated for every country.
    translations: &first-country-translated
      de: Der Meldebogen von 2015 druckt diese Zeile für das erste von mehreren Ländern. Heute wird eine Zeile für jedes Land wiederholt.
      it: Il modello del 2015 stampa questa riga per il primo di più paesi. Oggi un'unica riga si ripete per ogni paese.
      lv: 2015. gada veidnē šī rinda ir pirmajai no vairākām valstīm. Tagad vienu rindu atkārto katrai valstij.
      et: 2015. aasta vormil on see rida mitmest riigist esimese jaoks. Praegu korratakse üht rida iga riigi kohta.
  - template: S.22.06
    codes: R0040
    sides: *today
    affects: item
    reason: *first-country
    translations: *first-country-translated
  - template: S.27.01
    codes: R4010,R4410
    sides: *today
    affects: item
    reason: *first-country
    translations: *first-country-translated
  - template: S.26.07
    codes: R0040
    sides: [{ acts: ["2015-2450"], scope: group }, { taxonomies: *both }]
    affects: item
    reason: The grid of 2015 prints this row for the first of several currencies. Today one row is repeated for every currency.
    translations:
      de: Der Meldebogen von 2015 druckt diese Zeile für die erste von mehreren Währungen. Heute wird eine Zeile für jede Währung wiederholt.
      it: Il modello del 2015 stampa questa riga per la prima di più valute. Oggi un'unica riga si ripete per ogni valuta.
      lv: 2015. gada veidnē šī rinda ir pirmajai no vairākām valūtām. Tagad vienu rindu atkārto katrai valūtai.
      et: 2015. aasta vormil on see rida mitmest valuutast esimese jaoks. Praegu korratakse üht rida iga valuuta kohta.
  - template: S.30.01
    sides: &first-tables [{ acts: ["2015-2450"], table: 1 }, { acts: ["2015-2450"], table: 2 }, { taxonomies: *both }]
    affects: item
    reason: &largest-covers In 2015 the table lists the ten largest risks of each line of business. Today it lists the twenty largest of all, and at least two of each line.
    translations: &largest-covers-translated
      de: 2015 nennt die Tabelle die zehn größten Risiken je Geschäftsbereich. Heute nennt sie die zwanzig größten insgesamt und mindestens zwei je Geschäftsbereich.
      it: Nel 2015 la tabella elenca i dieci maggiori rischi di ogni area di attività. Oggi elenca i venti maggiori in assoluto e almeno due per area.
      lv: 2015. gadā tabulā ir desmit lielākie riski katrā darbības jomā. Tagad tajā ir divdesmit lielākie kopumā un vismaz divi katrā jomā.
      et: 2015. aastal on tabelis iga äriliini kümme suurimat riski. Praegu on seal kakskümmend suurimat kokku ja vähemalt kaks igast äriliinist.
  - template: S.30.02
    sides: *first-tables
    affects: item
    reason: *largest-covers
    translations: *largest-covers-translated
  - template: S.30.02
    sides: [{ acts: ["2015-2450"], table: 3 }, { taxonomies: *both }]
    affects: item
    reason: &no-brokers In 2015 the title covers reinsurers and brokers. Today the table is about reinsurers alone.
    translations: &no-brokers-translated
      de: 2015 nennt der Titel Rückversicherer und Makler. Heute betrifft die Tabelle nur die Rückversicherer.
      it: Nel 2015 il titolo comprende riassicuratori e broker. Oggi la tabella riguarda solo i riassicuratori.
      lv: 2015. gadā nosaukums aptver pārapdrošinātājus un brokerus. Tagad tabula ir tikai par pārapdrošinātājiem.
      et: 2015. aastal hõlmab pealkiri edasikindlustusandjaid ja maaklereid. Praegu on tabel ainult edasikindlustusandjate kohta.
  - template: S.30.04
    sides: [{ acts: ["2015-2450"], table: 2 }, { taxonomies: *both }]
    affects: item
    reason: *no-brokers
    translations: *no-brokers-translated
  - template: S.18.01
    sides: [{ acts: ["2015-2450"], table: 1 }, { taxonomies: *both }]
    affects: item
    reason: The words above the first column head the rows of years. They are not the title of the table.
    translations:
      de: Die Worte über der ersten Spalte überschreiben die Jahreszeilen. Sie sind nicht der Titel der Tabelle.
      it: Le parole sopra la prima colonna intestano le righe degli anni. Non sono il titolo della tabella.
      lv: Vārdi virs pirmās slejas attiecas uz gadu rindām. Tie nav tabulas nosaukums.
      et: Esimese veeru kohal olevad sõnad käivad aastate ridade kohta. Need ei ole tabeli pealkiri.

  # Between Regulation 2023/895 and the taxonomies that go with it
  - template: S.25.05
    codes: R0510,R0520,R0530
    sides: [{ acts: ["2023-895"], scope: group, table: 1 }, { taxonomies: *both, scope: group }]
    affects: item
    reason: The first table of the act gives these codes to operational and other risk, which the taxonomy numbers R0480 to R0500. There they belong to other financial sectors alone.
    translations:
      de: Die erste Tabelle des Rechtsakts vergibt diese Codes für das operationelle und das sonstige Risiko, die in der Taxonomie R0480 bis R0500 tragen. Dort gehören sie allein zu den anderen Finanzbranchen.
      it: La prima tabella dell'atto assegna questi codici al rischio operativo e agli altri rischi, che la tassonomia numera da R0480 a R0500. Lì appartengono solo agli altri settori finanziari.
      lv: Akta pirmajā tabulā šie kodi ir operacionālajam un citam riskam, kam taksonomijā ir kodi no R0480 līdz R0500. Tur šie kodi attiecas tikai uz citiem finanšu sektoriem.
      et: Õigusakti esimene tabel annab need koodid operatsiooniriskile ja muule riskile, mille koodid taksonoomias on R0480 kuni R0500. Seal kuuluvad need ainult muudele finantssektoritele.

  # New in taxonomy 2.10.0
  - template: S.01.01
    codes: C0010/R0400; R0400
    sides: &next [{ acts: ["2015-2450", "2015-2452", "2016-1868", branch-errata], taxonomies: ["2.8.2"] }, { taxonomies: ["2.10.0"] }]
    affects: item
    reason: Up to taxonomy 2.8.2 the row is about S.22.06. In 2.10.0 it is about S.22.07, which also asks for the volatility adjustment itself.
    translations:
      de: Bis Taxonomie 2.8.2 betrifft die Zeile S.22.06. In 2.10.0 betrifft sie S.22.07, wo auch die Volatilitätsanpassung selbst zu melden ist.
      it: Fino alla tassonomia 2.8.2 la riga riguarda S.22.06. Nella 2.10.0 riguarda S.22.07, che chiede anche l'aggiustamento per la volatilità stesso.
      lv: Līdz taksonomijai 2.8.2 rinda attiecas uz S.22.06. Versijā 2.10.0 tā attiecas uz S.22.07, kur jānorāda arī pati svārstīguma korekcija.
      et: Kuni taksonoomiani 2.8.2 käib rida vormi S.22.06 kohta. Versioonis 2.10.0 käib see vormi S.22.07 kohta, kus küsitakse ka volatiilsuse kohandust ennast.
  - template: S.19.01
    codes: C0600
    sides: *next
    affects: item
    reason: Up to taxonomy 2.8.2 the column is the first development year of amounts recovered from reinsurers. In 2.10.0 it holds a discounted figure at the end of the year.
    translations:
      de: Bis Taxonomie 2.8.2 ist die Spalte das erste Entwicklungsjahr der von Rückversicherern erhaltenen Beträge. In 2.10.0 enthält sie einen abgezinsten Wert zum Jahresende.
      it: Fino alla tassonomia 2.8.2 la colonna è il primo anno di sviluppo degli importi recuperati dai riassicuratori. Nella 2.10.0 contiene un valore attualizzato a fine anno.
      lv: Līdz taksonomijai 2.8.2 sleja ir no pārapdrošinātājiem atgūto summu pirmais attīstības gads. Versijā 2.10.0 tajā ir diskontēta vērtība gada beigās.
      et: Kuni taksonoomiani 2.8.2 on veerg edasikindlustusandjatelt saadud summade esimene arenguaasta. Versioonis 2.10.0 on seal diskonteeritud väärtus aasta lõpus.
  - template: S.23.01
    codes: C0060/R0740; R0740
    sides: *next
    affects: item
    reason: &funds-only Up to taxonomy 2.8.2 the item covers matching adjustment portfolios as well as ring-fenced funds. In 2.10.0 its name leaves the portfolios out.
    translations: &funds-only-translated
      de: Bis Taxonomie 2.8.2 umfasst der Posten Sonderverbände und Matching-Adjustment-Portfolios. In 2.10.0 nennt sein Name die Portfolios nicht mehr.
      it: Fino alla tassonomia 2.8.2 la voce comprende i fondi separati e i portafogli soggetti ad aggiustamento di congruità. Nella 2.10.0 il nome esclude tali portafogli.
      lv: Līdz taksonomijai 2.8.2 postenis aptver norobežotos fondus un atbilstības korekcijas portfeļus. Versijā 2.10.0 tā nosaukumā portfeļu vairs nav.
      et: Kuni taksonoomiani 2.8.2 hõlmab kirje eraldatud fonde ja kattuvuse kohandamise portfelle. Versioonis 2.10.0 selle nimetus portfelle enam ei hõlma.
  - template: S.23.04
    codes: C0660,C0710; C0710/R0010; R0010
    sides: *next
    affects: item
    reason: *funds-only
    translations: *funds-only-translated
  - template: S.25.01
    codes: C0050/R0010-R0050; C0100/R0120,R0450; C0050; R0120,R0450; Z0020,Z0030
    sides: *next
    affects: item
    reason: *funds-only
    translations: *funds-only-translated
  - template: S.25.05
    codes: C0100/R0120; R0120
    sides: *next
    affects: item
    reason: *funds-only
    translations: *funds-only-translated
  - template: S.25.05
    codes: C0100/R0110; R0110
    sides: *next
    affects: item
    reason: &within-module Up to taxonomy 2.8.2 the amount is modelled as before diversification. In 2.10.0 it is after diversification within each risk module.
    translations: &within-module-translated
      de: Bis Taxonomie 2.8.2 ist der Betrag als Wert vor Diversifikation modelliert. In 2.10.0 gilt er nach Diversifikation innerhalb jedes Risikomoduls.
      it: Fino alla tassonomia 2.8.2 l'importo è modellato prima della diversificazione. Nella 2.10.0 è dopo la diversificazione all'interno di ogni modulo di rischio.
      lv: Līdz taksonomijai 2.8.2 summa ir modelēta pirms diversifikācijas. Versijā 2.10.0 tā ir pēc diversifikācijas katrā riska modulī.
      et: Kuni taksonoomiani 2.8.2 on summa modelleeritud enne hajutamist. Versioonis 2.10.0 on see pärast hajutamist iga riskimooduli sees.
  - template: S.25.05
    codes: C0010/R0190,R0270,R0310,R0480; R0190,R0270,R0310,R0480
    sides: [{ taxonomies: ["2.8.2"], table: 1 }, { taxonomies: ["2.10.0"], table: 1 }]
    affects: item
    reason: *within-module
    translations: *within-module-translated
  - template: S.26.01
    codes: Z0020,Z0030
    sides: *next
    affects: item
    reason: *funds-only
    translations: *funds-only-translated
  - template: S.26.02
    codes: Z0020,Z0030
    sides: *next
    affects: item
    reason: *funds-only
    translations: *funds-only-translated
  - template: S.26.03
    codes: Z0020,Z0030
    sides: *next
    affects: item
    reason: *funds-only
    translations: *funds-only-translated
  - template: S.26.04
    codes: Z0020,Z0030
    sides: *next
    affects: item
    reason: *funds-only
    translations: *funds-only-translated
  - template: S.26.05
    codes: Z0020,Z0030
    sides: *next
    affects: item
    reason: *funds-only
    translations: *funds-only-translated
  - template: S.26.06
    codes: Z0020,Z0030
    sides: *next
    affects: item
    reason: *funds-only
    translations: *funds-only-translated
  - template: S.26.07
    codes: Z0020,Z0030
    sides: *next
    affects: item
    reason: *funds-only
    translations: *funds-only-translated
  - template: S.27.01
    codes: Z0020,Z0030
    sides: *next
    affects: item
    reason: *funds-only
    translations: *funds-only-translated
  - template: S.26.02
    codes: C0050/R0320; R0320
    sides: *next
    affects: item
    reason: Up to taxonomy 2.8.2 the row holds every exposure of type 2 but those in R0310. In 2.10.0 loans in default or under forbearance move from it to R0315.
    translations:
      de: Bis Taxonomie 2.8.2 enthält die Zeile alle Typ-2-Exponierungen außer denen in R0310. In 2.10.0 wechseln ausgefallene und gestundete Darlehen von hier nach R0315.
      it: Fino alla tassonomia 2.8.2 la riga contiene tutte le esposizioni di tipo 2 salvo quelle in R0310. Nella 2.10.0 i prestiti in stato di default o oggetto di concessioni passano a R0315.
      lv: Līdz taksonomijai 2.8.2 rindā ir visi 2. tipa riska darījumi, izņemot tos, kas ir R0310. Versijā 2.10.0 aizdevumus ar saistību neizpildi un pārskatītos aizdevumus pārceļ uz R0315.
      et: Kuni taksonoomiani 2.8.2 on real kõik 2. liigi riskipositsioonid peale rea R0310 omade. Versioonis 2.10.0 lähevad makseviivituses ja restruktureeritud laenud reale R0315.
  - template: S.27.01
    codes: C0520,C0530/R2100; C0520,C0530
    sides: *next
    affects: item
    reason: Up to taxonomy 2.8.2 vehicles are counted on either side of a policy limit of 24 million euros. In 2.10.0 the line is drawn at 32.4 million.
    translations:
      de: Bis Taxonomie 2.8.2 werden die Fahrzeuge ober- und unterhalb einer Deckungssumme von 24 Millionen Euro gezählt. In 2.10.0 liegt die Grenze bei 32,4 Millionen.
      it: Fino alla tassonomia 2.8.2 i veicoli si contano sopra e sotto un massimale di 24 milioni di euro. Nella 2.10.0 la soglia è di 32,4 milioni.
      lv: Līdz taksonomijai 2.8.2 transportlīdzekļus skaita virs un zem polises limita 24 miljoni eiro. Versijā 2.10.0 robeža ir 32,4 miljoni.
      et: Kuni taksonoomiani 2.8.2 loetakse sõidukeid üle- ja allpool 24 miljoni euro suurust poliisi limiiti. Versioonis 2.10.0 on piir 32,4 miljonit.
  - template: S.04.05
    sides: [{ acts: ["2023-895"] }, { taxonomies: ["2.10.0"] }]
    affects: item
    reason: In taxonomy 2.10.0 the public report by country shows premiums and claims. Its title no longer names expenses.
    translations:
      de: In Taxonomie 2.10.0 zeigt der öffentliche Bericht nach Ländern Prämien und Schäden. Sein Titel nennt keine Aufwendungen mehr.
      it: Nella tassonomia 2.10.0 l'informativa pubblica per paese mostra premi e sinistri. Il titolo non cita più le spese.
      lv: Taksonomijā 2.10.0 publiskais pārskats pa valstīm rāda prēmijas un atlīdzības. Nosaukumā izdevumu vairs nav.
      et: Taksonoomias 2.10.0 näitab avalik aruanne riikide kaupa preemiaid ja nõudeid. Pealkiri kulusid enam ei nimeta.
  - template: S.06.02
    codes: C0230
    sides: *next
    affects: definition
    reason: &nace Taxonomy 2.10.0 takes its sectors from revision 2.1 of NACE. Classify each issuer or counterparty anew, because the same letter or number can now mean another sector.
    translations: &nace-translated
      de: Taxonomie 2.10.0 nimmt die Wirtschaftszweige aus der NACE Revision 2.1. Ordnen Sie jeden Emittenten und jede Gegenpartei neu zu, denn derselbe Buchstabe oder dieselbe Nummer kann nun einen anderen Zweig bezeichnen.
      it: La tassonomia 2.10.0 usa i settori della revisione 2.1 della NACE. Riclassificare ogni emittente o controparte, perché la stessa lettera o lo stesso numero può ora indicare un altro settore.
      lv: Taksonomijā 2.10.0 nozares ir no NACE 2.1. redakcijas. Klasificējiet katru emitentu vai darījuma partneri no jauna, jo tas pats burts vai numurs tagad var apzīmēt citu nozari.
      et: Taksonoomia 2.10.0 võtab tegevusalad NACE versioonist 2.1. Liigitage iga emitent või vastaspool uuesti, sest sama täht või number võib nüüd tähendada muud tegevusala.
  - template: S.11.01
    codes: C0190
    sides: *next
    affects: definition
    reason: *nace
    translations: *nace-translated
  - template: S.37.01
    codes: C0100
    sides: *next
    affects: definition
    reason: *nace
    translations: *nace-translated
  - template: S.37.02
    codes: C0050
    sides: *next
    affects: definition
    reason: *nace
    translations: *nace-translated
  - template: S.06.04
    codes: C0010/R0010,R0020; R0010,R0020
    sides: *next
    affects: item
    reason: Up to taxonomy 2.8.2 the row holds the exposed investments as a share of all investments. In 2.10.0 report their Solvency II value as an amount.
    translations:
      de: Bis Taxonomie 2.8.2 enthält die Zeile den Anteil der exponierten Anlagen an allen Anlagen. Melden Sie in 2.10.0 ihren Solvabilität-II-Wert als Betrag.
      it: Fino alla tassonomia 2.8.2 la riga contiene la quota degli investimenti esposti sul totale. Nella 2.10.0 indicare il loro valore solvibilità II come importo.
      lv: Līdz taksonomijai 2.8.2 rindā ir riskam pakļauto ieguldījumu īpatsvars visos ieguldījumos. Versijā 2.10.0 norādiet to “Maksātspēja II” vērtību kā summu.
      et: Kuni taksonoomiani 2.8.2 on real riskile avatud investeeringute osakaal kõigis investeeringutes. Versioonis 2.10.0 esitage nende Solventsus II väärtus summana.
  - template: S.14.01
    codes: C0071
    sides: *next
    affects: item
    reason: &commissions Up to taxonomy 2.8.2 the column holds the commissions that were paid in the year. In 2.10.0 report those that fell due in it, paid or not.
    translations: &commissions-translated
      de: Bis Taxonomie 2.8.2 enthält die Spalte die im Jahr gezahlten Provisionen. Melden Sie in 2.10.0 die im Jahr fällig gewordenen, ob gezahlt oder nicht.
      it: Fino alla tassonomia 2.8.2 la colonna contiene le provvigioni pagate nell'anno. Nella 2.10.0 indicare quelle dovute nell'anno, pagate o no.
      lv: Līdz taksonomijai 2.8.2 slejā ir gadā samaksātās komisijas maksas. Versijā 2.10.0 norādiet tās, kas gadā bija jāmaksā, neatkarīgi no samaksas.
      et: Kuni taksonoomiani 2.8.2 on veerus aasta jooksul makstud vahendustasud. Versioonis 2.10.0 esitage aasta jooksul tasumisele kuulunud tasud, olgu need makstud või mitte.
  - template: S.14.02
    codes: C0100
    sides: *next
    affects: item
    reason: *commissions
    translations: *commissions-translated
  - template: S.14.01
    codes: C0102
    sides: *next
    affects: definition
    reason: Up to taxonomy 2.8.2 the column says whether the product is a pension. In 2.10.0 say which kind it is, occupational or personal, and with defined benefits, defined contributions or both.
    translations:
      de: "Bis Taxonomie 2.8.2 sagt die Spalte, ob das Produkt der Altersversorgung dient. Geben Sie in 2.10.0 die Art an: betrieblich oder privat, mit Leistungszusage, Beitragszusage oder beidem."
      it: "Fino alla tassonomia 2.8.2 la colonna dice se il prodotto è pensionistico. Nella 2.10.0 indicarne il tipo: professionale o individuale, a prestazione definita, a contribuzione definita o misto."
      lv: "Līdz taksonomijai 2.8.2 slejā norāda, vai produkts ir pensija. Versijā 2.10.0 norādiet tās veidu: aroda vai privātā, ar noteiktām izmaksām, noteiktām iemaksām vai jaukta."
      et: "Kuni taksonoomiani 2.8.2 näitab veerg, kas toode on pension. Versioonis 2.10.0 märkige selle liik: tööandja- või isiklik pension, kindlaksmääratud väljamaksete, sissemaksete või mõlemaga."
  - template: S.14.02
    codes: C0030
    sides: *next
    affects: item
    reason: Up to taxonomy 2.8.2 the column holds the share of products that cover climate perils. In 2.10.0 report their gross written premiums as an amount.
    translations:
      de: Bis Taxonomie 2.8.2 enthält die Spalte den Anteil der Produkte, die Klimagefahren decken. Melden Sie in 2.10.0 deren gebuchte Bruttoprämien als Betrag.
      it: Fino alla tassonomia 2.8.2 la colonna contiene la quota dei prodotti che coprono i rischi climatici. Nella 2.10.0 indicare i loro premi lordi contabilizzati come importo.
      lv: Līdz taksonomijai 2.8.2 slejā ir to produktu īpatsvars, kas sedz klimata apdraudējumus. Versijā 2.10.0 norādiet to bruto parakstītās prēmijas kā summu.
      et: Kuni taksonoomiani 2.8.2 on veerus kliimaohte katvate toodete osakaal. Versioonis 2.10.0 esitage nende kogutud brutopreemiad summana.
  - template: S.14.02
    codes: C0130
    sides: *next
    affects: definition
    reason: Up to taxonomy 2.8.2 the figure is modelled as a number of contracts. In 2.10.0 count the insured persons.
    translations:
      de: Bis Taxonomie 2.8.2 ist der Wert als Zahl der Verträge modelliert. Zählen Sie in 2.10.0 die versicherten Personen.
      it: Fino alla tassonomia 2.8.2 il valore è modellato come numero di contratti. Nella 2.10.0 contare le persone assicurate.
      lv: Līdz taksonomijai 2.8.2 vērtība ir modelēta kā līgumu skaits. Versijā 2.10.0 skaitiet apdrošinātās personas.
      et: Kuni taksonoomiani 2.8.2 on väärtus modelleeritud lepingute arvuna. Versioonis 2.10.0 loendage kindlustatud isikuid.
  - template: S.14.02
    codes: C0140
    sides: *next
    affects: item
    reason: Up to taxonomy 2.8.2 the column counts insured properties. In 2.10.0 count insured vehicles.
    translations:
      de: Bis Taxonomie 2.8.2 zählt die Spalte versicherte Objekte. Zählen Sie in 2.10.0 die versicherten Fahrzeuge.
      it: Fino alla tassonomia 2.8.2 la colonna conta i beni assicurati. Nella 2.10.0 contare i veicoli assicurati.
      lv: Līdz taksonomijai 2.8.2 slejā skaita apdrošinātos īpašumus. Versijā 2.10.0 skaitiet apdrošinātos transportlīdzekļus.
      et: Kuni taksonoomiani 2.8.2 loendab veerg kindlustatud varaobjekte. Versioonis 2.10.0 loendage kindlustatud sõidukeid.
  - template: S.22.01
    codes: C0020,C0040,C0060,C0080/R0010-R0110; C0020,C0040,C0060,C0080
    sides: *next
    affects: definition
    reason: In taxonomy 2.10.0 the steps begin by removing the phasing-in of the new extrapolation, in C0012. If you use it, calculate this column without it too.
    translations:
      de: In Taxonomie 2.10.0 entfällt im ersten Schritt, in C0012, die schrittweise Einführung der neuen Extrapolation. Wenn Sie diese nutzen, berechnen Sie auch diese Spalte ohne sie.
      it: Nella tassonomia 2.10.0 il primo passaggio, in C0012, toglie l'introduzione graduale della nuova estrapolazione. Chi la applica deve escluderla anche da questa colonna.
      lv: Taksonomijā 2.10.0 pirmajā solī (C0012) izslēdz jaunās ekstrapolācijas pakāpenisko ieviešanu. Ja to izmantojat, arī šo sleju aprēķiniet bez tās.
      et: Taksonoomias 2.10.0 jäetakse esimese sammuna (C0012) välja uue ekstrapoleerimise järkjärguline kasutuselevõtt. Kui te seda kasutate, arvutage ka see veerg ilma selleta.
  - template: S.23.04
    codes: C0970
    sides: *next
    affects: item
    reason: *funds-only
    translations: *funds-only-translated
  - template: S.23.04
    codes: C0670-C0700
    sides: *next
    affects: definition
    reason: Up to taxonomy 2.8.2 the figure takes account of matching adjustment portfolios as well as ring-fenced funds. In 2.10.0 leave the portfolios out.
    translations:
      de: Bis Taxonomie 2.8.2 berücksichtigt der Wert neben Sonderverbänden auch Matching-Adjustment-Portfolios. Lassen Sie die Portfolios in 2.10.0 weg.
      it: Fino alla tassonomia 2.8.2 il valore considera, oltre ai fondi separati, i portafogli soggetti ad aggiustamento di congruità. Nella 2.10.0 escludere tali portafogli.
      lv: Līdz taksonomijai 2.8.2 vērtībā ņem vērā gan norobežotos fondus, gan atbilstības korekcijas portfeļus. Versijā 2.10.0 portfeļus neiekļaujiet.
      et: Kuni taksonoomiani 2.8.2 arvestab väärtus nii eraldatud fonde kui ka kattuvuse kohandamise portfelle. Versioonis 2.10.0 jätke portfellid välja.
  - template: S.25.01
    codes: C0110/R0010-R0100
    sides: *next
    affects: definition
    reason: Up to taxonomy 2.8.2 the figure includes its share of the adjustment for both matching adjustment portfolios and funds that are ring-fenced. In 2.10.0 allocate only that for the funds.
    translations:
      de: Bis Taxonomie 2.8.2 enthält der Wert seinen Anteil an der Anpassung für Sonderverbände und Matching-Adjustment-Portfolios. Ordnen Sie in 2.10.0 nur die für Sonderverbände zu.
      it: Fino alla tassonomia 2.8.2 il valore include la sua quota dell'aggiustamento per fondi separati e portafogli soggetti ad aggiustamento di congruità. Nella 2.10.0 attribuire solo quello per i fondi.
      lv: Līdz taksonomijai 2.8.2 vērtība ietver savu daļu no korekcijas par norobežotajiem fondiem un atbilstības korekcijas portfeļiem. Versijā 2.10.0 attieciniet tikai korekciju par fondiem.
      et: Kuni taksonoomiani 2.8.2 sisaldab väärtus oma osa eraldatud fondide ja kattuvuse kohandamise portfellide korrigeerimisest. Versioonis 2.10.0 jaotage ainult fondide korrigeerimine.
  - template: S.25.05
    codes: C0050; Z0020,Z0030
    sides: *next
    affects: item
    reason: *funds-only
    translations: *funds-only-translated
  - template: S.26.08
    codes: C0050; Z0020,Z0030
    sides: *next
    affects: item
    reason: *funds-only
    translations: *funds-only-translated
  - template: S.25.05
    codes: C0100/R0060; R0060
    sides: *next
    affects: definition
    reason: In taxonomy 2.10.0 report only the diversification between risk modules here. That within each module is already in R0110.
    translations:
      de: Melden Sie hier in Taxonomie 2.10.0 nur die Diversifikation zwischen den Risikomodulen. Die innerhalb der Module ist schon in R0110 enthalten.
      it: Nella tassonomia 2.10.0 indicare qui solo la diversificazione tra i moduli di rischio. Quella interna ai moduli è già in R0110.
      lv: Taksonomijā 2.10.0 šeit norādiet tikai diversifikāciju starp riska moduļiem. Diversifikācija moduļu iekšienē jau ir rindā R0110.
      et: Taksonoomias 2.10.0 esitage siin ainult hajutamine riskimoodulite vahel. Moodulisisene hajutamine sisaldub juba real R0110.
  - template: S.25.05
    codes: C0100/R0060,R0110; R0060,R0110
    sides: *next
    affects: definition
    reason: In taxonomy 2.10.0 give the amount after technical provisions and deferred taxes have absorbed losses. Taxonomy 2.8.2 leaves that open.
    translations:
      de: Geben Sie in Taxonomie 2.10.0 den Betrag nach dem Verlustausgleich durch versicherungstechnische Rückstellungen und latente Steuern an. Taxonomie 2.8.2 lässt das offen.
      it: Nella tassonomia 2.10.0 indicare l'importo dopo l'assorbimento delle perdite da parte di riserve tecniche e imposte differite. La 2.8.2 non lo precisa.
      lv: Taksonomijā 2.10.0 norādiet summu pēc zaudējumu segšanas ar tehniskajām rezervēm un atliktajiem nodokļiem. Versijā 2.8.2 tas nav noteikts.
      et: Taksonoomias 2.10.0 esitage summa pärast kahjumi katmist kindlustustehniliste eraldiste ja edasilükkunud maksudega. Versioon 2.8.2 jätab selle lahtiseks.
  - template: S.25.05
    codes: C0010/R0310,R0320; R0310,R0320
    sides: [{ taxonomies: ["2.8.2"], table: 1 }, { taxonomies: ["2.10.0"], table: 1 }]
    affects: item
    reason: &health In taxonomy 2.10.0 health risk is divided by technique. Report non-SLT health with non-life, in R0310 and R0320, and only SLT health with life, in R0370 and R0380.
    translations: &health-translated
      de: In Taxonomie 2.10.0 wird das Krankenrisiko nach seiner Art geteilt. Melden Sie Kranken nach Art der Nichtleben mit Nichtleben, in R0310 und R0320, und nur Kranken nach Art der Leben mit Leben, in R0370 und R0380.
      it: Nella tassonomia 2.10.0 il rischio malattia è diviso per tecnica. Indicare la malattia non SLT con il non vita, in R0310 e R0320, e solo la malattia SLT con il vita, in R0370 e R0380.
      lv: Taksonomijā 2.10.0 veselības risku dala pēc metodes. NSLT veselības risku norādiet kopā ar nedzīvības risku (R0310, R0320), bet kopā ar dzīvības risku (R0370, R0380) tikai SLT veselības risku.
      et: Taksonoomias 2.10.0 jagatakse ravikindlustuse risk tehnika järgi. Esitage NSLT ravikindlustus koos kahjukindlustusega (R0310, R0320) ja ainult SLT ravikindlustus koos elukindlustusega (R0370, R0380).
  - template: S.26.08
    codes: R0010,R0190,R0270,R0310,R0370,R0480
    sides: *next
    affects: item
    reason: *within-module
    translations: *within-module-translated
  - template: S.26.08
    codes: R0310,R0320,R0370,R0380
    sides: *next
    affects: item
    reason: *health
    translations: *health-translated
  - template: S.26.08
    codes: R0460,R0470
    sides: *next
    affects: definition
    reason: *health
    translations: *health-translated
  - template: S.26.08
    codes: R0350,R0360
    sides: *next
    affects: item
    reason: Up to taxonomy 2.8.2 the name of the row says gross, and in 2.10.0 it says net. Make sure that you report the risk after reinsurance.
    translations:
      de: Bis Taxonomie 2.8.2 heißt die Zeile brutto, in 2.10.0 netto. Stellen Sie sicher, dass Sie das Risiko nach Rückversicherung melden.
      it: Fino alla tassonomia 2.8.2 il nome della riga dice lordo, nella 2.10.0 netto. Verificare di indicare il rischio al netto della riassicurazione.
      lv: Līdz taksonomijai 2.8.2 rindas nosaukumā ir bruto, versijā 2.10.0 neto. Pārliecinieties, ka norādāt risku pēc pārapdrošināšanas.
      et: Kuni taksonoomiani 2.8.2 on rea nimetuses bruto, versioonis 2.10.0 neto. Veenduge, et esitate riski pärast edasikindlustust.
  - template: S.26.01
    codes: C0020-C0080/R0481; R0481
    sides: *next
    affects: definition
    reason: In taxonomy 2.10.0 securitisations that are not STS have rows of their own. Move them from this row to R0463 if they are senior, and otherwise to R0464.
    translations:
      de: In Taxonomie 2.10.0 haben Nicht-STS-Verbriefungen eigene Zeilen. Verschieben Sie vorrangige von hier nach R0463 und die übrigen nach R0464.
      it: Nella tassonomia 2.10.0 le cartolarizzazioni non STS hanno righe proprie. Spostare quelle senior da questa riga a R0463 e le altre a R0464.
      lv: Taksonomijā 2.10.0 vērtspapīrošanai, kas nav STS, ir savas rindas. Augstākās prioritātes pozīcijas no šīs rindas pārceliet uz R0463, pārējās uz R0464.
      et: Taksonoomias 2.10.0 on väärtpaberistamistel, mis ei ole STS, oma read. Viige kõrgema nõudeõiguse järguga positsioonid siit reale R0463 ja ülejäänud reale R0464.
  - template: S.27.01
    codes: C0781/R2421; R2421
    sides: *next
    affects: item
    reason: Up to taxonomy 2.8.2 the row counts vessels under a limit of 250,000 euros. In 2.10.0 count those under 337,500 euros.
    translations:
      de: Bis Taxonomie 2.8.2 zählt die Zeile Schiffe unter einer Grenze von 250 000 Euro. Zählen Sie in 2.10.0 die unter 337 500 Euro.
      it: Fino alla tassonomia 2.8.2 la riga conta le navi sotto la soglia di 250 000 euro. Nella 2.10.0 contare quelle sotto i 337 500 euro.
      lv: Līdz taksonomijai 2.8.2 rindā skaita kuģus zem 250 000 eiro robežas. Versijā 2.10.0 skaitiet tos, kas ir zem 337 500 eiro.
      et: Kuni taksonoomiani 2.8.2 loendab rida laevu, mis jäävad alla 250 000 euro piiri. Versioonis 2.10.0 loendage neid, mis jäävad alla 337 500 euro.
  - template: S.36.07
    codes: C0110,C0140,C0150
    sides: *next
    affects: definition
    reason: Taxonomy 2.10.0 names this column for reinsurance alone. Check whether you have filled it for direct insurance too.
    translations:
      de: Taxonomie 2.10.0 benennt diese Spalte nur für die Rückversicherung. Prüfen Sie, ob Sie sie auch für die Erstversicherung ausgefüllt haben.
      it: La tassonomia 2.10.0 riferisce questa colonna alla sola riassicurazione. Verificare se è stata compilata anche per l'assicurazione diretta.
      lv: Taksonomijā 2.10.0 šīs slejas nosaukums attiecas tikai uz pārapdrošināšanu. Pārbaudiet, vai esat to aizpildījuši arī tiešajai apdrošināšanai.
      et: Taksonoomias 2.10.0 käib selle veeru nimetus ainult edasikindlustuse kohta. Kontrollige, kas olete seda täitnud ka otsekindlustuse puhul.
  - template: S.37.02
    codes: C0040
    sides: *next
    affects: definition
    reason: Up to taxonomy 2.8.2 the percentage is a share of total assets. In 2.10.0 divide by the total net exposure.
    translations:
      de: Bis Taxonomie 2.8.2 ist der Prozentsatz ein Anteil an den gesamten Vermögenswerten. Teilen Sie in 2.10.0 durch die gesamte Nettorisikoposition.
      it: Fino alla tassonomia 2.8.2 la percentuale è una quota del totale delle attività. Nella 2.10.0 dividere per l'esposizione netta totale.
      lv: Līdz taksonomijai 2.8.2 procenti ir daļa no kopējiem aktīviem. Versijā 2.10.0 daliet ar riska darījumu neto kopsummu.
      et: Kuni taksonoomiani 2.8.2 on protsent osakaal varade kogusummast. Versioonis 2.10.0 jagage netoriskipositsioonide kogusummaga.

  # The same name, defined differently
  - template: S.02.01
    codes: C0010/R0360,R0370,R0820,R0830
    sides: [{ acts: ["2015-2450", "2015-2452"] }, { acts: ["2023-895", branch-errata] }]
    affects: definition
    reason: In 2015 the item holds overdue amounts alone. In the later texts it holds amounts that are not overdue as well.
    translations:
      de: 2015 enthält der Posten nur überfällige Beträge, in den späteren Texten auch nicht überfällige.
      it: Nel 2015 la voce contiene solo gli importi scaduti. Nei testi successivi contiene anche quelli non scaduti.
      lv: 2015. gadā postenī ir tikai kavētās summas, vēlākajos tekstos arī nekavētās.
      et: 2015. aastal sisaldab kirje ainult tähtaja ületanud summasid, hilisemates tekstides ka muid.
  - template: S.19.01
    codes: R0100
    sides: *acts
    affects: definition
    reason: The row sums the years before the first one shown, which is N-14 in 2015 and N-9 in 2023.
    translations:
      de: Die Zeile summiert die Jahre vor dem ersten gezeigten; das ist 2015 N-14 und 2023 N-9.
      it: La riga somma gli anni precedenti al primo indicato, che è N-14 nel 2015 e N-9 nel 2023.
      lv: Rindā summē gadus pirms pirmā parādītā, kas 2015. gadā ir N-14, bet 2023. gadā N-9.
      et: Rida liidab aastad enne esimest näidatut, mis on 2015. aastal N-14 ja 2023. aastal N-9.
  - template: S.25.01
    codes: C0100/R0220
    sides: [{ acts: ["2015-2450"], scope: group }, { acts: ["2023-895"], scope: group }]
    affects: definition
    reason: Both acts ask for the SCR under method 1. Only that of 2023 lays down that it takes in add-ons, other financial sectors, non-controlled participations, residual undertakings and funds.
    translations:
      de: Beide Rechtsakte verlangen die SCR nach Methode 1. Nur der von 2023 legt fest, dass sie Kapitalaufschläge, andere Finanzbranchen, nicht kontrollierte Beteiligungen, verbleibende Unternehmen und Fonds einschließt.
      it: Entrambi gli atti chiedono l'SCR secondo il metodo 1. Solo quello del 2023 stabilisce che comprende maggiorazioni, altri settori finanziari, partecipazioni non di controllo, imprese residuali e fondi.
      lv: Abi akti prasa SCR pēc 1. metodes. Tikai 2023. gada akts nosaka, ka tā ietver papildu kapitāla prasības, citus finanšu sektorus, nekontrolētas līdzdalības, atlikušās sabiedrības un fondus.
      et: Mõlemad õigusaktid küsivad SCRi 1. meetodi järgi. Ainult 2023. aasta oma sätestab, et see hõlmab lisakapitalinõudeid, muid finantssektoreid, kontrollita osalusi, ülejäänud ettevõtjaid ja fonde.

  # The same thing, worded differently or spelt out further
  - template: S.05.01
    codes: C0010-C0160/R0110-R0140; C0210-C0280/R1410,R1420
    sides: *acts
    affects: wording
    reason: &premium-taxes The instruction of 2023 adds that taxes and charges collected with the premiums are left out. That of 2015 does not mention them.
    translations: &premium-taxes-translated
      de: Der Hinweis von 2023 ergänzt, dass mit den Prämien erhobene Steuern und Abgaben nicht dazuzählen. Der von 2015 erwähnt sie nicht.
      it: L'istruzione del 2023 aggiunge che imposte e oneri riscossi con i premi sono esclusi. Quella del 2015 non ne parla.
      lv: 2023. gada norādījumā piebilsts, ka kopā ar prēmijām iekasētos nodokļus un nodevas neiekļauj. 2015. gada norādījumā tie nav minēti.
      et: 2023. aasta juhis lisab, et koos preemiatega kogutud maksud ja tasud jäetakse välja. 2015. aasta juhis neid ei maini.
  - template: S.05.02
    codes: C0080-C0140/R0110-R0240; C0220-C0280/R1500-R1600
    sides: *acts
    affects: wording
    reason: *premium-taxes
    translations: *premium-taxes-translated
  - template: S.28.01
    codes: C0030/R0020-R0170
    sides: *acts
    affects: wording
    reason: *premium-taxes
    translations: *premium-taxes-translated
  - template: S.28.02
    codes: C0040,C0060/R0020-R0170
    sides: *acts
    affects: wording
    reason: *premium-taxes
    translations: *premium-taxes-translated
  - template: S.23.01
    codes: C0060/R0770,R0780
    sides: [{ acts: ["2015-2450"], scope: solo }, { acts: ["2023-895"], scope: solo }]
    affects: wording
    reason: The instruction of 2023 adds that the expected profit is stated before reinsurance and tax.
    translations:
      de: Der Hinweis von 2023 ergänzt, dass der erwartete Gewinn vor Rückversicherung und Steuern anzugeben ist.
      it: L'istruzione del 2023 aggiunge che l'utile atteso è al lordo della riassicurazione e delle imposte.
      lv: 2023. gada norādījumā piebilsts, ka gaidāmo peļņu norāda pirms pārapdrošināšanas un nodokļiem.
      et: 2023. aasta juhis lisab, et oodatav kasum esitatakse enne edasikindlustust ja makse.
  - template: S.23.01
    codes: C0010-C0050/R0020,R0060,R0080,R0100,R0120,R0150,R0170,R0190,R0210,R0270,R0380; R0020,R0060,R0080,R0100,R0120,R0150,R0170,R0190,R0210,R0270,R0380
    sides: *group-acts
    affects: wording
    reason: Both acts mean own funds that are not available to the group. The label of 2023 also says that they are to be deducted.
    translations:
      de: Beide Rechtsakte meinen Eigenmittel, die der Gruppe nicht zur Verfügung stehen. Die Bezeichnung von 2023 sagt zudem, dass sie abzuziehen sind.
      it: Entrambi gli atti intendono i fondi propri non disponibili per il gruppo. La denominazione del 2023 dice anche che vanno dedotti.
      lv: Abos aktos domāts pašu kapitāls, kas grupai nav pieejams. 2023. gada nosaukumā arī teikts, ka tas jāatskaita.
      et: Mõlemad õigusaktid peavad silmas omavahendeid, mis ei ole grupile kättesaadavad. 2023. aasta nimetus lisab, et need tuleb maha arvata.
  - template: S.23.01
    codes: C0010-C0050/R0520,R0560; R0520,R0560
    sides: *group-acts
    affects: wording
    reason: What 2015 calls the consolidated group SCR, 2023 calls the group SCR's consolidated part. In 2023 the older name stands for the wider figure of S.25.01 R0220.
    translations:
      de: Was 2015 konsolidierte Gruppen-SCR heißt, heißt 2023 konsolidierter Teil der Gruppen-SCR. Der ältere Name steht 2023 für den weiter gefassten Wert in S.25.01 R0220.
      it: Ciò che nel 2015 è l'SCR di gruppo consolidato, nel 2023 è la parte consolidata dell'SCR di gruppo. Nel 2023 il vecchio nome indica il valore più ampio di S.25.01 R0220.
      lv: To, ko 2015. gadā sauc par konsolidēto grupas SCR, 2023. gadā sauc par grupas SCR konsolidēto daļu. Agrākais nosaukums 2023. gadā apzīmē plašāko vērtību S.25.01 R0220.
      et: 2015. aasta grupi konsolideeritud SCR on 2023. aastal grupi SCRi konsolideeritud osa. Vanem nimetus tähistab 2023. aastal laiemat väärtust S.25.01 R0220.
  - template: S.23.01
    codes: C0010-C0050/R0660,R0680,R0690; R0660,R0680,R0690
    sides: *group-acts
    affects: wording
    reason: What 2015 calls the group SCR, 2023 calls the total group SCR, and it adds point (e) of Article 336 of Regulation 2015/35 to the parts that make it up.
    translations:
      de: Was 2015 Gruppen-SCR heißt, heißt 2023 gesamte Gruppen-SCR; zu ihren Bestandteilen kommt Artikel 336 Buchstabe e der Verordnung 2015/35 hinzu.
      it: Ciò che nel 2015 è l'SCR di gruppo, nel 2023 è l'SCR di gruppo totale, alle cui componenti si aggiunge l'articolo 336, lettera e), del regolamento 2015/35.
      lv: To, ko 2015. gadā sauc par grupas SCR, 2023. gadā sauc par kopējo grupas SCR, un tās daļām pievieno Regulas 2015/35 336. panta e) punktu.
      et: 2015. aasta grupi SCR on 2023. aastal grupi kogu SCR ning selle osadele lisandub määruse 2015/35 artikli 336 punkt e.
  - template: S.25.01
    codes: C0100/R0570; R0570
    sides: *group-acts
    affects: wording
    reason: Both acts mean the overall figure for the group. That of 2023 calls it the total group SCR and says how the minimum in R0470 bears on it.
    translations:
      de: Beide Rechtsakte meinen den Gesamtwert der Gruppe. Der von 2023 nennt ihn gesamte Gruppen-SCR und sagt, wie sich der Mindestbetrag in R0470 auswirkt.
      it: Entrambi gli atti intendono il valore complessivo del gruppo. Quello del 2023 lo chiama SCR di gruppo totale e spiega come vi incide il minimo di R0470.
      lv: Abos aktos domāta grupas kopējā vērtība. 2023. gada akts to sauc par kopējo grupas SCR un paskaidro, kā to ietekmē minimums rindā R0470.
      et: Mõlemad õigusaktid peavad silmas grupi koguväärtust. 2023. aasta oma nimetab seda grupi kogu SCRiks ja selgitab, kuidas seda mõjutab miinimum real R0470.

  # Translators' choices
  - template: S.02.01
    codes: C0010/R0060; R0060
    sides: [{ acts: ["2015-2452"], lang: de }, {}]
    affects: wording
    reason: The German label names inventories beside property and equipment. The Italian and Latvian labels do not.
    translations:
      de: Die deutsche Bezeichnung nennt neben Immobilien und Sachanlagen auch Vorräte, die italienische und die lettische nicht.
      it: La denominazione tedesca cita le scorte accanto a immobili e attrezzature. Quelle italiana e lettone no.
      lv: Vācu nosaukumā līdzās īpašumam un iekārtām minēti krājumi. Itāļu un latviešu nosaukumā to nav.
      et: Saksa nimetus mainib kinnisvara ja seadmete kõrval ka varusid. Itaalia ja läti nimetus mitte.
  - template: S.05.01
    codes: C0140
    sides: &casualty [{ lang: it }, { lang: lv }]
    affects: wording
    reason: &casualty-reason The line of business is non-proportional casualty reinsurance in both. The Italian names it after civil liability, the Latvian after accidents.
    translations: &casualty-reason-translated
      de: Der Geschäftsbereich ist in beiden Texten derselbe. Der italienische benennt diese nichtproportionale Rückversicherung nach der Haftpflicht, der lettische nach Unfällen.
      it: L'area di attività è la stessa nei due testi. L'italiano intitola questa riassicurazione non proporzionale alla responsabilità civile, il lettone agli infortuni.
      lv: Darbības joma abos tekstos ir viena. Itāļu tekstā šī neproporcionālā pārapdrošināšana nosaukta pēc civiltiesiskās atbildības, latviešu tekstā pēc nelaimes gadījumiem.
      et: Äriliin on mõlemas tekstis sama. Itaalia tekst nimetab seda mitteproportsionaalset edasikindlustust tsiviilvastutuse, läti tekst õnnetusjuhtumite järgi.
  - template: S.28.01
    codes: C0020,C0030/R0150; R0150
    sides: *casualty
    affects: wording
    reason: *casualty-reason
    translations: *casualty-reason-translated
  - template: S.28.02
    codes: C0030-C0060/R0150; R0150
    sides: *casualty
    affects: wording
    reason: *casualty-reason
    translations: *casualty-reason-translated
  - template: S.25.01
    codes: C0100/R0540; R0540
    sides: [{ lang: de }, { lang: it }, { lang: lv }]
    affects: wording
    reason: One kind of participation has three names. The German speaks of significant influence, the Italian of a minority, the Latvian of a lack of control.
    translations:
      de: Eine Art der Beteiligung hat drei Namen. Der deutsche spricht von maßgeblichem Einfluss, der italienische von einer Minderheit, der lettische von fehlender Kontrolle.
      it: Un tipo di partecipazione ha tre nomi. Il tedesco parla di influenza notevole, l'italiano di minoranza, il lettone di assenza di controllo.
      lv: Vienam līdzdalības veidam ir trīs nosaukumi. Vācu tekstā runa ir par būtisku ietekmi, itāļu par mazākumu, latviešu par kontroles neesamību.
      et: Ühel osaluse liigil on kolm nimetust. Saksa tekst räägib olulisest mõjust, itaalia tekst vähemusest, läti tekst kontrolli puudumisest.
  - template: S.12.01
    codes: C0050,C0080
    sides: [{ lang: it }, {}]
    affects: wording
    reason: The column is for contracts that have options or guarantees. The Italian heading joins the two with "and".
    translations:
      de: Die Spalte gilt für Verträge mit Optionen oder Garantien. Die italienische Überschrift verbindet beide mit „und“.
      it: La colonna riguarda i contratti con opzioni o garanzie. L'intestazione italiana le unisce con «e».
      lv: Sleja attiecas uz līgumiem ar iespējām vai garantijām. Itāļu virsrakstā tās savienotas ar “un”.
      et: Veerg on optsioonide või garantiidega lepingute jaoks. Itaalia pealkiri ühendab need sõnaga „ja“.

  # A garbled text that cannot be mended
  - template: S.25.01
    codes: C0100/R0140,R0150
    sides: [{ acts: ["2015-2452"], lang: de }, {}]
    affects: item
    reason: The item is a loss-absorbing capacity, but the German text at hand says "provisions for losses". Its words are no equivalent of the other language's.
    translations:
      de: Der Posten ist eine Verlustausgleichsfähigkeit, doch der vorliegende deutsche Text spricht von Rückstellungen für Verluste. Seine Worte entsprechen nicht denen der anderen Sprache.
      it: La voce è una capacità di assorbimento delle perdite, ma il testo tedesco disponibile parla di accantonamenti per perdite. Le sue parole non equivalgono a quelle dell'altra lingua.
      lv: Postenis ir zaudējumu segšanas spēja, bet pieejamajā vācu tekstā ir runa par uzkrājumiem zaudējumiem. Tā vārdi neatbilst otras valodas vārdiem.
      et: Kirje on kahjumi katmise võime, kuid olemasolev saksa tekst räägib kahjumieraldistest. Selle sõnad ei vasta teise keele omadele.

  # Between scopes
  - template: S.01.02
    codes: C0010/R0010-R0030; R0010-R0030
    sides: &scopes [{ scope: solo }, { scope: group }]
    affects: item
    reason: A single undertaking gives its own name and code. A group gives those of the undertaking at its head.
    translations:
      de: Ein Einzelunternehmen gibt seinen eigenen Namen und Code an, eine Gruppe die des Unternehmens an ihrer Spitze.
      it: Una singola impresa indica il proprio nome e codice. Un gruppo indica quelli dell'impresa al suo vertice.
      lv: Atsevišķa sabiedrība norāda savu nosaukumu un kodu, grupa norāda vadošās sabiedrības nosaukumu un kodu.
      et: Üksik ettevõtja esitab oma nime ja koodi, grupp aga juhtiva ettevõtja omad.
  - template: S.01.02
    codes: C0010/R0050; R0050
    sides: [{ scope: branch }, { scope: solo }, { scope: group }]
    affects: item
    reason: A single undertaking gives the country that authorised it, a group the country of its group supervisor, and a branch its legal entity identifier.
    translations:
      de: Ein Einzelunternehmen nennt das Land seiner Zulassung, eine Gruppe das Land ihrer Gruppenaufsicht, eine Zweigniederlassung ihre Rechtsträgerkennung.
      it: Una singola impresa indica il paese di autorizzazione, un gruppo il paese dell'autorità di vigilanza del gruppo, una succursale il proprio identificativo della persona giuridica.
      lv: Atsevišķa sabiedrība norāda licences izdevēju valsti, grupa savas grupas uzraudzības iestādes valsti, bet filiāle savu juridiskās personas identifikatoru.
      et: Üksik ettevõtja esitab tegevusloa andnud riigi, grupp oma grupijärelevalve riigi ja filiaal oma juriidilise isiku tunnuse.
  - template: S.01.02
    codes: C0010/R0140; R0140
    sides: *scopes
    affects: item
    reason: A single undertaking says whether it uses undertaking-specific parameters. A group is asked about group-specific ones.
    translations:
      de: Ein Einzelunternehmen gibt an, ob es unternehmensspezifische Parameter verwendet. Eine Gruppe wird nach gruppenspezifischen gefragt.
      it: Una singola impresa dice se usa parametri specifici dell'impresa. A un gruppo si chiede di quelli specifici del gruppo.
      lv: Atsevišķa sabiedrība norāda, vai izmanto sabiedrības specifiskos parametrus. Grupai jautā par grupas specifiskajiem parametriem.
      et: Üksik ettevõtja märgib, kas ta kasutab ettevõtjapõhiseid parameetreid. Grupilt küsitakse grupipõhiste kohta.
  - template: S.06.02
    codes: C0310
    sides: *scopes
    affects: definition
    reason: For a single undertaking option 2 means any participation. For a group it means one of seven kinds, which have the options 2 to 8.
    translations:
      de: Beim Einzelunternehmen steht Option 2 für jede Beteiligung. Bei einer Gruppe steht sie für eine von sieben Arten, die die Optionen 2 bis 8 tragen.
      it: Per una singola impresa l'opzione 2 indica qualsiasi partecipazione. Per un gruppo indica uno di sette tipi, che hanno le opzioni da 2 a 8.
      lv: Atsevišķai sabiedrībai 2. iespēja nozīmē jebkuru līdzdalību. Grupai tā ir viens no septiņiem veidiem, kam atbilst 2. līdz 8. iespēja.
      et: Üksiku ettevõtja puhul tähendab valik 2 mis tahes osalust. Grupi puhul on see üks seitsmest liigist, millele vastavad valikud 2 kuni 8.
  - template: S.23.01
    codes: C0010-C0050/R0230; R0230
    sides: *scopes
    affects: item
    reason: A single undertaking deducts participations in financial and credit institutions under Article 68 of Regulation 2015/35. A group deducts those in all other financial undertakings, regulated or not.
    translations:
      de: Ein Einzelunternehmen zieht Beteiligungen an Finanz- und Kreditinstituten nach Artikel 68 der Verordnung 2015/35 ab. Eine Gruppe zieht die an allen anderen Finanzunternehmen ab, ob reguliert oder nicht.
      it: Una singola impresa deduce le partecipazioni in enti finanziari e creditizi a norma dell'articolo 68 del regolamento 2015/35. Un gruppo deduce quelle in tutte le altre imprese finanziarie, regolamentate o no.
      lv: Atsevišķa sabiedrība atskaita līdzdalību finanšu iestādēs un kredītiestādēs pēc Regulas 2015/35 68. panta. Grupa atskaita līdzdalību visās citās finanšu sabiedrībās, arī neregulētās.
      et: Üksik ettevõtja arvab maha osalused finantseerimis- ja krediidiasutustes määruse 2015/35 artikli 68 järgi. Grupp arvab maha osalused kõigis muudes finantsettevõtjates, ka reguleerimata.
  - template: S.25.01
    codes: C0100/R0200; R0200
    sides: &scopes-2023 [{ taxonomies: *both, scope: group }, { scope: solo }]
    affects: item
    reason: &part-of-scr A single undertaking gives its whole SCR before add-ons. In 2023 a group gives only the part calculated under Article 336(a) of Regulation 2015/35.
    translations: &part-of-scr-translated
      de: Ein Einzelunternehmen gibt seine ganze SCR vor Kapitalaufschlägen an. Eine Gruppe gibt 2023 nur den nach Artikel 336 Buchstabe a der Verordnung 2015/35 berechneten Teil an.
      it: Una singola impresa indica l'intero SCR prima delle maggiorazioni. Nel 2023 un gruppo indica solo la parte calcolata a norma dell'articolo 336, lettera a), del regolamento 2015/35.
      lv: Atsevišķa sabiedrība norāda visu SCR pirms papildu kapitāla prasībām. Grupa 2023. gadā norāda tikai daļu, kas aprēķināta pēc Regulas 2015/35 336. panta a) punkta.
      et: Üksik ettevõtja esitab kogu SCRi enne lisakapitalinõudeid. Grupp esitab 2023. aastal ainult määruse 2015/35 artikli 336 punkti a järgi arvutatud osa.
  - template: S.25.05
    codes: C0100/R0200
    sides: *scopes-2023
    affects: item
    reason: *part-of-scr
    translations: *part-of-scr-translated
  - template: S.25.01
    codes: C0100/R0220; R0220
    sides: &final-scr [{ scope: solo }, { acts: ["2015-2450"], taxonomies: *both, scope: group }]
    affects: item
    reason: &method-one For a single undertaking this is the final SCR. For a group it covers the undertakings under method 1 alone, and the final figure stands in R0570.
    translations: &method-one-translated
      de: Beim Einzelunternehmen ist dies die endgültige SCR. Bei einer Gruppe umfasst sie nur die Unternehmen nach Methode 1; der endgültige Wert steht in R0570.
      it: Per una singola impresa è l'SCR finale. Per un gruppo copre solo le imprese del metodo 1, e il valore finale è in R0570.
      lv: Atsevišķai sabiedrībai šī ir galīgā SCR. Grupai tā aptver tikai sabiedrības, kam piemēro 1. metodi, un galīgā vērtība ir rindā R0570.
      et: Üksiku ettevõtja puhul on see lõplik SCR. Grupi puhul hõlmab see ainult 1. meetodi ettevõtjaid ja lõplik väärtus on real R0570.
  - template: S.25.02
    codes: C0100/R0220; R0220
    sides: *final-scr
    affects: item
    reason: *method-one
    translations: *method-one-translated
  - template: S.25.05
    codes: C0100/R0220; R0220
    sides: *final-scr
    affects: item
    reason: *method-one
    translations: *method-one-translated
  - template: S.25.01
    sides: &group-titles [{ scope: group }, {}]
    affects: item
    reason: &title-names-filer The title names who files the template, either a single undertaking or a group.
    translations: &title-names-filer-translated
      de: "Der Titel nennt, wer den Meldebogen einreicht: ein Einzelunternehmen oder eine Gruppe."
      it: "Il titolo indica chi presenta il modello: una singola impresa o un gruppo."
      lv: "Nosaukumā minēts, kas iesniedz veidni: atsevišķa sabiedrība vai grupa."
      et: "Pealkiri nimetab, kes vormi esitab: üksik ettevõtja või grupp."
  - template: S.25.05
    sides: *group-titles
    affects: item
    reason: *title-names-filer
    translations: *title-names-filer-translated
  - template: S.26.08
    sides: [{ taxonomies: *both, scope: group }, {}]
    affects: item
    reason: *title-names-filer
    translations: *title-names-filer-translated
