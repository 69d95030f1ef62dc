# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w07thu1n
    at: S.31.02.01
    en: Special purpose vehicles
    de: Zweckgesellschaften
    it: Società veicolo
    lv: Īpašam nolūkam dibinātas sabiedrības
    et: Eriotstarbelised varakogumid
  - wording: w0n2wff1
    at: S.31.02.01.01 C0030
    en: SPV's internal code and code type
    de: Interner Code und Art des Codes der Zweckgesellschaft
    it: Codice interno e tipo di codice della società veicolo
    lv: Īpašam nolūkam dibinātas sabiedrības iekšējais kods un koda veids
    et: Eriotstarbelise varakogumi sisemine kood ja koodi liik
  - wording: w16wqpxz
    at: S.31.02.01.01 C0040
    en: "Notes or other financing issued by the SPV: ID and code type"
    de: ID-Code und Art des Codes der von der Zweckgesellschaft begebenen Schuldtitel oder sonstigen Finanzierungsmechanismen
    it: Codice e tipo di codice dei titoli o altri meccanismi di finanziamento emessi dalla società veicolo
    lv: Īpašam nolūkam dibinātas sabiedrības emitēto parādzīmju vai citu finansēšanas mehānismu identifikācijas kods un koda veids
    et: Eriotstarbelise varakogumi emiteeritud võlakirjade või muu rahastamismehhanismi tunnuskood ja koodi liik
  - wording: w0w6oa2k
    at: S.31.02.01.01 C0060
    en: Lines of business in the SPV securitisation
    de: Von der Verbriefung der Zweckgesellschaft betroffene Geschäftsbereiche
    it: Aree di attività interessate dalla cartolarizzazione della società veicolo
    lv: Īpašam nolūkam dibinātas sabiedrības vērtspapīrošanas darījumdarbības virzieni
    et: Eriotstarbelise varakogumi väärtpaberistamisega seotud tegevusliinid
  - wording: w1rf0f60
    at: S.31.02.01.01 C0070
    en: SPV's trigger types
    de: Art der Auslöser der Zweckgesellschaft
    it: Tipo di eventi attivatori della società veicolo
    lv: Īpašam nolūkam dibinātas sabiedrības izraisītāju veids
    et: Eriotstarbelise varakogumi käivitajate liik
  - wording: w0gogmnf
    at: S.31.02.01.01 C0080
    en: Contractual trigger event
    de: Vertragliches auslösendes Ereignis
    it: Evento attivatore contrattuale
    lv: Līgumā paredzēts izraisītājnotikums
    et: Lepinguline käivitav sündmus
  - wording: w1h9enan
    at: S.31.02.01.01 C0090
    en: Trigger same as in the cedant's underlying portfolio?
    de: Gleicher Auslöser wie im zugrunde liegenden Portfolio des Zedenten?
    it: Stesso evento attivatore del portafoglio sottostante della cedente?
    lv: Tas pats izraisītājs kā cedenta bāzes portfelī?
    et: Sama käivitaja kui edasikindlustusvõtja alusportfellis?
  - wording: w0c3zuzw
    at: S.31.02.01.01 C0100
    en: Basis risk from the risk-transfer structure
    de: Basisrisiko aus der Risikotransferstruktur
    it: Rischio di base derivante dalla struttura di trasferimento del rischio
    lv: Bāzes risks, ko rada riska pārvešanas struktūra
    et: Riski ülekandmise struktuurist tulenev baasrisk
  - wording: w15gmf1o
    at: S.31.02.01.01 C0110
    en: Basis risk from contract terms
    de: Basisrisiko aus den Vertragsbedingungen
    it: Rischio di base derivante dalle condizioni contrattuali
    lv: Bāzes risks, ko rada līguma noteikumi
    et: Lepingutingimustest tulenev baasrisk
  - wording: w14t63j8
    at: S.31.02.01.01 C0120
    en: SPV assets ring-fenced for this cedant's obligations
    de: Für zedentenspezifische Verpflichtungen abgesonderte Vermögenswerte der Zweckgesellschaft
    it: Attività della società veicolo separate per le obbligazioni specifiche della cedente
    lv: Īpašam nolūkam dibinātas sabiedrības aktīvi, kas norobežoti konkrētā cedenta saistību izpildei
    et: Eriotstarbelise varakogumi varad, mis on eraldatud konkreetse edasikindlustusvõtja kohustuste täitmiseks
  - wording: w1e67mgt
    at: S.31.02.01.01 C0130
    en: Other SPV assets, not specific to the cedant, open to recourse
    de: Sonstige nicht zedentenspezifische Vermögenswerte der Zweckgesellschaft mit möglichem Rückgriff
    it: Altre attività della società veicolo, non specifiche della cedente, con possibile rivalsa
    lv: Īpašam nolūkam dibinātas sabiedrības citi aktīvi, kas nav paredzēti konkrētam cedentam un uz ko var būt regresa tiesības
    et: Eriotstarbelise varakogumi muud võimaliku regressiõigusega varad, mis ei ole seotud konkreetse edasikindlustusvõtjaga
  - wording: w0dc58mi
    at: S.31.02.01.01 C0140
    en: Other recourse arising from securitisation
    de: Sonstiger Rückgriff aus der Verbriefung
    it: Altra rivalsa derivante dalla cartolarizzazione
    lv: Citas regresa tiesības, ko rada vērtspapīrošana
    et: Muu väärtpaberistamisest tulenev regressiõigus
  - wording: w1qvfpxp
    at: S.31.02.01.01 C0150
    en: SPV's maximum possible total obligations under the reinsurance contract
    de: Höchstmögliche Gesamtverpflichtungen der Zweckgesellschaft aus dem Rückversicherungsvertrag
    it: Totale delle obbligazioni massime possibili della società veicolo in base al contratto di riassicurazione
    lv: Īpašam nolūkam dibinātas sabiedrības maksimālās iespējamās saistības saskaņā ar pārapdrošināšanas līgumu kopā
    et: Eriotstarbelise varakogumi suurimad võimalikud kohustused edasikindlustuslepingu alusel kokku
  - wording: w0rpx04r
    at: S.31.02.01.01 C0160
    en: SPV fully funded for the cedant's obligations all period
    de: Zweckgesellschaft im gesamten Berichtszeitraum für die Verpflichtungen des Zedenten vollständig kapitalgedeckt
    it: Società veicolo integralmente finanziata per le obbligazioni della cedente in tutto il periodo di riferimento
    lv: Īpašam nolūkam dibinātas sabiedrības pilnīgs finansējums cedenta saistībām visā pārskata periodā
    et: Eriotstarbelise varakogumi täielik rahastatus edasikindlustusvõtja kohustuste katteks kogu aruandeperioodil
  - wording: w04tl18e
    at: S.31.02.01.01 C0170
    en: Current recoverables from SPV
    de: Aktuell von der Zweckgesellschaft einforderbare Beträge
    it: Importi attualmente recuperabili dalla società veicolo
    lv: Pašreizējās atgūstamās summas no īpašam nolūkam dibinātas sabiedrības
    et: Eriotstarbeliselt varakogumilt praegu sissenõutavad summad
  - wording: w1k6hx8m
    at: S.31.02.01.01 C0180
    en: Cedant's material investments in the SPV
    de: Wesentliche Anlagen des Zedenten in der Zweckgesellschaft
    it: Investimenti rilevanti della cedente nella società veicolo
    lv: Cedenta būtiskie ieguldījumi īpašam nolūkam dibinātā sabiedrībā
    et: Edasikindlustusvõtja olulised investeeringud eriotstarbelisse varakogumisse
  - wording: w0bl57ug
    at: S.31.02.01.01 C0190
    en: Cedant's securitisation assets in trust with a party other than cedant or sponsor?
    de: Zedentenbezogene Verbriefungswerte treuhänderisch bei einem anderen Dritten als Zedent/Sponsor?
    it: Attività cartolarizzate relative alla cedente detenute in trust presso terzi diversi da cedente/promotore?
    lv: Vai ar cedentu saistītos vērtspapīrošanas aktīvus trastā tur trešā persona, nevis cedents/sponsors?
    et: Kas edasikindlustusvõtjaga seotud väärtpaberistamise varasid hoiab usaldushalduses muu isik kui edasikindlustusvõtja/sponsor?
  - wording: w1mw0njr
    at: S.31.02.01.02
    en: Information on SPV
    de: Angaben zur Zweckgesellschaft
    it: Informazioni sulla società veicolo
    lv: Informācija par īpašam nolūkam dibinātu sabiedrību
    et: Teave eriotstarbelise varakogumi kohta
  - wording: w0xslhzj
    at: S.31.02.01.02 C0220
    en: SPV's legal nature
    de: Rechtsnatur der Zweckgesellschaft
    it: Natura giuridica della società veicolo
    lv: Īpašam nolūkam dibinātas sabiedrības juridiskā būtība
    et: Eriotstarbelise varakogumi õiguslik olemus
  - wording: w0ffbv52
    at: S.31.02.01.02 C0230
    en: SPV's name
    de: Name der Zweckgesellschaft
    it: Nome della società veicolo
    lv: Īpašam nolūkam dibinātas sabiedrības nosaukums
    et: Eriotstarbelise varakogumi nimi
  - wording: w1bfrsd5
    at: S.31.02.01.02 C0240
    en: SPV's incorporation number
    de: Registernummer der Zweckgesellschaft
    it: Numero di registrazione della società veicolo
    lv: Īpašam nolūkam dibinātas sabiedrības reģistrācijas numurs
    et: Eriotstarbelise varakogumi registrinumber
  - wording: w18if6a1
    at: S.31.02.01.02 C0250
    en: SPV's country of authorisation
    de: Zulassungsland der Zweckgesellschaft
    it: Paese di autorizzazione della società veicolo
    lv: Īpašam nolūkam dibinātas sabiedrības licencēšanas valsts
    et: Eriotstarbelise varakogumi tegevusloa andnud riik
  - wording: w0ouzsbi
    at: S.31.02.01.02 C0260
    en: SPV's authorisation conditions
    de: Zulassungsbedingungen der Zweckgesellschaft
    it: Condizioni di autorizzazione della società veicolo
    lv: Īpašam nolūkam dibinātas sabiedrības licencēšanas nosacījumi
    et: Eriotstarbelise varakogumi tegevusloa tingimused
