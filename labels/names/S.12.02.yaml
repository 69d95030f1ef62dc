# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w1gzbzrf
    at: S.12.02.01
    en: Life and SLT health technical provisions – by country
    de: Versicherungstechnische Rückstellungen – Lebensversicherung und Krankenversicherung nach Art der Lebensversicherung – nach Ländern
    it: Riserve tecniche vita e malattia SLT – per paese
    lv: Dzīvības un SLT veselības apdrošināšanas tehniskās rezerves – valstu dalījumā
    et: Elukindlustuse ja SLT tervisekindlustuse kindlustustehnilised eraldised – riikide kaupa
  - wording: w12plorn
    at: S.12.02.01.01
    en: Gross provisions as a whole plus gross best estimate by country – home country and those outside the materiality threshold
    de: Als Ganzes berechnete Bruttorückstellungen und bester Schätzwert (brutto) nach Ländern – Herkunftsland und Länder außerhalb der Wesentlichkeitsschwelle
    it: Riserve tecniche lorde calcolate come un elemento unico e migliore stima lorda per paese – paese di origine e paesi fuori dalla soglia di rilevanza
    lv: Bruto tehniskās rezerves kā kopums un bruto vislabākā aplēse pa valstīm – piederības valsts un valstis ārpus būtiskuma robežvērtības
    et: Tervikuna arvutatud brutoeraldised ja parima hinnangu brutoväärtus riikide kaupa – päritoluriik ja olulisuse künnisest välja jäävad riigid
    unborrowed: [lv]
  - wording: w0a0n21l
    at: S.12.02.01.02
    en: Gross provisions as a whole plus gross best estimate by country – countries within the materiality threshold
    de: Als Ganzes berechnete Bruttorückstellungen und bester Schätzwert (brutto) nach Ländern – Länder innerhalb der Wesentlichkeitsschwelle
    it: Riserve tecniche lorde calcolate come un elemento unico e migliore stima lorda per paese – paesi entro la soglia di rilevanza
    lv: Bruto tehniskās rezerves kā kopums un bruto vislabākā aplēse pa valstīm – valstis būtiskuma robežvērtības ietvaros
    et: Tervikuna arvutatud brutoeraldised ja parima hinnangu brutoväärtus riikide kaupa – olulisuse künnise sisse jäävad riigid
    unborrowed: [lv]
  - wording: w19xsssx
    at: S.12.02.01.02 C0010
    en: Country
    de: Land
    it: Paese
    lv: Valsts
    et: Riik
    unborrowed: [lv]
