# A crane building: the loads are characteristic, and the cranes are given by their data sheet.
project:
  name: {ru: Производственный корпус с мостовыми кранами, en: Production building with overhead cranes}
  title: {ru: Расчёт консоли и распорки колонн, en: Corbel and crossbar calculation}
  date: 2026-03-15

defaults:
  responsibility: KS-2
  weld_group: 0   # for fatigue: the bars have no weld, and their anchors are held by nuts

members:
  - mark: K1
    type: corbel
    b: 400
    h: 900
    h0: 850
    a: 350
    l_sup: 300
    length: 600
    h_end: 450
    h_col: 600
    concrete: B30
    tie: 4Ø20 A400
    cover: 30
    A_anchor: 32000
    stirrups_h: 2Ø10 A240 @150
    actions:
      - {name: {ru: Подкрановая балка и рельс, en: Crane girder and rail}, kind: dead, F: 42}
      - name: {ru: Два крана 20 т, en: Two 20 t cranes}
        kind: crane
        duty: 5K
        wheel: 220        # the greatest wheel load, kN
        base: 4400
        crane_width: 5600 # over the buffers
        bay: 6000         # the span of the girders
        lifted: 200
        trolley: 60

  - mark: R1
    type: crossbar
    b: 500
    h: 1200
    h0: 1130
    l0: 1300
    h_b: 300
    h_c: 600
    x_crane: 650
    concrete: B30
    tie: 4Ø22 A500
    cover: 30
    A_anchor: 50000
    stirrups_v: 2Ø10 A400 @150
    actions:
      - {name: {ru: Покрытие и стены, en: Roof and walls}, kind: dead, F: 700, F_crane: 42}
      - {name: {ru: Снег, en: Snow}, kind: snow, F: 220}
      - {name: {ru: Ветер, en: Wind}, kind: wind, F_h: 15, M: 30, reversible: true}
      - name: {ru: Два крана 20 т, en: Two 20 t cranes}
        kind: crane
        duty: 5K
        wheel: 220
        base: 4400
        crane_width: 5600
        bay: 6000
        lifted: 200
        trolley: 60
