# Reference members. expected.json has, for each, five steps of its first case and each check's worst
# utilization, worked out from the method's formulas by a separate program.
#
# "published" is the corbel example of the 1989 design manual to SNiP 2.03.01-84: see docs/validation.md.
members:
  - {mark: published, type: corbel, b: 400, h: 700, h0: 670, a: 250, l_sup: 200, F: 700, gamma_bi: 1,
     concrete: {R_b: 13, R_bt: 0.95, R_bn: 18.5, R_btn: 1.6, E_b: 27000},
     tie: {area: 1140, R_s: 365}, stirrups_h: {area: 157, spacing: 150, R_s: 225}}
  - {mark: corbel, type: corbel, b: 400, h: 700, h0: 670, a: 250, l_sup: 200, F: 700,
     concrete: B25, tie: 3Ø22 A400, stirrups_h: 2Ø10 A240 @150}
  - {mark: corbel-upper-limit, type: corbel, b: 400, h: 600, h0: 560, a: 220, l_sup: 300, F: 800, F_h: 60,
     concrete: B40, tie: 4Ø22 A500, stirrups_h: 2Ø10 A400 @100, gamma_n: 1.1}
  - {mark: corbel-lower-limit, type: corbel, b: 400, h: 900, h0: 850, a: 350, l_sup: 120, F: 750,
     concrete: B20, tie: 3Ø20 A400, stirrups_i: 2Ø8 A240 @150}
  - {mark: corbel-rigid, type: corbel, joint: rigid, b: 400, h: 500, h0: 460, a: 170, l_sup: 240, F: 800, M: 260,
     h0_beam: 740, beam_top: 3Ø28 A500, k_f: 8, l_w: 200, concrete: B30, tie: 2Ø20 A500, stirrups_h: 2Ø10 A240 @100}
  - {mark: beam-central, type: short-beam, b: 300, h: 1000, h0: 930, span: 1800, l_sup_top: 400, l_sup_bottom: 250,
     F: 900, concrete: B25, tie: 4Ø22 A500}
  - {mark: beam-mesh, type: short-beam, b: 300, h: 1000, h0: 930, span: 1800, l_sup_top: 400, l_sup_bottom: 250,
     F: 1100, F_h: 50, concrete: B25, tie: 4Ø22 A500, stirrups_v: 2Ø8 A400 @100, stirrups_h: 2Ø8 A400 @150, A_ef: 200000}
  - {mark: beam-eccentric, type: short-beam, b: 400, h: 1200, h0: 1120, span: 2200, a: 700, l_sup_top: 400,
     l_sup_bottom: 300, F: 1500, concrete: B50, tie: 5Ø25 A500, stirrups_i: 2Ø10 A400 @150}
  - {mark: beam-two-point, type: short-beam, loading: two-point, b: 250, h: 800, h0: 730, span: 2400, a: 600,
     l_sup_top: 200, l_sup_bottom: 250, F: 800, concrete: B30, tie: 4Ø20 A400, stirrups_v: 2Ø8 A240 @150}
  - {mark: beam-uniform, type: short-beam, loading: uniform, b: 250, h: 1200, h0: 1120, span: 2400,
     l_sup_bottom: 300, F: 1000, concrete: B25, tie: 4Ø16 A500}
  - {mark: lintel, type: lintel, b: 400, h: 600, h0: 550, l0: 500, h_b: 250, l_sup_top: 400, F: 1000,
     concrete: B25, tie: 3Ø18 A400, stirrups_h: 2Ø8 A240 @100}
  - {mark: crossbar-I, type: crossbar, b: 500, h: 1050, h0: 990, l0: 900, h_b: 250, h_c: 600, F: 1600,
     concrete: B30, tie: 4Ø18 A500, stirrups_h: 2Ø10 A400 @150}
  - {mark: crossbar-II, type: crossbar, b: 500, h: 1200, h0: 1130, l0: 1300, h_b: 300, h_c: 600, F: 1200,
     F_crane: 600, x_crane: 650, concrete: B30, tie: 4Ø22 A500, stirrups_h: 2Ø10 A400 @150}
  - {mark: crossbar-III, type: crossbar, b: 500, h: 1050, h0: 990, l0: 900, h_b: 250, h_c: 600, F: 1300, e0: 180,
     concrete: B30, tie: 4Ø18 A500, stirrups_v: 2Ø10 A400 @150}
  - {mark: crossbar-IV, type: crossbar, b: 500, h: 1050, h0: 990, l0: 900, h_b: 250, h_c: 380, offset: -300, e0: 40,
     F: 900, F_crane: 700, x_crane: 400, F_h: 30, concrete: B30, tie: 4Ø22 A500, stirrups_h: 2Ø10 A400 @150}
  - {mark: crossbar-crane-on-branch, type: crossbar, b: 500, h: 1050, h0: 990, l0: 900, h_b: 250, h_c: 600, e0: -60,
     F: 1400, F_crane: 900, x_crane: 575, concrete: B30, tie: 4Ø18 A500}
  - {mark: crossbar-offset, type: crossbar, b: 400, h: 900, h0: 830, l0: 900, h_b: 400, h_c: 300, offset: 75, F: 1900,
     concrete: B25, tie: 6Ø28 A500, stirrups_v: 2Ø8 A240 @200}
  - {mark: crossbar-heavy-crane, type: crossbar, b: 500, h: 1050, h0: 990, l0: 900, h_b: 250, h_c: 380, F: 900,
     F_crane: 3000, x_crane: 562, concrete: B30, tie: 4Ø22 A500, stirrups_v: 2Ø10 A400 @150}
  - {mark: joint-sagging, type: corbel, joint: rigid, b: 400, h: 500, h0: 450, a: 170, l_sup: 240, F: 400, M: -400,
     h0_beam: 540, beam_top: 3Ø28 A500, k_f: 4, l_w: 50, concrete: B30, tie: 4Ø28 A500, stirrups_h: 2Ø10 A240 @100}
  - {mark: joint-weak-beam, type: corbel, joint: rigid, b: 400, h: 500, h0: 450, a: 170, l_sup: 240, F: 900, M: 270,
     h0_beam: 540, beam_top: 2Ø10 A240, k_f: 4, l_w: 50, concrete: B30, tie: 4Ø22 A500, stirrups_h: 2Ø10 A240 @100}
  - {mark: no-cracks, type: short-beam, b: 400, h: 800, h0: 740, span: 1200, l_sup_top: 300, l_sup_bottom: 300, F: 370,
     cracks: forbidden, concrete: B25, tie: 3Ø16 A500, stirrups_v: 2Ø8 A240 @200}
  - {mark: crowded, type: corbel, b: 200, h: 500, h0: 470, a: 200, l_sup: 200, F: 250,
     concrete: B25, tie: 12Ø32 A500, stirrups_h: 2Ø10 A240 @100}
  - {mark: anchored, type: short-beam, b: 400, h: 1000, h0: 940, span: 2000, l_sup_top: 400, l_sup_bottom: 300,
     overhang: 150, A_anchor: 20000, cover: 30, long_term: 0.7, F: 1000, concrete: B30, tie: 6Ø18 A500,
     stirrups_v: 2Ø10 A400 @150, stirrups_h: 2Ø10 A400 @150, sp63_sections: required, en1992: required}
  - {mark: crossbar-en, type: crossbar, b: 500, h: 1200, h0: 1130, l0: 1300, h_b: 300, h_c: 500, offset: -350, e0: 60,
     F: 1100, F_crane: 600, x_crane: 550, F_h: 20, long_term: 0.5, concrete: B35, tie: 5Ø22 A500,
     stirrups_v: 2Ø10 A400 @150, stirrups_h: 2Ø10 A400 @150, en1992: shown}
  - {mark: en-corbel-1, type: corbel, b: 500, h: 505, h0: 450, a: 200, l_sup: 150, b_sup: 400, length: 400, F: 625,
     concrete: B50, tie: 4Ø20 A500, stirrups_h: 2Ø10 A500 @75, en1992: shown, alpha_cc: 0.85}
  - {mark: en-corbel-2, type: corbel, b: 450, h: 730, h0: 675, a: 160, l_sup: 200, b_sup: 300, F: 900,
     concrete: B70, f_ck: 60, tie: 4Ø20 A500, stirrups_h: 2Ø10 A500 @90, en1992: shown, alpha_cc: 0.85}
  - {mark: dapped, type: dapped-end, b: 300, h: 600, h0: 540, h1: 320, h01: 275, a: 90, a_w: 80, l_sup: 130, F: 200,
     F_h: 20, concrete: B30, tie: 3Ø16 A500, hangers: 6Ø14 A400, stirrups_v: 2Ø10 A400 @100, tie_bottom: 4Ø22 A500}
  - {mark: dapped-inclined, type: dapped-end, b: 400, h: 600, h0: 540, h1: 320, h01: 275, a: 90, a_w: 80, l_sup: 130,
     overhang: 20, F: 250, concrete: B30, tie: 3Ø14 A500, hangers: 4Ø14 A400, bars_i: 2Ø16 A500,
     stirrups_v: 2Ø8 A400 @150, tie_bottom: 4Ø22 A500}
  - {mark: cambridge-ref, type: dapped-end, b: 400, h: 700, h0: 661, h1: 325, h01: 298, a: 172, a_w: 95, l_sup: 140,
     F: 402.3, gamma_bi: 1, concrete: {R_b: 37.6, R_bt: 2.49, R_bn: 37.6, R_btn: 2.49, E_b: 33000},
     tie: {area: 339, R_s: 529}, hangers: {area: 314, R_s: 539}, bars_i: {area: 452, R_s: 529},
     stirrups_v: {area: 157, spacing: 160, R_s: 539}, tie_bottom: {area: 2454, R_s: 578}}
  - {mark: cambridge-nd, type: dapped-end, b: 400, h: 700, h0: 661, h1: 325, h01: 298, a: 172, a_w: 95, l_sup: 140,
     F: 244.9, gamma_bi: 1, concrete: {R_b: 37.6, R_bt: 2.49, R_bn: 37.6, R_btn: 2.49, E_b: 33000},
     tie: {area: 339, R_s: 529}, hangers: {area: 314, R_s: 539},
     stirrups_v: {area: 157, spacing: 160, R_s: 539}, tie_bottom: {area: 2454, R_s: 578}}
  - {mark: cambridge-lr, type: dapped-end, b: 400, h: 700, h0: 661, h1: 325, h01: 298, a: 172, a_w: 95, l_sup: 140,
     F: 261.9, gamma_bi: 1, concrete: {R_b: 37.6, R_bt: 2.49, R_bn: 37.6, R_btn: 2.49, E_b: 33000},
     tie: {area: 170, R_s: 529}, hangers: {area: 235.5, R_s: 539}, bars_i: {area: 226, R_s: 529},
     stirrups_v: {area: 157, spacing: 160, R_s: 539}, tie_bottom: {area: 2454, R_s: 578}}
  - {mark: lintel-uniform, type: lintel, loading: uniform, b: 400, h: 600, h0: 550, l0: 600, h_b: 250, F: 1200,
     concrete: B25, tie: 4Ø16 A400, cover: 30, stirrups_v: 2Ø8 A240 @250, long_term: 0.7}
  - {mark: light-stirrups, type: short-beam, b: 400, h: 800, h0: 720, span: 2150, l_sup_top: 700, l_sup_bottom: 400,
     overhang: 100, F: 2250, concrete: B40, tie: 8Ø28 A500, cover: 30, stirrups_v: 2Ø6 A240 @300}
  - {mark: bare-stirrups, type: short-beam, b: 300, h: 800, h0: 770, span: 1600, l_sup_top: 400, l_sup_bottom: 300,
     F: 600, concrete: B25, tie: 4Ø20 A500, cover: 20, stirrups_v: 2Ø16 A400 @200, long_term: 0.7}
  - {mark: crossbar-moment, type: crossbar, b: 500, h: 1050, h0: 990, l0: 900, h_b: 250, h_c: 380, F: 500, M: 100,
     column_bars: 3Ø20 A400, concrete: B30, tie: 4Ø22 A500, stirrups_v: 2Ø10 A400 @150}
  - {mark: crossbar-flush-column, type: crossbar, b: 500, h: 1050, h0: 990, l0: 900, h_b: 250, h_c: 380, offset: -510, F: 400,
     M: 130, column_bars: 3Ø22 A400, concrete: B30, tie: 2Ø16 A400, stirrups_v: 2Ø10 A400 @150}
  - {mark: dapped-weak-bottom, type: dapped-end, b: 400, h: 700, h0: 640, h1: 380, h01: 330, a: 110, a_w: 90, l_sup: 150,
     overhang: 20, F: 320, concrete: B30, tie: 3Ø12 A500, cover: 30, hangers: 4Ø14 A400, bars_i: 2Ø22 A500,
     stirrups_v: 2Ø10 A400 @100, tie_bottom: 2Ø14 A500, en1992: shown}
  - {mark: dapped-long-nib, type: dapped-end, b: 300, h: 600, h0: 550, h1: 300, h01: 255, a: 290, a_w: 80, l_sup: 250,
     F: 235, concrete: B50, tie: 3Ø20 A500, cover: 25, hangers: 4Ø16 A500, stirrups_v: 2Ø10 A400 @100,
     tie_bottom: 3Ø25 A500}
  - {mark: dapped-nib-stirrups, type: dapped-end, b: 300, h: 600, h0: 550, h1: 300, h01: 255, a: 290, a_w: 80, l_sup: 250,
     F: 235, F_h: 20, concrete: B50, tie: 4Ø20 A500, cover: 25, hangers: 4Ø16 A500, stirrups_v: 2Ø10 A400 @100,
     stirrups_nib: 2Ø10 A400 @75, tie_bottom: 3Ø25 A500}
  - {mark: aci-corbel, type: corbel, b: 400, h: 380, h0: 356, a: 125, l_sup: 150, F: 650, F_h: 130, concrete: B45, f_ck: 35,
     tie: {area: 1500, R_s: 360.87}, stirrups_h: 2Ø12 A400 @75, aci318: shown}
  - {mark: aci-beam, type: short-beam, b: 400, h: 1000, h0: 920, span: 2000, a: 800, l_sup_top: 400, l_sup_bottom: 300,
     F: 1100, F_h: 40, concrete: B30, tie: 5Ø22 A500, stirrups_v: 2Ø10 A400 @150, stirrups_h: 2Ø10 A400 @150,
     aci318: shown}
