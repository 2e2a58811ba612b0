# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  E:
    title: Wind and snow by city
    summary: Characteristic wind pressure and snow load in 22 of the cities that appendix E lists.
    inputs:
      site.city:
        title: City
        options_from: cities
        help: For any other place, leave it out and give site.W_0 and site.S_0.
      site.altitude: {title: Altitude above sea level, unit: m, usual: -10..2100 m}
    tables:
      cities:
        title: Wind and snow by city
        ref: appendix E
        source:
          status: external
          note: >-
            The programs github.com/Rostic2009/sculpture-frame-calc and
            github.com/binkoiv-afk/structcalc agree on these 22 cities.
        keys:
          city:
            match: exact
            aliases:
              Cherkasy: [Черкаси]
              Chernihiv: [Чернігів]
              Chernivtsi: [Чернівці]
              Dnipro: [Дніпро]
              Ivano-Frankivsk: [Івано-Франківськ]
              Kharkiv: [Харків]
              Kherson: [Херсон]
              Khmelnytskyi: [Хмельницький]
              Kropyvnytskyi: [Кропивницький]
              Kyiv: [Київ]
              Lutsk: [Луцьк]
              Lviv: [Львів]
              Mykolaiv: [Миколаїв]
              Odesa: [Одеса]
              Poltava: [Полтава]
              Rivne: [Рівне]
              Sumy: [Суми]
              Ternopil: [Тернопіль]
              Uzhhorod: [Ужгород]
              Vinnytsia: [Вінниця]
              Zaporizhzhia: [Запоріжжя]
              Zhytomyr: [Житомир]
        columns:
          W_0: {unit: Pa}
          S_0: {unit: Pa}
        rows:
          - [Cherkasy,        420, 1520]
          - [Chernihiv,       410, 1720]
          - [Chernivtsi,      500, 1320]
          - [Dnipro,          470, 1340]
          - [Ivano-Frankivsk, 500, 1410]
          - [Kharkiv,         430, 1600]
          - [Kherson,         480,  760]
          - [Khmelnytskyi,    500, 1340]
          - [Kropyvnytskyi,   410, 1230]
          - [Kyiv,            370, 1550]
          - [Lutsk,           480, 1240]
          - [Lviv,            520, 1310]
          - [Mykolaiv,        470,  870]
          - [Odesa,           460,  880]
          - [Poltava,         470, 1450]
          - [Rivne,           520, 1320]
          - [Sumy,            420, 1670]
          - [Ternopil,        520, 1390]
          - [Uzhhorod,        370, 1340]
          - [Vinnytsia,       470, 1360]
          - [Zaporizhzhia,    460, 1110]
          - [Zhytomyr,        460, 1460]
    values:
      site.W_0:
        title: Characteristic wind pressure
        unit: Pa
        above: 0 Pa
        usual: 300..900 Pa
        consistent:
          holds: W_0 >= cities.W_0(city)
          reason: It is less than appendix E gives for site.city.
        formula: cities.W_0(city)
      site.S_0:
        title: Characteristic snow load
        unit: Pa
        above: 0 Pa
        usual: 600..2500 Pa
        consistent:
          holds: S_0 >= cities.S_0(city)
          reason: It is less than appendix E gives for site.city.
        formula: cities.S_0(city)
