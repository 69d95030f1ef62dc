# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w0lzxhjg
    at: S.21.01.01
    en: Loss distribution risk profile
    de: Risikoprofil der Schadenverteilung
    it: Profilo di rischio della distribuzione delle perdite
    lv: Zaudējumu sadalījuma riska profils
    et: Kahjujaotuse riskiprofiil
  - wording: w1n57bu0
    at: S.21.01.01.01 C0030
    en: Claims incurred – lower bound
    de: Aufwendungen für Versicherungsfälle – Untergrenze
    it: Sinistri verificatisi – limite inferiore
    lv: Piekritušās atlīdzību prasības – apakšējā robeža
    et: Tekkinud nõuded – alampiir
  - wording: w1agom25
    at: S.21.01.01.01 C0040
    en: Claims incurred – upper bound
    de: Aufwendungen für Versicherungsfälle – Obergrenze
    it: Sinistri verificatisi – limite superiore
    lv: Piekritušās atlīdzību prasības – augšējā robeža
    et: Tekkinud nõuded – ülempiir
  - wording: w1tm0x0q
    at: S.21.01.01.01 C0050
    en: Claim count, accident/underwriting year N
    de: Schadenanzahl, Schaden-/Zeichnungsjahr N
    it: Numero di sinistri, anno di accadimento/sottoscrizione N
    lv: Atlīdzību prasību skaits NGG/PG N gads
    et: Nõuete arv, kahju-/sõlmimisaasta N
  - wording: w0e3uqus
    at: S.21.01.01.01 C0060
    en: Total incurred claims, accident/underwriting year N
    de: Aufwendungen für Versicherungsfälle insgesamt, Schaden-/Zeichnungsjahr N
    it: Totale sinistri verificatisi, anno di accadimento/sottoscrizione N
    lv: Kopā piekritušās atlīdzību prasības NGG/PG N gads
    et: Tekkinud nõuded kokku, kahju-/sõlmimisaasta N
  - wording: w0pk24xt
    at: S.21.01.01.01 C0070
    en: Claim count, accident/underwriting year N-1
    de: Schadenanzahl, Schaden-/Zeichnungsjahr N-1
    it: Numero di sinistri, anno di accadimento/sottoscrizione N-1
    lv: Atlīdzību prasību skaits NGG/PG N-1 gads
    et: Nõuete arv, kahju-/sõlmimisaasta N-1
  - wording: w0ltdtb3
    at: S.21.01.01.01 C0080
    en: Total incurred claims, accident/underwriting year N-1
    de: Aufwendungen für Versicherungsfälle insgesamt, Schaden-/Zeichnungsjahr N-1
    it: Totale sinistri verificatisi, anno di accadimento/sottoscrizione N-1
    lv: Kopā piekritušās atlīdzību prasības NGG/PG N-1 gads
    et: Tekkinud nõuded kokku, kahju-/sõlmimisaasta N-1
  - wording: w0oq3buw
    at: S.21.01.01.01 C0090
    en: Claim count, accident/underwriting year N-2
    de: Schadenanzahl, Schaden-/Zeichnungsjahr N-2
    it: Numero di sinistri, anno di accadimento/sottoscrizione N-2
    lv: Atlīdzību prasību skaits NGG/PG N-2 gads
    et: Nõuete arv, kahju-/sõlmimisaasta N-2
  - wording: w0m3df02
    at: S.21.01.01.01 C0100
    en: Total incurred claims, accident/underwriting year N-2
    de: Aufwendungen für Versicherungsfälle insgesamt, Schaden-/Zeichnungsjahr N-2
    it: Totale sinistri verificatisi, anno di accadimento/sottoscrizione N-2
    lv: Kopā piekritušās atlīdzību prasības NGG/PG N-2 gads
    et: Tekkinud nõuded kokku, kahju-/sõlmimisaasta N-2
  - wording: w0p02xjv
    at: S.21.01.01.01 C0110
    en: Claim count, accident/underwriting year N-3
    de: Schadenanzahl, Schaden-/Zeichnungsjahr N-3
    it: Numero di sinistri, anno di accadimento/sottoscrizione N-3
    lv: Atlīdzību prasību skaits NGG/PG N-3 gads
    et: Nõuete arv, kahju-/sõlmimisaasta N-3
  - wording: w0mdd0p1
    at: S.21.01.01.01 C0120
    en: Total incurred claims, accident/underwriting year N-3
    de: Aufwendungen für Versicherungsfälle insgesamt, Schaden-/Zeichnungsjahr N-3
    it: Totale sinistri verificatisi, anno di accadimento/sottoscrizione N-3
    lv: Kopā piekritušās atlīdzību prasības NGG/PG N-3 gads
    et: Tekkinud nõuded kokku, kahju-/sõlmimisaasta N-3
  - wording: w0qe0y0q
    at: S.21.01.01.01 C0130
    en: Claim count, accident/underwriting year N-4
    de: Schadenanzahl, Schaden-/Zeichnungsjahr N-4
    it: Numero di sinistri, anno di accadimento/sottoscrizione N-4
    lv: Atlīdzību prasību skaits NGG/PG N-4 gads
    et: Nõuete arv, kahju-/sõlmimisaasta N-4
  - wording: w0kffsu8
    at: S.21.01.01.01 C0140
    en: Total incurred claims, accident/underwriting year N-4
    de: Aufwendungen für Versicherungsfälle insgesamt, Schaden-/Zeichnungsjahr N-4
    it: Totale sinistri verificatisi, anno di accadimento/sottoscrizione N-4
    lv: Kopā piekritušās atlīdzību prasības NGG/PG N-4 gads
    et: Tekkinud nõuded kokku, kahju-/sõlmimisaasta N-4
  - wording: w0qo0jpp
    at: S.21.01.01.01 C0150
    en: Claim count, accident/underwriting year N-5
    de: Schadenanzahl, Schaden-/Zeichnungsjahr N-5
    it: Numero di sinistri, anno di accadimento/sottoscrizione N-5
    lv: Atlīdzību prasību skaits NGG/PG N-5 gads
    et: Nõuete arv, kahju-/sõlmimisaasta N-5
  - wording: w0kpfej7
    at: S.21.01.01.01 C0160
    en: Total incurred claims, accident/underwriting year N-5
    de: Aufwendungen für Versicherungsfälle insgesamt, Schaden-/Zeichnungsjahr N-5
    it: Totale sinistri verificatisi, anno di accadimento/sottoscrizione N-5
    lv: Kopā piekritušās atlīdzību prasības NGG/PG N-5 gads
    et: Tekkinud nõuded kokku, kahju-/sõlmimisaasta N-5
  - wording: w0pu1qms
    at: S.21.01.01.01 C0170
    en: Claim count, accident/underwriting year N-6
    de: Schadenanzahl, Schaden-/Zeichnungsjahr N-6
    it: Numero di sinistri, anno di accadimento/sottoscrizione N-6
    lv: Atlīdzību prasību skaits NGG/PG N-6 gads
    et: Nõuete arv, kahju-/sõlmimisaasta N-6
  - wording: w0kzf086
    at: S.21.01.01.01 C0180
    en: Total incurred claims, accident/underwriting year N-6
    de: Aufwendungen für Versicherungsfälle insgesamt, Schaden-/Zeichnungsjahr N-6
    it: Totale sinistri verificatisi, anno di accadimento/sottoscrizione N-6
    lv: Kopā piekritušās atlīdzību prasības NGG/PG N-6 gads
    et: Tekkinud nõuded kokku, kahju-/sõlmimisaasta N-6
  - wording: w0q41cbr
    at: S.21.01.01.01 C0190
    en: Claim count, accident/underwriting year N-7
    de: Schadenanzahl, Schaden-/Zeichnungsjahr N-7
    it: Numero di sinistri, anno di accadimento/sottoscrizione N-7
    lv: Atlīdzību prasību skaits NGG/PG N-7 gads
    et: Nõuete arv, kahju-/sõlmimisaasta N-7
  - wording: w0l9elx5
    at: S.21.01.01.01 C0200
    en: Total incurred claims, accident/underwriting year N-7
    de: Aufwendungen für Versicherungsfälle insgesamt, Schaden-/Zeichnungsjahr N-7
    it: Totale sinistri verificatisi, anno di accadimento/sottoscrizione N-7
    lv: Kopā piekritušās atlīdzību prasības NGG/PG N-7 gads
    et: Tekkinud nõuded kokku, kahju-/sõlmimisaasta N-7
  - wording: w0n25pp2
    at: S.21.01.01.01 C0210
    en: Claim count, accident/underwriting year N-8
    de: Schadenanzahl, Schaden-/Zeichnungsjahr N-8
    it: Numero di sinistri, anno di accadimento/sottoscrizione N-8
    lv: Atlīdzību prasību skaits NGG/PG N-8 gads
    et: Nõuete arv, kahju-/sõlmimisaasta N-8
  - wording: w0nrb15w
    at: S.21.01.01.01 C0220
    en: Total incurred claims, accident/underwriting year N-8
    de: Aufwendungen für Versicherungsfälle insgesamt, Schaden-/Zeichnungsjahr N-8
    it: Totale sinistri verificatisi, anno di accadimento/sottoscrizione N-8
    lv: Kopā piekritušās atlīdzību prasības NGG/PG N-8 gads
    et: Tekkinud nõuded kokku, kahju-/sõlmimisaasta N-8
  - wording: w0nc5be1
    at: S.21.01.01.01 C0230
    en: Claim count, accident/underwriting year N-9
    de: Schadenanzahl, Schaden-/Zeichnungsjahr N-9
    it: Numero di sinistri, anno di accadimento/sottoscrizione N-9
    lv: Atlīdzību prasību skaits NGG/PG N-9 gads
    et: Nõuete arv, kahju-/sõlmimisaasta N-9
  - wording: w0o1amuv
    at: S.21.01.01.01 C0240
    en: Total incurred claims, accident/underwriting year N-9
    de: Aufwendungen für Versicherungsfälle insgesamt, Schaden-/Zeichnungsjahr N-9
    it: Totale sinistri verificatisi, anno di accadimento/sottoscrizione N-9
    lv: Kopā piekritušās atlīdzību prasības NGG/PG N-9 gads
    et: Tekkinud nõuded kokku, kahju-/sõlmimisaasta N-9
  - wording: w1d6lvoj
    at: S.21.01.01.01 C0250
    en: Claim count, accident/underwriting year N-10
    de: Schadenanzahl, Schaden-/Zeichnungsjahr N-10
    it: Numero di sinistri, anno di accadimento/sottoscrizione N-10
    lv: Atlīdzību prasību skaits NGG/PG N-10 gads
    et: Nõuete arv, kahju-/sõlmimisaasta N-10
  - wording: w0wnpd31
    at: S.21.01.01.01 C0260
    en: Total incurred claims, accident/underwriting year N-10
    de: Aufwendungen für Versicherungsfälle insgesamt, Schaden-/Zeichnungsjahr N-10
    it: Totale sinistri verificatisi, anno di accadimento/sottoscrizione N-10
    lv: Kopā piekritušās atlīdzību prasības NGG/PG N-10 gads
    et: Tekkinud nõuded kokku, kahju-/sõlmimisaasta N-10
  - wording: w1cwm9zk
    at: S.21.01.01.01 C0270
    en: Claim count, accident/underwriting year N-11
    de: Schadenanzahl, Schaden-/Zeichnungsjahr N-11
    it: Numero di sinistri, anno di accadimento/sottoscrizione N-11
    lv: Atlīdzību prasību skaits NGG/PG N-11 gads
    et: Nõuete arv, kahju-/sõlmimisaasta N-11
  - wording: w0wdpre2
    at: S.21.01.01.01 C0280
    en: Total incurred claims, accident/underwriting year N-11
    de: Aufwendungen für Versicherungsfälle insgesamt, Schaden-/Zeichnungsjahr N-11
    it: Totale sinistri verificatisi, anno di accadimento/sottoscrizione N-11
    lv: Kopā piekritušās atlīdzību prasības NGG/PG N-11 gads
    et: Tekkinud nõuded kokku, kahju-/sõlmimisaasta N-11
  - wording: w1dql32h
    at: S.21.01.01.01 C0290
    en: Claim count, accident/underwriting year N-12
    de: Schadenanzahl, Schaden-/Zeichnungsjahr N-12
    it: Numero di sinistri, anno di accadimento/sottoscrizione N-12
    lv: Atlīdzību prasību skaits NGG/PG N-12 gads
    et: Nõuete arv, kahju-/sõlmimisaasta N-12
  - wording: w0w3q5p3
    at: S.21.01.01.01 C0300
    en: Total incurred claims, accident/underwriting year N-12
    de: Aufwendungen für Versicherungsfälle insgesamt, Schaden-/Zeichnungsjahr N-12
    it: Totale sinistri verificatisi, anno di accadimento/sottoscrizione N-12
    lv: Kopā piekritušās atlīdzību prasības NGG/PG N-12 gads
    et: Tekkinud nõuded kokku, kahju-/sõlmimisaasta N-12
  - wording: w1dglhdi
    at: S.21.01.01.01 C0310
    en: Claim count, accident/underwriting year N-13
    de: Schadenanzahl, Schaden-/Zeichnungsjahr N-13
    it: Numero di sinistri, anno di accadimento/sottoscrizione N-13
    lv: Atlīdzību prasību skaits NGG/PG N-13 gads
    et: Nõuete arv, kahju-/sõlmimisaasta N-13
  - wording: w0vtqk04
    at: S.21.01.01.01 C0320
    en: Total incurred claims, accident/underwriting year N-13
    de: Aufwendungen für Versicherungsfälle insgesamt, Schaden-/Zeichnungsjahr N-13
    it: Totale sinistri verificatisi, anno di accadimento/sottoscrizione N-13
    lv: Kopā piekritušās atlīdzību prasības NGG/PG N-13 gads
    et: Tekkinud nõuded kokku, kahju-/sõlmimisaasta N-13
  - wording: w1eakagf
    at: S.21.01.01.01 C0330
    en: Claim count, accident/underwriting year N-14
    de: Schadenanzahl, Schaden-/Zeichnungsjahr N-14
    it: Numero di sinistri, anno di accadimento/sottoscrizione N-14
    lv: Atlīdzību prasību skaits NGG/PG N-14 gads
    et: Nõuete arv, kahju-/sõlmimisaasta N-14
  - wording: w0vjqyb5
    at: S.21.01.01.01 C0340
    en: Total incurred claims, accident/underwriting year N-14
    de: Aufwendungen für Versicherungsfälle insgesamt, Schaden-/Zeichnungsjahr N-14
    it: Totale sinistri verificatisi, anno di accadimento/sottoscrizione N-14
    lv: Kopā piekritušās atlīdzību prasības NGG/PG N-14 gads
    et: Tekkinud nõuded kokku, kahju-/sõlmimisaasta N-14
  - wording: w1eobheu
    at: S.21.01.01.01 R0010
    en: Bracket 1
    de: Stufe 1
    it: Fascia 1
    lv: "1. grupa"
    et: Vahemik 1
  - wording: w1eebvpv
    at: S.21.01.01.01 R0020
    en: Bracket 2
    de: Stufe 2
    it: Fascia 2
    lv: "2. grupa"
    et: Vahemik 2
  - wording: w1e4ca0w
    at: S.21.01.01.01 R0030
    en: Bracket 3
    de: Stufe 3
    it: Fascia 3
    lv: "3. grupa"
    et: Vahemik 3
  - wording: w1g29hvp
    at: S.21.01.01.01 R0040
    en: Bracket 4
    de: Stufe 4
    it: Fascia 4
    lv: "4. grupa"
    et: Vahemik 4
  - wording: w1fs9w6q
    at: S.21.01.01.01 R0050
    en: Bracket 5
    de: Stufe 5
    it: Fascia 5
    lv: "5. grupa"
    et: Vahemik 5
  - wording: w1fiaahr
    at: S.21.01.01.01 R0060
    en: Bracket 6
    de: Stufe 6
    it: Fascia 6
    lv: "6. grupa"
    et: Vahemik 6
  - wording: w1f8aoss
    at: S.21.01.01.01 R0070
    en: Bracket 7
    de: Stufe 7
    it: Fascia 7
    lv: "7. grupa"
    et: Vahemik 7
  - wording: w1h67wnl
    at: S.21.01.01.01 R0080
    en: Bracket 8
    de: Stufe 8
    it: Fascia 8
    lv: "8. grupa"
    et: Vahemik 8
  - wording: w1gw8aym
    at: S.21.01.01.01 R0090
    en: Bracket 9
    de: Stufe 9
    it: Fascia 9
    lv: "9. grupa"
    et: Vahemik 9
  - wording: w0opp336
    at: S.21.01.01.01 R0100
    en: Bracket 10
    de: Stufe 10
    it: Fascia 10
    lv: "10. grupa"
    et: Vahemik 10
  - wording: w0ozoos5
    at: S.21.01.01.01 R0110
    en: Bracket 11
    de: Stufe 11
    it: Fascia 11
    lv: "11. grupa"
    et: Vahemik 11
  - wording: w0o5pvp8
    at: S.21.01.01.01 R0120
    en: Bracket 12
    de: Stufe 12
    it: Fascia 12
    lv: "12. grupa"
    et: Vahemik 12
  - wording: w0ofphe7
    at: S.21.01.01.01 R0130
    en: Bracket 13
    de: Stufe 13
    it: Fascia 13
    lv: "13. grupa"
    et: Vahemik 13
  - wording: w0nlqoba
    at: S.21.01.01.01 R0140
    en: Bracket 14
    de: Stufe 14
    it: Fascia 14
    lv: "14. grupa"
    et: Vahemik 14
  - wording: w0nvqa09
    at: S.21.01.01.01 R0150
    en: Bracket 15
    de: Stufe 15
    it: Fascia 15
    lv: "15. grupa"
    et: Vahemik 15
  - wording: w0n1rgxc
    at: S.21.01.01.01 R0160
    en: Bracket 16
    de: Stufe 16
    it: Fascia 16
    lv: "16. grupa"
    et: Vahemik 16
  - wording: w0nbr2mb
    at: S.21.01.01.01 R0170
    en: Bracket 17
    de: Stufe 17
    it: Fascia 17
    lv: "17. grupa"
    et: Vahemik 17
  - wording: w0qxlwmy
    at: S.21.01.01.01 R0180
    en: Bracket 18
    de: Stufe 18
    it: Fascia 18
    lv: "18. grupa"
    et: Vahemik 18
  - wording: w0r7libx
    at: S.21.01.01.01 R0190
    en: Bracket 19
    de: Stufe 19
    it: Fascia 19
    lv: "19. grupa"
    et: Vahemik 19
  - wording: w0n1obfd
    at: S.21.01.01.01 R0200
    en: Bracket 20
    de: Stufe 20
    it: Fascia 20
    lv: "20. grupa"
    et: Vahemik 20
  - wording: w0mropqe
    at: S.21.01.01.01 R0210
    en: Bracket 21
    de: Stufe 21
    it: Fascia 21
    lv: "21. grupa"
    et: Vahemik 21
