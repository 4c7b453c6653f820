# The members that `calcsheet init` and the web page start from. Each passes its checks, with no warning.
members:
  - {mark: K1, type: corbel, b: 400, h: 700, h0: 650, a: 250, l_sup: 200, length: 400, h_end: 350, h_col: 400,
     concrete: B25, tie: 3Ø22 A400, cover: 30, stirrups_h: 2Ø10 A240 @150, F: 650}
  - {mark: B1, type: short-beam, b: 300, h: 1000, h0: 930, span: 1800, l_sup_top: 400, l_sup_bottom: 250,
     overhang: 150, concrete: B25, tie: 4Ø22 A500, cover: 30, stirrups_v: 2Ø8 A400 @150, long_term: 0.7, F: 900}
  - {mark: L1, type: lintel, b: 400, h: 600, h0: 550, l0: 600, h_b: 250, l_sup_top: 400, concrete: B25,
     tie: 4Ø20 A400, cover: 30, stirrups_v: 2Ø8 A240 @150, long_term: 0.7, F: 1000}
  - {mark: R1, type: crossbar, b: 500, h: 1050, h0: 990, l0: 900, h_b: 250, h_c: 380, offset: -300, x_crane: 400,
     concrete: B30, tie: 4Ø22 A500, cover: 30, stirrups_v: 2Ø10 A400 @150, long_term: 0.7,
     F: 900, e0: 40, F_crane: 700}
  - {mark: D1, type: dapped-end, b: 300, h: 600, h0: 540, h1: 320, h01: 275, a: 90, a_w: 80, l_sup: 130, overhang: 20,
     concrete: B30, tie: 3Ø16 A500, cover: 25, hangers: 6Ø14 A400, stirrups_v: 2Ø10 A400 @100,
     stirrups_h: 2Ø6 A240 @75, tie_bottom: 4Ø22 A500, F: 200, F_h: 20}
