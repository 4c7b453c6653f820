# A moment puts the force outside the upper column, so the column's bars are in tension.
members:
  - mark: R5
    type: crossbar
    b: 500
    h: 1050
    h0: 990
    l0: 900
    h_b: 250
    h_c: 380
    column_bars: 3Ø20 A400
    concrete: B30
    tie: 4Ø18 A500
    cover: 30
    A_anchor: 40000
    stirrups_v: 2Ø10 A400 @150
    long_term: 0.7
    F: 500
    M: 100
