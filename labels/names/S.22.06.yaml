# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w02apy53
    at: S.22.06.01
    en: Best estimate under the volatility adjustment, by country and currency
    de: Bester Schätzwert mit Volatilitätsanpassung nach Ländern und Währungen
    it: Migliore stima soggetta all'aggiustamento per la volatilità, per paese e valuta
    lv: Vislabākā aplēse, kurai piemēro svārstīguma korekciju, valstu un valūtu dalījumā
    et: Volatiilsuse kohandamisega parim hinnang riigi ja valuuta kaupa
  - wording: w1nq2enk
    at: S.22.06.01.01
    en: Best estimate under the volatility adjustment – total and home country, all currencies and reporting currency
    de: Bester Schätzwert mit Volatilitätsanpassung – gesamt und Herkunftsland, alle Währungen und Berichtswährung
    it: Migliore stima soggetta all'aggiustamento per la volatilità – totale e paese di origine, tutte le valute e valuta di segnalazione
    lv: Vislabākā aplēse ar svārstīguma korekciju – kopā un piederības valsts, visas valūtas un pārskata valūta
    et: Volatiilsuse kohandamisega parim hinnang – kokku ja päritoluriik, kõik valuutad ja aruandlusvaluuta
    unborrowed: [lv]
  - wording: w1lyu89x
    at: S.22.06.01.01 C0030
    en: Best estimate under the volatility adjustment – all currencies
    de: Bester Schätzwert mit Volatilitätsanpassung – alle Währungen
    it: Migliore stima soggetta all'aggiustamento per la volatilità – tutte le valute
    lv: Vislabākā aplēse ar svārstīguma korekciju – visas valūtas
    et: Volatiilsuse kohandamisega parim hinnang – kõik valuutad
  - wording: w1ls2jxz
    at: S.22.06.01.01 C0040
    en: Best estimate under the volatility adjustment – part in the reporting currency
    de: Bester Schätzwert mit Volatilitätsanpassung – Teil in der Berichtswährung
    it: Migliore stima soggetta all'aggiustamento per la volatilità – parte nella valuta di segnalazione
    lv: Vislabākā aplēse ar svārstīguma korekciju – daļa pārskata valūtā
    et: Volatiilsuse kohandamisega parim hinnang – osa aruandlusvaluutas
  - wording: w0eyzvxg
    at: S.22.06.01.01 R0020
    en: Best estimate under the volatility adjustment – all countries
    de: Bester Schätzwert mit Volatilitätsanpassung – alle Länder
    it: Migliore stima soggetta all'aggiustamento per la volatilità – tutti i paesi
    lv: Vislabākā aplēse ar svārstīguma korekciju – visas valstis
    et: Volatiilsuse kohandamisega parim hinnang – kõik riigid
  - wording: w1y1drxt
    at: S.22.06.01.01 R0030
    en: Best estimate under the volatility adjustment – home country
    de: Bester Schätzwert mit Volatilitätsanpassung – Herkunftsland
    it: Migliore stima soggetta all'aggiustamento per la volatilità – paese di origine
    lv: Vislabākā aplēse ar svārstīguma korekciju – piederības valsts
    et: Volatiilsuse kohandamisega parim hinnang – päritoluriik
  - wording: w03jlmk2
    at: S.22.06.01.02
    en: Best estimate under the volatility adjustment – total and home country, in other currencies than the reporting one
    de: Bester Schätzwert mit Volatilitätsanpassung – gesamt und Herkunftsland, andere Währungen als die Berichtswährung
    it: Migliore stima soggetta all'aggiustamento per la volatilità – totale e paese di origine, valute diverse da quella di segnalazione
    lv: Vislabākā aplēse ar svārstīguma korekciju – kopā un piederības valsts, valūtas, kas nav pārskata valūta
    et: Volatiilsuse kohandamisega parim hinnang – kokku ja päritoluriik, muud valuutad kui aruandlusvaluuta
    unborrowed: [lv]
  - wording: w0mp5jk4
    at: S.22.06.01.02 C0050
    en: Best estimate under the volatility adjustment – part in each currency
    de: Bester Schätzwert mit Volatilitätsanpassung – Teil je Währung
    it: Migliore stima soggetta all'aggiustamento per la volatilità – parte per valuta
    lv: Vislabākā aplēse ar svārstīguma korekciju – daļa katrā valūtā
    et: Volatiilsuse kohandamisega parim hinnang – osa valuuta kaupa
  - wording: w0ppltv6
    at: S.22.06.01.03
    en: Best estimate under the volatility adjustment – countries other than home
    de: Bester Schätzwert mit Volatilitätsanpassung – andere Länder als das Herkunftsland
    it: Migliore stima soggetta all'aggiustamento per la volatilità – paesi diversi da quello di origine
    lv: Vislabākā aplēse ar svārstīguma korekciju – valstis, kas nav piederības valsts
    et: Volatiilsuse kohandamisega parim hinnang – muud riigid kui päritoluriik
    unborrowed: [lv]
  - wording: w1i34ie9
    at: S.22.06.01.03 C0020
    en: Other than home country
    de: Anderes Land als das Herkunftsland
    it: Paese diverso da quello di origine
    lv: Valsts, kas nav piederības valsts
    et: Muu riik kui päritoluriik
    unborrowed: [lv]
  - wording: w1u1obzv
    at: S.22.06.01.03 R0040
    en: Best estimate under the volatility adjustment – total outside the home country
    de: Bester Schätzwert mit Volatilitätsanpassung – Gesamtwert außerhalb des Herkunftslands
    it: Migliore stima soggetta all'aggiustamento per la volatilità – totale fuori dal paese di origine
    lv: Vislabākā aplēse ar svārstīguma korekciju – kopā ārpus piederības valsts
    et: Volatiilsuse kohandamisega parim hinnang – kokku väljaspool päritoluriiki
    unborrowed: [lv]
  - wording: w0kq9q64
    at: S.22.06.01.04
    en: Best estimate under the volatility adjustment – countries other than home, in other currencies than the reporting one
    de: Bester Schätzwert mit Volatilitätsanpassung – andere Länder als das Herkunftsland, andere Währungen als die Berichtswährung
    it: Migliore stima soggetta all'aggiustamento per la volatilità – paesi diversi da quello di origine, valute diverse da quella di segnalazione
    lv: Vislabākā aplēse ar svārstīguma korekciju – valstis, kas nav piederības valsts, un valūtas, kas nav pārskata valūta
    et: Volatiilsuse kohandamisega parim hinnang – muud riigid kui päritoluriik, muud valuutad kui aruandlusvaluuta
    unborrowed: [lv]
