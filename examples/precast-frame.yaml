# A precast frame: columns with a corbel on each side, and beams with dapped ends.
# The forces come from the analysis program's table of design combinations.
project:
  code: {ru: 2026-21-КЖ.РР, en: 2026-21-RC.CALC}
  name: {ru: Административный корпус, en: Office building}
  title: {ru: Расчёт консолей колонн и подрезок ригелей, en: Column corbels and dapped beam ends}
  date: 2026-03-15

forces: {file: forces/precast-frame.csv, F: abs Qz, F_h: N}

defaults:
  b: 400
  concrete: B30
  cover: 30
  section: 1

members:
  - mark: K1                  # under the floors
    type: corbel
    elements: 101-104
    sides: 2
    h: 600
    h0: 550
    a: 250
    l_sup: 200
    length: 400
    h_end: 300
    h_col: 400
    tie: auto A500
    stirrups_h: 2Ø10 A400 @100

  - mark: K2                  # under the roof
    type: corbel
    elements: 111, 112
    sides: 2
    h: 500
    h0: 450
    a: 250
    l_sup: 200
    length: 400
    h_end: 250
    h_col: 400
    tie: auto A500
    stirrups_h: 2Ø10 A400 @100

  - mark: D1
    type: dapped-end
    elements: 201, 202
    h: 700
    h0: 640
    h1: 380
    h01: 330
    a: 110
    a_w: 90
    l_sup: 150
    overhang: 20
    tie: auto A500
    hangers: auto A400
    bars_i: 2Ø16 A500
    stirrups_v: 2Ø10 A400 @100
    stirrups_h: 2Ø8 A400 @75
    tie_bottom: 4Ø25 A500

  - mark: D2
    type: dapped-end
    elements: 211, 212
    h: 700
    h0: 640
    h1: 380
    h01: 330
    a: 110
    a_w: 90
    l_sup: 150
    overhang: 20
    tie: auto A500
    hangers: auto A400
    bars_i: 2Ø16 A500
    stirrups_v: 2Ø10 A400 @100
    stirrups_h: 2Ø8 A400 @75
    tie_bottom: 4Ø22 A500
