# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w1t7ngtg
    at: S.26.15.01
    en: Internal model – operational risk
    de: Internes Modell – operationelles Risiko
    it: Modello interno – rischio operativo
    lv: Iekšējais modelis – operacionālais risks
    et: Sisemudel – operatsioonirisk
  - wording: w0eftrkc
    at: S.26.15.01.01
    en: Operational risk – classification
    de: Operationelles Risiko – Klassifizierung
    it: Rischio operativo – classificazione
    lv: Operacionālais risks – klasifikācija
    et: Operatsioonirisk – liigitus
  - wording: w1nu4ldt
    at: S.26.15.01.01 C0010
    en: Classification
    de: Klassifizierung
    it: Classificazione
    lv: Klasifikācija
    et: Liigitus
  - wording: w1jejuoq
    at: S.26.15.01.01 R0010
    en: Basel L1 classification in use?
    de: Wird die Basel-Klassifizierung L1 verwendet?
    it: È utilizzata la classificazione di Basilea L1?
    lv: Vai izmanto Bāzeles L1 klasifikāciju?
    et: Kas kasutatakse Baseli L1 liigitust?
  - wording: w104f4ik
    at: S.26.15.01.01 R0020
    en: Basel L1 and L2 classification in use?
    de: Wird die Basel-Klassifizierung L1 und L2 verwendet?
    it: È utilizzata la classificazione di Basilea L1 e L2?
    lv: Vai izmanto Bāzeles L1 un L2 klasifikāciju?
    et: Kas kasutatakse Baseli L1 ja L2 liigitust?
  - wording: w1oc3dqv
    at: S.26.15.01.02
    en: Internal model – risk model data
    de: Internes Modell – Risikomodelldaten
    it: Modello interno – dati del modello di rischio
    lv: Iekšējais modelis – riska modeļa dati
    et: Sisemudel – riskimudeli andmed
  - wording: w11e9o30
    at: S.26.15.01.02 C0020
    en: Scenario name
    de: Name des Szenarios
    it: Nome dello scenario
    lv: Scenārija nosaukums
    et: Stsenaariumi nimi
  - wording: w026yoxn
    at: S.26.15.01.02 C0030
    en: Unique ID
    de: Eindeutige ID
    it: ID univoco
    lv: Unikālais ID
    et: Kordumatu tunnus
  - wording: w1an3o1o
    at: S.26.15.01.02 C0040
    en: Unique ID of parent level
    de: Eindeutige ID der übergeordneten Ebene
    it: ID univoco del livello superiore
    lv: Nākamā augstākā līmeņa unikālais ID
    et: Ülemtaseme kordumatu tunnus
  - wording: w0fsgval
    at: S.26.15.01.02 C0050
    en: Mapping to Basel level 1
    de: Zuordnung zur Basel-Ebene 1
    it: Corrispondenza con il livello 1 di Basilea
    lv: Atbilstība Bāzeles 1. līmeņa klasifikācijai
    et: Vastavus Baseli 1. taseme liigitusele
  - wording: w1l2p57q
    at: S.26.15.01.02 C0060
    en: Mapping to Basel level 2
    de: Zuordnung zur Basel-Ebene 2
    it: Corrispondenza con il livello 2 di Basilea
    lv: Atbilstība Bāzeles 2. līmeņa klasifikācijai
    et: Vastavus Baseli 2. taseme liigitusele
  - wording: w19fqj8n
    at: S.26.15.01.02 above C0090
    en: Percentiles
    de: Perzentile
    it: Percentili
    lv: Procentiles
    et: Protsentiilid
  - wording: w0cig53f
    at: S.26.15.01.03
    en: Internal model – SCR
    de: Internes Modell – SCR
    it: Modello interno – SCR
    lv: Iekšējais modelis – SCR
    et: Sisemudel – SCR
  - wording: w19nrz8a
    at: S.26.15.01.03 R0030
    en: Total undiversified level 2
    de: Ebene 2 undiversifiziert insgesamt
    it: Totale non diversificato di livello 2
    lv: Nediversificētais 2. līmenis kopā
    et: Hajutamata 2. tase kokku
  - wording: w1jjndp8
    at: S.26.15.01.03 R0040
    en: Total diversification within level 2 items
    de: Summe der Diversifikation innerhalb der Posten der Ebene 2
    it: Somma della diversificazione nelle voci di livello 2
    lv: Diversifikācijas summa 2. līmeņa posteņos
    et: "2. taseme kirjete sisese hajutamise summa"
  - wording: w19dsdjb
    at: S.26.15.01.03 R0050
    en: Total undiversified level 1
    de: Ebene 1 undiversifiziert insgesamt
    it: Totale non diversificato di livello 1
    lv: Nediversificētais 1. līmenis kopā
    et: Hajutamata 1. tase kokku
  - wording: w13jzec8
    at: S.26.15.01.03 R0060
    en: Operational risk – diversification across level 1 items
    de: Operationelles Risiko – Diversifikation zwischen Posten der Ebene 1
    it: Rischio operativo – diversificazione tra voci di livello 1
    lv: Operacionālais risks – diversifikācija starp 1. līmeņa posteņiem
    et: Operatsioonirisk – hajutamine 1. taseme kirjete vahel
  - wording: w07vo7ok
    at: S.26.15.01.03 R0070
    en: Operational risk – diversified
    de: Operationelles Risiko – diversifiziert
    it: Rischio operativo – diversificato
    lv: Operacionālais risks – diversificēts
    et: Operatsioonirisk – hajutatud
  - wording: w1hy7itv
    at: S.26.15.01.01 R0020
    en: Basel L1 and L2 classification in use?
    de: Wird die Basel-Klassifizierung L1 und L2 verwendet?
    it: È utilizzata la classificazione di Basilea L1 e L2?
    lv: Vai izmanto Bāzeles L1 un L2 klasifikāciju?
    et: Kas kasutatakse Baseli L1 ja L2 liigitust?
