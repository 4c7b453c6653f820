- member:
    mark: crane-corbel
    type: corbel
    b: 400
    h: 720
    h0: 670
    a: 250
    l_sup: 200
    concrete: B25
    tie: 3Ø22 A400
    stirrups_h: 2Ø10 A240 @150
    weld_group: 0
    actions:
    - {kind: dead, F: 42}
    - {kind: wind, F_h: 12, reversible: true}
    - {kind: crane, duty: 5K, wheel: 220, base: 4400, crane_width: 5600, bay: 6000, lifted: 200, trolley: 60}
  utilization: {strut: 0.662216, tie: 0.788321, bearing: 0.452517, fatigue_tie: 0.448905, fatigue_strut: 0.304882}
- member:
    mark: stored-goods
    type: short-beam
    b: 300
    h: 900
    h0: 840
    span: 1800
    l_sup_top: 300
    l_sup_bottom: 300
    concrete: B30
    tie: 4Ø20 A500
    stirrups_v: 2Ø8 A400 @150
    actions:
    - {kind: dead, F: 300}
    - {kind: storage, F: 250}
    - {kind: equipment, F: 60}
    - {kind: live, F: 50, gamma_f: 1.2}
    - {kind: snow, F: 30}
  utilization: {strut: 0.663753, tie: 0.832453, section: 0.31545, bearing: 0.382463, sp63_bending: 0.755806, sp63_shear: 0.627078,
    crack_width_long: 1.04702, crack_width_short: 0.841443}
- member:
    mark: crane-crossbar
    type: crossbar
    b: 500
    h: 1050
    h0: 990
    l0: 900
    h_b: 250
    h_c: 380
    offset: -300
    x_crane: 400
    column_bars: 3Ø20 A400
    weld_group: 1
    concrete: B30
    tie: 4Ø22 A500
    stirrups_v: 2Ø10 A400 @150
    actions:
    - {kind: dead, F: 420, M: -12}
    - {kind: snow, F: 130, M: -4}
    - {kind: wind, F_h: 10, M: 35, group: wind}
    - {kind: wind, F_h: -8, M: -40, group: wind}
    - {kind: crane, duty: 7K, F_crane: 450, F_h: 15, M: 20}
  utilization: {strut: 0.589146, tie: 0.633871, section: 0.266182, bearing: 0.354789, sp63_bending: 0.560831, sp63_shear: 0.457605,
    crack_width_long: 0.193864, crack_width_short: 0.365938, column_bars: 0.21341, fatigue_tie: 1.12135, fatigue_strut: 0.298229}
