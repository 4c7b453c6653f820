project:
  code: 2026-14
  name:
    ru: Корпус
    en: Building
  date: '2026-03-15'
  lang: ru
  status: for-construction
  signatures:
    designed: Иванов
  first_page: 417
  revisions:
  - number: 1
    date: '2026-04-06'
    notice: 31-26
    text: Изменена нагрузка
    changed: 2, 5–7
    new: '8'
members:
- mark: crane
  type: corbel
  b: 400
  h: 900
  h0: 850
  cover: 30
  a: 350
  l_sup: 300
  h_col: 600
  concrete: B30
  tie: 4Ø20 A400
  stirrups_h: 2Ø10 A240 @150
  A_anchor: 32000
  exposure: indoor
  responsibility: KS-2
  weld_group: 0
  aci318: shown
  count: 12
  stock:
    diameters:
    - 12
    - 16
    - 20
    - 25
    stirrup_diameters:
    - 8
    - 10
    spacings:
    - 100
    - 150
  actions:
  - name:
      ru: Балка
      en: Girder
    kind: dead
    F: 4 tf
  - kind: wind
    F_h: 12
    reversible: 'true'
  - kind: crane
    duty: 5K
    wheel: 220
    base: 4400
    crane_width: 5600
    bay: 6000
    lifted: 200
    trolley: 60
  length: 600
  h_end: 450
- mark: table
  type: corbel
  b: 400
  h: 600
  h0: 550
  cover: 30
  a: 250
  l_sup: 200
  h_col: 400
  concrete: B30
  tie: auto A500
  stirrups_h: auto A400
  stock:
    diameters:
    - 12
    - 16
    - 20
    - 25
    stirrup_diameters:
    - 8
    - 10
    spacings:
    - 100
    - 150
  elements: 101-104
  section: '1'
  from_tables:
  - file: precast-frame.csv
    columns:
      F: abs Qz
      F_h: N
    count: 12
    rows: '101;1;3;310;8;;0

      101;1;4;288;36;;0

      101;1;5;242;42;;0

      '
  sides: 2
  length: 400
  h_end: 300
- mark: existing
  type: corbel
  b: 400
  h: 900
  h0: 840
  cover: 30
  a: 350
  l_sup: 250
  h_col: 600
  concrete: M300
  tie: 4Ø25 A-III
  stirrups_h: 2Ø10 A-I @150
  existing: 'true'
  corrosion:
    tie: 4 %
    stirrups_h: 15 %
  anchored: 'true'
  stock:
    diameters:
    - 12
    - 16
    - 20
    - 25
    stirrup_diameters:
    - 8
    - 10
    spacings:
    - 100
    - 150
  loads:
  - F: 1000
    gamma_b1: 1
  length: 600
  h_end: 450
- mark: moment
  type: crossbar
  b: 500
  h: 1200
  h0: 1130
  cover: 30
  l0: 1300
  h_b: 300
  h_c: 600
  concrete: B30
  tie: 4Ø22 A500
  stirrups_v: 2Ø10 A400 @150
  A_anchor: 50000
  long_term: 0.6
  F: 900
  M: 60
  stock:
    diameters:
    - 12
    - 16
    - 20
    - 25
    stirrup_diameters:
    - 8
    - 10
    spacings:
    - 100
    - 150
- mark: dapped
  type: dapped-end
  b: 400
  h: 700
  h0: 640
  cover: 30
  h1: 380
  h01: 330
  a: 110
  a_w: 90
  l_sup: 150
  overhang: 20
  concrete: B30
  tie: 3Ø16 A500
  stirrups_h: 2Ø8 A400 @75
  stirrups_v: 2Ø10 A400 @100
  hangers: 6Ø14 A400
  tie_bottom: 4Ø25 A500
  bars_i: 2Ø16 A500
  F: 320
  en1992: shown
  stock:
    diameters:
    - 12
    - 16
    - 20
    - 25
    stirrup_diameters:
    - 8
    - 10
    spacings:
    - 100
    - 150
  stirrups_nib: 2Ø8 A400 @75
