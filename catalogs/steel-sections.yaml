# yaml-language-server: $schema=../schemas/catalog.schema.json
#
# From tables 2.3 to 2.5 of the steel-platforms guide. Radii of gyration and W_y are left out:
# they are the worst damaged columns of the copy, and follow from the rest.
format: 1
id: steel-sections
version: 1.0.0
title: Hot-rolled I-beams and channels
tables:
  sections:
    title: Rolled sections
    ref: GOST 8239, GOST 8240 and GOST 26020
    lightest_by: mass
    keys:
      section: {match: exact, type: word}
    columns:
      family: {title: I-beam or channel, type: word}
      h: {title: Depth, unit: mm}
      b: {title: Flange width, unit: mm}
      t_w: {title: Web thickness, unit: mm}
      t_f: {title: Mean flange thickness, unit: mm}
      r: {title: Root radius, unit: mm}
      A: {title: Area, unit: cm^2}
      mass: {title: Mass, unit: kg/m}
      I_x: {title: Second moment about the strong axis, unit: cm^4}
      W_x: {title: Section modulus about the strong axis, unit: cm^3}
      S_x: {title: First moment of half the section, unit: cm^3}
      I_y: {title: Second moment about the weak axis, unit: cm^4}
      z_0: {title: From the back of a channel to its centroid, unit: cm}
    rows:
      # section, family, h, b, t_w, t_f, r, A, mass, I_x, W_x, S_x, I_y, z_0
      # GOST 8239: I-beams with sloped flanges
      - [I10, i_beam, 100,  55, 4.5,  7.2,    7,   12, 9.46,   198, 39.7,   23, 17.9, null]
      - [I12, i_beam, 120,  64, 4.8,  7.3,  7.5, 14.7, 11.5,   350, 58.4, 33.7, 27.9, null]
      - [I14, i_beam, 140,  73, 4.9,  7.5,    8, 17.4, 13.7,   572, 81.7, 46.8, 41.9, null]
      - [I16, i_beam, 160,  81,   5,  7.8,  8.5, 20.2, 15.9,   873,  109, 62.3, 58.6, null]
      - [I18, i_beam, 180,  90, 5.1,  8.1,    9, 23.4, 18.4,  1290,  143, 81.4, 82.6, null]
      - [I20, i_beam, 200, 100, 5.2,  8.4,  9.5, 26.8,   21,  1840,  184,  104,  115, null]
      - [I22, i_beam, 220, 110, 5.4,  8.7,   10, 30.6,   24,  2550,  232,  131,  157, null]
      - [I24, i_beam, 240, 115, 5.6,  9.5, 10.5, 34.8, 27.3,  3460,  289,  163,  198, null]
      - [I27, i_beam, 270, 125,   6,  9.8,   11, 40.2, 31.5,  5010,  371,  210,  260, null]
      - [I30, i_beam, 300, 135, 6.5, 10.2,   12, 46.5, 36.5,  7080,  472,  268,  337, null]
      - [I33, i_beam, 330, 140,   7, 11.2,   13, 53.8, 42.2,  9840,  597,  339,  419, null]
      - [I36, i_beam, 360, 145, 7.5, 12.3,   14, 61.9, 48.6, 13380,  743,  423,  516, null]
      - [I40, i_beam, 400, 155, 8.3,   13,   15, 72.6,   57, 19062,  953,  545,  667, null]
      - [I45, i_beam, 450, 160,   9, 14.2,   16, 84.7, 66.5, 27696, 1231,  708,  808, null]
      - [I50, i_beam, 500, 170,  10, 15.2,   17,  100, 78.5, 39727, 1589,  919, 1043, null]
      - [I55, i_beam, 550, 180,  11, 16.5,   18,  118, 92.6, 55962, 2035, 1181, 1356, null]
      - [I60, i_beam, 600, 190,  12, 17.8,   20,  138,  108, 76806, 2560, 1491, 1725, null]
      # GOST 8240: channels with sloped flanges
      - [5U,   channel,  50,  32, 4.4,    7,    6, 6.16, 4.84,  22.8,  9.1, 5.59, 5.61, 1.16]
      - [6.5U, channel,  65,  36, 4.4,  7.2,    6, 7.51,  5.9,  48.6,   15,    9,  8.7, 1.24]
      - [8U,   channel,  80,  40, 4.5,  7.4,  6.5, 8.98, 7.05,  89.4, 22.4, 13.3, 12.8, 1.31]
      - [10U,  channel, 100,  46, 4.5,  7.6,    7, 10.9, 8.59,   174, 34.8, 20.4, 20.4, 1.44]
      - [12U,  channel, 120,  52, 4.8,  7.8,  7.5, 13.3, 10.4,   304, 50.6, 29.6, 31.2, 1.54]
      - [14U,  channel, 140,  58, 4.9,  8.1,    8, 15.6, 12.3,   491, 70.2, 40.8, 45.4, 1.67]
      - [16U,  channel, 160,  64,   5,  8.4,  8.5, 18.1, 14.2,   747, 93.4, 54.1, 63.3,  1.8]
      - [16aU, channel, 160,  68,   5,    9,  8.5, 19.5, 15.3,   823,  103, 59.4, 78.8,    2]
      - [18U,  channel, 180,  70, 5.1,  8.7,    9, 20.7, 16.3,  1090,  121, 69.8,   86, 1.94]
      - [18aU, channel, 180,  74, 5.1,  9.3,    9, 22.2, 17.4,  1190,  132, 76.1,  105, 2.13]
      - [20U,  channel, 200,  76, 5.2,    9,  9.5, 23.4, 18.4,  1520,  152, 87.8,  113, 2.07]
      - [22U,  channel, 220,  82, 5.4,  9.5,   10, 26.7,   21,  2110,  192,  110,  151, 2.21]
      - [24U,  channel, 240,  90, 5.6,   10, 10.5, 30.6,   24,  2900,  242,  139,  208, 2.42]
      - [27U,  channel, 270,  95,   6, 10.5,   11, 35.2, 27.7,  4160,  308,  178,  262, 2.47]
      - [30U,  channel, 300, 100, 6.5,   11,   12, 40.5, 31.8,  5810,  387,  224,  327, 2.52]
      - [33U,  channel, 330, 105,   7, 11.7,   13, 46.5, 36.5,  7980,  484,  281,  410, 2.59]
      - [36U,  channel, 360, 110, 7.5, 12.6,   14, 53.4, 41.9, 10820,  601,  350,  513, 2.68]
      - [40U,  channel, 400, 115,   8, 13.5,   15, 61.5, 48.3, 15220,  761,  444,  642, 2.75]
      # GOST 8240: channels with parallel flanges
      - [5P,   channel,  50,  32, 4.4,    7,    6, 6.16, 4.84,  22.8,  9.1, 5.61, 5.95, 1.21]
      - [6.5P, channel,  65,  36, 4.4,  7.2,    6, 7.51,  5.9,  48.8,   15, 9.02, 9.35, 1.29]
      - [8P,   channel,  80,  40, 4.5,  7.4,  6.5, 8.98, 7.05,  89.8, 22.5, 13.3, 13.9, 1.38]
      - [10P,  channel, 100,  46, 4.5,  7.6,    7, 10.9, 8.59,   175, 34.9, 20.5, 22.6, 1.53]
      - [12P,  channel, 120,  52, 4.8,  7.8,  7.5, 13.3, 10.4,   305, 50.8, 29.7, 34.9, 1.66]
      - [14P,  channel, 140,  58, 4.9,  8.1,    8, 15.6, 12.3,   493, 70.4, 40.9, 51.5, 1.82]
      - [16P,  channel, 160,  64,   5,  8.4,  8.5, 18.1, 14.2,   750, 93.8, 54.3, 72.8, 1.97]
      - [16aP, channel, 160,  68,   5,    9,  8.5, 19.5, 15.3,   827,  103, 59.5, 90.5, 2.19]
      - [18P,  channel, 180,  70, 5.1,  8.7,    9, 20.7, 16.3,  1090,  121,   70,  100, 2.14]
      - [18aP, channel, 180,  74, 5.1,  9.3,    9, 22.2, 17.4,  1200,  133, 76.3,  123, 2.36]
      - [20P,  channel, 200,  76, 5.2,    9,  9.5, 23.4, 18.4,  1530,  153,   88,  134,  2.3]
      - [22P,  channel, 220,  82, 5.4,  9.5,   10, 26.7,   21,  2120,  193,  111,  178, 2.47]
      - [24P,  channel, 240,  90, 5.6,   10, 10.5, 30.6,   24,  2910,  243,  139,  248, 2.72]
      - [27P,  channel, 270,  95,   6, 10.5,   11, 35.2, 27.7,  4180,  310,  178,  314, 2.78]
      - [30P,  channel, 300, 100, 6.5,   11,   12, 40.5, 31.8,  5830,  389,  224,  393, 2.83]
      - [33P,  channel, 330, 105,   7, 11.7,   13, 46.5, 36.5,  8010,  486,  281,  491,  2.9]
      - [36P,  channel, 360, 110, 7.5, 12.6,   14, 53.4, 41.9, 10850,  603,  350,  611, 2.99]
      - [40P,  channel, 400, 115,   8, 13.5,   15, 61.5, 48.3, 15260,  763,  445,  760, 3.05]
      # GOST 26020: normal I-beams
      - [10B1, i_beam,   100,  55, 4.1,  5.7,  7, 10.32,  8.1,   171,   34.2,  19.7,   15.9, null]
      - [12B1, i_beam, 117.6,  64, 3.8,  5.1,  7, 11.03,  8.7,   257,   43.8,  24.9,   22.4, null]
      - [12B2, i_beam,   120,  64, 4.4,  6.3,  7, 13.21, 10.4,   318,     53,  30.4,   27.7, null]
      - [14B1, i_beam, 137.4,  73, 3.8,  5.6,  7, 13.39, 10.5,   435,   63.3,  35.8,   36.4, null]
      - [14B2, i_beam,   140,  73, 4.7,  6.9,  7, 16.43, 12.9,   541,   77.3,  44.2,   44.9, null]
      - [16B1, i_beam,   157,  82,   4,  5.9,  9, 16.18, 12.7,   689,   87.8,  49.5,   54.4, null]
      - [16B2, i_beam,   160,  82,   5,  7.4,  9, 20.09, 15.8,   869,  108.7,  61.9,   68.3, null]
      - [18B1, i_beam,   177,  91, 4.3,  6.5,  9, 19.58, 15.4,  1063,  120.1,  67.7,   81.9, null]
      - [18B2, i_beam,   180,  91, 5.3,    8,  9, 23.95, 18.8,  1317,  146.3,  83.2,  100.8, null]
      - [20B1, i_beam,   200, 100, 5.6,  8.5, 12, 28.49, 22.4,  1943,  194.3, 110.3,  142.3, null]
      - [23B1, i_beam,   230, 110, 5.6,    9, 12, 32.91, 25.8,  2996,  260.5, 147.2,  200.3, null]
      - [26B1, i_beam,   258, 120, 5.8,  8.5, 12, 35.62,   28,  4024,    312, 176.6,  245.6, null]
      - [26B2, i_beam,   261, 120,   6,   10, 12,  39.7, 31.2,  4654,  356.6, 201.5,  288.8, null]
      - [30B1, i_beam,   296, 140, 5.8,  8.5, 15, 41.92, 32.9,  6328,    427,   240,    390, null]
      - [30B2, i_beam,   299, 140,   6,   10, 15, 46.67, 36.6,  7293,  487.8, 273.8,  458.6, null]
      - [35B1, i_beam,   346, 155, 6.2,  8.5, 18, 49.53, 38.9, 10060,  581.7, 328.6,  529.6, null]
      - [35B2, i_beam,   349, 155, 6.5,   10, 18, 55.17, 43.3, 11550,  662.2,   373,  622.9, null]
      - [40B1, i_beam,   392, 165,   7,  9.5, 21, 61.25, 48.1, 15750,  803.6,   456,  714.9, null]
      - [40B2, i_beam,   396, 165, 7.5, 11.5, 21, 69.72, 54.7, 18530,  935.7, 529.7,    865, null]
      - [45B1, i_beam,   443, 180, 7.8,   11, 21, 76.23, 59.8, 24940, 1125.8, 639.5, 1073.7, null]
      - [45B2, i_beam,   447, 180, 8.4,   13, 21, 85.96, 67.5, 28870, 1291.9, 732.9,   1269, null]
      - [50B1,  i_beam,  492, 200,  8.8,   12, 21,  92.98,    73,  37160,  1511, 860.4,  1606, null]
      - [50B2,  i_beam,  496, 200,  9.2,   14, 21,  102.8,  80.7,  42390,  1709, 970.2,  1873, null]
      - [55B1,  i_beam,  543, 220,  9.5, 13.5, 24, 113.37,    89,  55680,  2051,  1165,  2404, null]
      - [55B2,  i_beam,  547, 220,   10, 15.5, 24, 124.75,  97.9,  62790,  2296,  1302,  2760, null]
      - [60B1,  i_beam,  593, 230, 10.5, 15.5, 24, 135.26, 106.2,  78760,  2655,  1512,  3154, null]
      - [60B2,  i_beam,  597, 230,   11, 17.5, 24,  147.3, 115.6,  87640,  2936,  1669,  3561, null]
      - [70B1,  i_beam,  691, 260,   12, 15.5, 24,  164.7, 129.3, 125930,  3645,  2095,  4556, null]
      - [70B2,  i_beam,  697, 260, 12.5, 18.5, 24,  183.6, 144.2, 145912,  4187,  2393,  5437, null]
      - [80B1,  i_beam,  791, 280, 13.5,   17, 26,  203.2, 159.5, 199500,  5044,  2917,  6244, null]
      - [80B2,  i_beam,  798, 280,   14, 20.5, 26,  226.6, 177.9, 232200,  5820,  3343,  7527, null]
      - [90B1,  i_beam,  893, 300,   15, 18.5, 30,  247.1,   194, 304400,  6817,  3964,  8365, null]
      - [90B2,  i_beam,  900, 300, 15.5,   22, 30,  272.4, 213.8, 349200,  7760,  4480,  9943, null]
      - [100B1, i_beam,  990, 320,   16,   21, 30, 293.82, 230.6, 446000,  9011,  5234, 11520, null]
      - [100B2, i_beam,  998, 320,   17,   25, 30,  328.9, 258.2, 516400, 10350,  5980, 13710, null]
      - [100B3, i_beam, 1006, 320,   18,   29, 30,    364, 285.7, 587700, 11680,  6736, 15900, null]
      - [100B4, i_beam, 1013, 320, 19.5, 32.5, 30,  400.6, 314.5, 655400, 12940,  7470, 17830, null]
      # GOST 26020: wide-flange I-beams
      - [20Sh1, i_beam, 193, 150,    6,    9, 13,  38.95,  30.6,   2660,  275,  153,   507, null]
      - [23Sh1, i_beam, 226, 155,  6.5,   10, 14,  46.08,  36.2,   4260,  377,  210,   622, null]
      - [26Sh1, i_beam, 251, 180,    7,   10, 16,  54.37,  42.7,   6225,  496,  276,   974, null]
      - [26Sh2, i_beam, 255, 180,  7.5,   12, 16,  62.73,  49.2,   7429,  583,  325,  1168, null]
      - [30Sh1, i_beam, 291, 200,    8,   11, 18,  68.31,  53.6,  10400,  715,  398,  1470, null]
      - [30Sh2, i_beam, 295, 200,  8.5,   13, 18,  77.65,    61,  12200,  827,  462,  1737, null]
      - [30Sh3, i_beam, 299, 200,    9,   15, 18,     87,  68.3,  14040,  939,  526,  2004, null]
      - [35Sh1, i_beam, 338, 250,  9.5, 12.5, 20,  95.67,  75.1,  19790, 1171,  651,  3260, null]
      - [35Sh2, i_beam, 341, 250,   10,   14, 20, 104.74,  82.2,  22070, 1295,  721,  3650, null]
      - [35Sh3, i_beam, 345, 250, 10.5,   16, 20,  116.3,  91.3,  25140, 1458,  813,  4170, null]
      - [40Sh1, i_beam, 388, 300,  9.5,   14, 22,  122.4,  96.1,  34360, 1771,  976,  6306, null]
      - [40Sh2, i_beam, 392, 300, 11.5,   16, 22,  141.6, 111.1,  39700, 2025, 1125,  7209, null]
      - [40Sh3, i_beam, 396, 300, 12.5,   18, 22,  157.2, 123.4,  44740, 2260, 1259,  8111, null]
      - [50Sh1, i_beam, 484, 300,   11,   15, 26,  145.7, 114.4,  60930, 2518, 1403,  6762, null]
      - [50Sh2, i_beam, 489, 300, 14.5, 17.5, 26,  176.6, 138.7,  72530, 2967, 1676,  7900, null]
      - [50Sh3, i_beam, 495, 300, 15.5, 20.5, 26,  199.2, 156.4,  84200, 3402, 1923,  9250, null]
      - [50Sh4, i_beam, 501, 300, 16.5, 23.5, 26,  221.7, 174.1,  96150, 3838, 2173, 10600, null]
      - [60Sh1, i_beam, 580, 320,   12,   17, 28,  181.1, 142.1, 107300, 3701, 2068,  9302, null]
      - [60Sh2, i_beam, 587, 320,   16, 20.5, 28,  225.3, 176.9, 131800, 4490, 2544, 11230, null]
      - [60Sh3, i_beam, 595, 320,   18, 24.5, 28,  261.8, 205.5, 156900, 5273, 2997, 13420, null]
      - [60Sh4, i_beam, 603, 320,   20, 28.5, 28, 298.34, 234.2, 182500, 6055, 3455, 15620, null]
      - [70Sh1, i_beam, 683, 320, 13.5,   19, 30,  216.4, 169.9, 172000, 5036, 2843, 10400, null]
      - [70Sh2, i_beam, 691, 320,   15,   23, 30,  251.7, 197.6, 205500, 5949, 3360, 12590, null]
      - [70Sh3, i_beam, 700, 320,   18, 27.5, 30,  299.8, 235.4, 247100, 7059, 4017, 15070, null]
      - [70Sh4, i_beam, 708, 320, 20.5, 31.5, 30,  341.6, 268.1, 284400, 8033, 4598, 17270, null]
      - [70Sh5, i_beam, 718, 320,   23, 36.5, 30,  389.7, 305.9, 330600, 9210, 5298, 20020, null]
      # GOST 26020: column I-beams
      - [20K1, i_beam, 195, 200,  6.5,   10, 13,  52.82,  41.5,   3820,  392,  216,  1334, null]
      - [20K2, i_beam, 198, 200,    7, 11.5, 13,   59.7,  46.9,   4422,  447,  247,  1534, null]
      - [23K1, i_beam, 227, 240,    7, 10.5, 14,  66.51,  52.2,   6589,  580,  318,  2421, null]
      - [23K2, i_beam, 230, 240,    8,   12, 14,  75.77,  59.5,   7601,  661,  365,  2766, null]
      - [26K1, i_beam, 255, 260,    8,   12, 16,  83.08,  65.2,  10300,  809,  445,  3517, null]
      - [26K2, i_beam, 258, 260,    9, 13.5, 16,  93.19,  73.2,  11700,  907,  501,  3957, null]
      - [26K3, i_beam, 262, 260,   10, 15.5, 16,  105.9,  83.1,  13560, 1035,  576,  4544, null]
      - [30K1, i_beam, 296, 300,    9, 13.5, 18,    108,  84.8,  18110, 1223,  672,  6079, null]
      - [30K2, i_beam, 300, 300,   10, 15.5, 18,  122.7,  96.3,  20930, 1395,  771,  6980, null]
      - [30K3, i_beam, 304, 300, 11.5, 17.5, 18, 138.72, 108.9,  23910, 1573,  874,  7881, null]
      - [35K1, i_beam, 343, 350,   10,   15, 20,  139.7, 109.7,  31610, 1843, 1010, 10720, null]
      - [35K2, i_beam, 348, 350,   11, 17.5, 20,  160.4, 125.9,  37090, 2132, 1173, 12510, null]
      - [35K3, i_beam, 353, 350,   13,   20, 20,  184.1, 144.5,  42970, 2435, 1351, 14300, null]
      - [40K1, i_beam, 393, 400,   11, 16.5, 22,  175.8,   138,  52400, 2664, 1457, 17610, null]
      - [40K2, i_beam, 400, 400,   13,   20, 22, 210.96, 165.6,  64140, 3207, 1767, 21350, null]
      - [40K3, i_beam, 409, 400,   16, 24.5, 22,  257.8, 202.3,  80040, 3914, 2180, 26150, null]
      - [40K4, i_beam, 419, 400,   19, 29.5, 22,  308.6, 242.2,  98340, 4694, 2642, 31500, null]
      - [40K5, i_beam, 431, 400,   23, 35.5, 22,    371, 291.2, 121570, 5642, 3217, 37910, null]
      # GOST 26020: additional series
      - [24DB1, i_beam, 239, 115, 5.5,  9.3, 15, 35.45, 27.8,  3535, 295.8, 166.6, 236.8, null]
      - [27DB1, i_beam, 269, 125,   6,  9.5, 15, 40.68, 31.9,  5068, 376.8, 212.7, 310.5, null]
      - [36DB1, i_beam, 360, 145, 7.2, 12.3, 18,  62.6, 49.1, 13800, 766.4, 434.1, 627.6, null]
      - [35DB1, i_beam, 349, 127, 5.8,  8.5, 15, 42.78, 33.6,  8540, 489.4, 279.4, 291.5, null]
      - [40DB1, i_beam, 399, 139, 6.2,    9, 15, 50.58, 39.7, 13050, 654.2, 374.5, 404.4, null]
      - [45DB1, i_beam, 450, 152, 7.4,   11, 15, 67.05, 52.6, 21810, 969.2, 556.8, 646.2, null]
      - [45DB2, i_beam, 450, 180, 7.6, 13.3, 18,  82.8,   65, 28840,  1280,   722,  1300, null]
      - [30DSh1, i_beam, 300.6, 201.9,  9.4,   16, 18, 92.6, 72.7, 15090, 1000,  563, 2200, null]
      - [40DSh1, i_beam, 397.6,   302, 11.5, 18.7, 22,  159,  124, 46330, 2330, 1290, 8590, null]
      - [50DSh1, i_beam, 496.2, 303.8, 14.2,   21, 26,  198,  155, 86010, 3470, 1950, 9830, null]
    cells:
      # Cells that the copy shows as another number. Each is restored from the row's geometry.
      - {at: [I10], column: I_x, status: restored, note: The copy shows 19; geometry decides.}
      - {at: [I16], column: I_x, status: restored, note: The copy shows 878; geometry decides.}
      - {at: [I20], column: mass, status: restored, note: The copy shows 21.40; geometry decides.}
      - {at: [I40], column: W_x, status: restored, note: The copy shows 9583; geometry decides.}
      - {at: [I45], column: W_x, status: restored, note: The copy shows 0231; geometry decides.}
      - {at: [I50], column: I_x, status: restored, note: The copy shows 3972; geometry decides.}
      - {at: [16aP], column: W_x, status: restored, note: The copy shows 108; geometry decides.}
      - {at: [10B1], column: W_x, status: restored, note: The copy shows 3412; geometry decides.}
      - {at: [12B1], column: h, status: restored, note: The copy shows 117.61; geometry decides.}
      - {at: [18B2], column: A, status: restored, note: The copy shows 23.96; geometry decides.}
      - {at: [20B1], column: I_x, status: restored, note: The copy shows 1948; geometry decides.}
      - {at: [20B1], column: I_y, status: restored, note: The copy shows 14.3; geometry decides.}
      - {at: [30B1], column: h, status: restored, note: The copy shows 295; geometry decides.}
      - {at: [40B2], column: h, status: restored, note: The copy shows 39; geometry decides.}
      - {at: [50B1], column: b, status: restored, note: The copy shows 203; geometry decides.}
      - {at: [70B1], column: h, status: restored, note: The copy shows 631; geometry decides.}
      - {at: [80B2], column: b, status: restored, note: The copy shows 230; geometry decides.}
      - {at: [90B1], column: S_x, status: restored, note: The copy shows 3954; geometry decides.}
      - at: [100B3]
        column: I_x
        status: restored
        note: The copy shows 537700; geometry decides.
      - {at: [100B4], column: I_y, status: restored, note: The copy shows 1780; geometry decides.}
      - {at: [23Sh1], column: W_x, status: restored, note: The copy shows 317; geometry decides.}
      - {at: [35Sh1], column: A, status: restored, note: The copy shows 96.67; geometry decides.}
      - {at: [50Sh1], column: mass, status: restored, note: The copy shows 114; geometry decides.}
      - {at: [60Sh3], column: mass, status: restored, note: The copy shows 205; geometry decides.}
      - {at: [70Sh4], column: mass, status: restored, note: The copy shows 261; geometry decides.}
      - {at: [35K3], column: I_y, status: restored, note: The copy shows 14330; geometry decides.}
      - {at: [40K3], column: A, status: restored, note: The copy shows 257.3; geometry decides.}
      - {at: [45DB1], column: I_y, status: restored, note: The copy shows 648.2; geometry decides.}
      - {at: [45DB2], column: mass, status: restored, note: The copy shows 66; geometry decides.}
      - at: [70Sh1]
        column: W_x
        status: restored
        note: The copy shows 5936, which is 18 % on the unsafe side; 2 I_x/h gives 5036.
      - at: [40DSh1]
        column: A
        status: restored
        note: The copy shows 169.0, which is 6 % on the unsafe side; mass and geometry give 159.
      # Cells that are illegible, or have lost their decimal comma.
      - {at: [10B1], column: I_y, status: restored, note: Illegible in the copy; geometry decides.}
      - {at: [20Sh1], column: I_y, status: restored, note: Illegible in the copy; geometry decides.}
      - {at: [23B1], column: W_x, status: restored, note: Illegible in the copy; geometry decides.}
      - {at: [12B1], column: [t_w, t_f, S_x], status: restored, note: The copy loses the comma.}
      - {at: [12B2], column: t_w, status: restored, note: The copy loses the comma.}
      - {at: [14B1], column: [t_w, t_f, S_x], status: restored, note: The copy loses the comma.}
      - {at: [16B1], column: [t_w, S_x], status: restored, note: The copy loses the comma.}
      - {at: [16B2], column: [t_w, t_f], status: restored, note: The copy loses the comma.}
      - {at: [18B1], column: t_w, status: restored, note: The copy loses the comma.}
      - {at: [18B2], column: t_w, status: restored, note: The copy loses the comma.}
      - {at: [20B1], column: [t_f, W_x], status: restored, note: The copy loses the comma.}
      - {at: [26B1], column: t_f, status: restored, note: The copy loses the comma.}
      - {at: [26B2], column: t_f, status: restored, note: The copy loses the comma.}
      - {at: [30B1], column: [t_w, t_f], status: restored, note: The copy loses the comma.}
      - {at: [40B1], column: [t_w, t_f], status: restored, note: The copy loses the comma.}
      - {at: [40B2], column: [t_w, t_f], status: restored, note: The copy loses the comma.}
      - {at: [45B2], column: [t_w, S_x], status: restored, note: The copy loses the comma.}
      - {at: [70B2], column: mass, status: restored, note: The copy loses the comma.}
      - {at: [30Sh2], column: t_w, status: restored, note: The copy loses the comma.}
      - {at: [40Sh2], column: mass, status: restored, note: The copy loses the comma.}
      - {at: [60Sh1], column: mass, status: restored, note: The copy loses the comma.}
      - {at: [70Sh3], column: mass, status: restored, note: The copy loses the comma.}
      - {at: [30K3], column: t_w, status: restored, note: The copy loses the comma.}
      - {at: [35K2], column: mass, status: restored, note: The copy loses the comma.}
      - {at: [35K3], column: mass, status: restored, note: The copy loses the comma.}
      - {at: [40K3], column: t_f, status: restored, note: The copy loses the comma.}
      - {at: [24DB1], column: t_w, status: restored, note: The copy loses the comma.}
      - {at: [27DB1], column: [t_w, t_f], status: restored, note: The copy loses the comma.}
      - {at: [35DB1], column: [t_w, t_f, I_y], status: restored, note: The copy loses the comma.}
      # Sloped I-beams and channels: cells that are garbled. The tests bound them by geometry.
      # The copy shows 12.4 for t_f of 36U, 518 for its I_y, and 41 for I_y of 33U.
      - {at: [I10], column: [W_x, S_x], status: restored, note: Garbled in the copy.}
      - {at: [I14], column: [I_x, W_x], status: restored, note: Garbled in the copy.}
      - {at: [I22], column: I_x, status: restored, note: Garbled in the copy.}
      - {at: [I24], column: r, status: restored, note: Garbled in the copy.}
      - {at: [I30], column: W_x, status: restored, note: Garbled in the copy.}
      - {at: [I33], column: W_x, status: restored, note: Garbled in the copy.}
      - {at: [I36], column: W_x, status: restored, note: Garbled in the copy.}
      - {at: [I50], column: [S_x, I_y], status: restored, note: Garbled in the copy.}
      - {at: [I55], column: [I_x, I_y], status: restored, note: Garbled in the copy.}
      - {at: [I60], column: S_x, status: restored, note: Garbled in the copy.}
      - {at: [5U], column: [I_x, S_x, I_y], status: restored, note: Garbled in the copy.}
      - {at: [6.5U], column: S_x, status: restored, note: Garbled in the copy.}
      - {at: [8U], column: [W_x, S_x], status: restored, note: Garbled in the copy.}
      - {at: [10U], column: W_x, status: restored, note: Garbled in the copy.}
      - {at: [14U], column: z_0, status: restored, note: Garbled in the copy.}
      - {at: [20U], column: z_0, status: restored, note: Garbled in the copy.}
      - {at: [24U], column: [r, z_0], status: restored, note: Garbled in the copy.}
      - {at: [27U], column: [t_f, W_x, z_0], status: restored, note: Garbled in the copy.}
      - {at: [30U], column: z_0, status: restored, note: Garbled in the copy.}
      - {at: [33U], column: [I_y, z_0], status: restored, note: Garbled in the copy.}
      - {at: [36U], column: [t_w, t_f, I_y, z_0], status: restored, note: Garbled in the copy.}
      - {at: [40U], column: z_0, status: restored, note: Garbled in the copy.}
      - {at: [5P], column: [t_w, t_f], status: restored, note: Garbled in the copy.}
      - {at: [6.5P], column: [t_w, t_f, S_x, I_y], status: restored, note: Garbled in the copy.}
      - {at: [8P], column: [t_w, t_f, r, S_x], status: restored, note: Garbled in the copy.}
      - {at: [10P], column: [t_w, I_x, W_x, S_x, I_y], status: restored, note: Garbled in the copy.}
      - {at: [12P], column: [t_w, r, S_x], status: restored, note: Garbled in the copy.}
      - {at: [14P], column: [t_w, S_x, I_y], status: restored, note: Garbled in the copy.}
      - {at: [16P], column: [t_w, t_f, r, W_x, S_x], status: restored, note: Garbled in the copy.}
      - {at: [16aP], column: [r, mass, S_x], status: restored, note: Garbled in the copy.}
      - {at: [18P], column: [t_w, I_x, W_x, S_x], status: restored, note: Garbled in the copy.}
      - {at: [18aP], column: [I_x, W_x, S_x], status: restored, note: Garbled in the copy.}
      - {at: [20P], column: [I_x, W_x, S_x], status: restored, note: Garbled in the copy.}
      - {at: [27P], column: S_x, status: restored, note: Garbled in the copy.}
      - {at: [30P], column: S_x, status: restored, note: Garbled in the copy.}
      - {at: [33P], column: S_x, status: restored, note: Garbled in the copy.}
      - {at: [36P], column: [t_f, S_x, z_0], status: restored, note: Garbled in the copy.}
      - {at: [40P], column: [S_x, z_0], status: restored, note: Garbled in the copy.}
  discouraged_sections:
    title: I-beams that are not recommended for new designs
    ref: GOST 8239, note to the table
    keys:
      section: {match: exact, type: word}
    rows:
      - [[I24, I27, I30, I33, I36, I40, I45, I50, I55, I60]]
