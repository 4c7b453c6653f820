# calcsheet detail reinforcement.yaml -o reinforcement.dxf
project:
  code: {ru: 2026-14-КЖ.РР, en: 2026-14-RC.CALC}
  name: {ru: Производственный корпус, en: Production building}
  title: {ru: Расчёт и армирование элементов каркаса, en: Frame members and their reinforcement}
  date: 2026-03-15

members:
  - mark: K1
    type: corbel
    count: 12
    b: 400
    h: 720
    h0: 670
    a: 250
    l_sup: 200
    length: 400
    h_end: 320
    h_col: 500
    concrete: B25
    tie: 3Ø22 A400
    cover: 30
    stirrups_h: 2Ø10 A240 @150
    F: 700
  - mark: D1
    type: dapped-end
    b: 400
    h: 700
    h0: 640
    h1: 380
    h01: 330
    a: 110
    a_w: 90
    l_sup: 150
    overhang: 20
    concrete: B30
    tie: auto A500
    cover: 30
    hangers: auto A400
    bars_i: 2Ø16 A500
    stirrups_v: 2Ø10 A400 @100
    stirrups_h: 2Ø8 A400 @75
    tie_bottom: 4Ø25 A500
    loads:
      - {name: {ru: Основное, en: Gravity}, F: 320}
      - {name: {ru: С усадкой, en: With shrinkage}, F: 290, F_h: 60}
  - mark: B1
    type: short-beam
    b: 400
    h: 1200
    h0: 1120
    span: 2200
    a: 800
    l_sup_top: 400
    l_sup_bottom: 300
    overhang: 150
    concrete: B30
    tie: 5Ø25 A500
    cover: 30
    A_anchor: 32000
    stirrups_v: 2Ø8 A400 @150
    stirrups_h: 2Ø8 A400 @200
    long_term: 0.7
    F: 1500
    F_h: 50
  - mark: L1
    type: lintel
    loading: uniform
    b: 400
    h: 600
    h0: 550
    l0: 600
    h_b: 250
    concrete: B25
    tie: auto A400
    cover: 30
    A_anchor: 32000
    stirrups_v: auto A240
    long_term: 0.7
    F: 1200
  - mark: R1
    type: crossbar
    b: 500
    h: 1050
    h0: 990
    l0: 900
    h_b: 250
    h_c: 600
    concrete: B30
    tie: 4Ø18 A500
    cover: 30
    A_anchor: 40000
    stirrups_v: 2Ø10 A400 @150
    long_term: 0.7
    F: 1600
