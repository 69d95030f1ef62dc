# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w0wli61i
    at: S.16.01.01
    en: Annuities from non-life obligations
    de: Angaben zu Renten aus Nichtlebensversicherungsverpflichtungen
    it: Informazioni sulle rendite derivanti da obbligazioni non vita
    lv: Informācija par mūža renti, kas rodas no nedzīvības apdrošināšanas saistībām
    et: Teave kahjukindlustuskohustustest tulenevate annuiteetide kohta
  - wording: w0ks1zc5
    at: S.16.01.01.01
    en: Information on year N
    de: Angaben zum Jahr N
    it: Informazioni sull'anno N
    lv: Informācija par N gadu
    et: Teave aasta N kohta
  - wording: w12cddy9
    at: S.16.01.01.01 Z0010
    en: Related non-life line of business
    de: Zugehöriger Nichtlebensgeschäftsbereich
    it: Area di attività non vita correlata
    lv: Saistītais nedzīvības apdrošināšanas darījumdarbības virziens
    et: Seotud kahjukindlustuse tegevusliin
  - wording: w0druy42
    at: S.16.01.01.01 Z0020
    en: Accident year/underwriting year
    de: Schadenjahr/Zeichnungsjahr
    it: Anno di accadimento del sinistro/anno della sottoscrizione
    lv: Nelaimes gadījuma gads/parakstīšanas gads
    et: Kahjuaasta/sõlmimisaasta
  - wording: w05hk0qv
    at: S.16.01.01.01 R0010
    en: Average interest rate
    de: Durchschnittlicher Zinssatz
    it: Tasso di interesse medio
    lv: Vidējā procentu likme
    et: Keskmine intressimäär
  - wording: w0s2zn7m
    at: S.16.01.01.01 R0020
    en: Average duration of obligations
    de: Durchschnittliche Duration der Verpflichtungen
    it: Durata media delle obbligazioni
    lv: Vidējais saistību ilgums
    et: Kohustuste keskmine kestus
  - wording: w101rmou
    at: S.16.01.01.01 R0030
    en: Beneficiaries' weighted average age
    de: Gewichtetes Durchschnittsalter der Begünstigten
    it: Età media ponderata dei beneficiari
    lv: Vidējais svērtais labuma guvēju vecums
    et: Soodustatud isikute kaalutud keskmine vanus
  - wording: w17bgket
    at: S.16.01.01.02
    en: Annuities information
    de: Angaben zu Renten
    it: Informazioni sulle rendite
    lv: Informācija par mūža renti
    et: Teave annuiteetide kohta
  - wording: w1d2mmwm
    at: S.16.01.01.02 Z0040
    en: Currency conversion
    de: Währungsumrechnung
    it: Conversione valutaria
    lv: Valūtas konvertācija
    et: Valuuta ümberarvestus
  - wording: w1fbff6z
    at: S.16.01.01.02 C0020
    en: Annuity claims provisions, undiscounted, at start of year N
    de: Nicht abgezinste Rückstellungen für Rentenansprüche zu Beginn des Jahres N
    it: Riserve per rendite non attualizzate all'inizio dell'anno N
    lv: Nediskontētas mūža rentes atlīdzību prasību rezerves N gada sākumā
    et: Diskonteerimata annuiteedinõuete eraldised aasta N alguses
  - wording: w0lo057u
    at: S.16.01.01.02 C0030
    en: Annuity claims provisions, undiscounted, formed in year N
    de: Im Jahr N gebildete nicht abgezinste Rückstellungen für Rentenansprüche
    it: Riserve per rendite non attualizzate costituite nell'anno N
    lv: N gadā izveidotās nediskontētās mūža rentes atlīdzību prasību rezerves
    et: Aastal N moodustatud diskonteerimata annuiteedinõuete eraldised
  - wording: w1mm16sm
    at: S.16.01.01.02 C0040
    en: Annuities paid in year N
    de: Im Jahr N geleistete Rentenzahlungen
    it: Rendite pagate nell'anno N
    lv: N gadā samaksātie mūža rentes maksājumi
    et: Aastal N tehtud annuiteedimaksed
  - wording: w187wqoo
    at: S.16.01.01.02 C0050
    en: Annuity claims provisions, undiscounted, at end of year N
    de: Nicht abgezinste Rückstellungen für Rentenansprüche am Ende des Jahres N
    it: Riserve per rendite non attualizzate alla fine dell'anno N
    lv: Nediskontētas mūža rentes atlīdzību prasību rezerves N gada beigās
    et: Diskonteerimata annuiteedinõuete eraldised aasta N lõpus
  - wording: w1w8wn6r
    at: S.16.01.01.02 C0060
    en: Number of annuity obligations at end of year N
    de: Anzahl der Rentenverpflichtungen am Ende des Jahres N
    it: Numero di obbligazioni di rendita alla fine dell'anno N
    lv: Mūža rentes saistību skaits N gada beigās
    et: Annuiteedikohustuste arv aasta N lõpus
  - wording: w0xt5xcc
    at: S.16.01.01.02 C0070
    en: Discounted best estimate of annuity claims provisions at end of year N
    de: Bester Schätzwert der Rückstellungen für Rentenansprüche am Ende des Jahres N (abgezinst)
    it: Migliore stima attualizzata delle riserve per rendite alla fine dell'anno N
    lv: Mūža rentes atlīdzību prasību rezervju vislabākā aplēse N gada beigās (diskontēta)
    et: Annuiteedinõuete eraldiste parim hinnang aasta N lõpus (diskonteeritud)
  - wording: w07ufdng
    at: S.16.01.01.02 C0080
    en: Undiscounted development result
    de: Nicht abgezinstes Ergebnis der Entwicklung
    it: Risultato dello sviluppo non attualizzato
    lv: Nediskontēts attīstības rezultāts
    et: Diskonteerimata arengutulemus
  - wording: w04abl4j
    at: S.16.01.01.02 R0040
    en: Prior years
    de: Vorjahre
    it: Anni precedenti
    lv: Iepriekšējie gadi
    et: Varasemad aastad
