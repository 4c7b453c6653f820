# A precast beam's notched end on a corbel. The tie and the hangers are picked.
members:
  - mark: D1
    type: dapped-end
    b: 400
    h: 700
    h0: 640
    h1: 380                   # the nib
    h01: 330
    a: 110                    # from the reaction to the notch's face
    a_w: 90                   # from that face to the hangers' centre
    l_sup: 150
    overhang: 20
    concrete: B30
    tie: auto A500            # the nib's bottom bars
    cover: 30
    hangers: auto A400
    bars_i: 2Ø16 A500         # through the corner, at 45°
    stirrups_v: 2Ø10 A400 @100
    stirrups_h: 2Ø8 A400 @75  # the nib's horizontal loops
    tie_bottom: 4Ø25 A500
    loads:
      - {name: {ru: Основное, en: Gravity}, F: 320}
      - {name: {ru: С усадкой, en: With shrinkage}, F: 290, F_h: 60}
