# A corbel in a rigid beam-to-column joint. M is the least moment that acts with each F.
members:
  - mark: K2
    type: corbel
    joint: rigid
    b: 400
    h: 500
    h0: 460
    a: 170
    l_sup: 240
    length: 350
    h_end: 200
    h_col: 400
    F_erection: 300 # while the joint is still hinged
    h0_beam: 740
    beam_top: 3Ø28 A500
    k_f: 8
    l_w: 200
    concrete: B30
    tie: 3Ø18 A500
    cover: 30
    A_anchor: 7500
    stirrups_h: 2Ø10 A240 @100
    loads:
      - {name: {ru: Полная, en: Full}, F: 800, M: 260}
      - {name: {ru: С ветром, en: With wind}, F: 620, F_h: 25, M: 120}
