# Load plates of 100 to 400 mm.
members:
  - mark: B1
    type: short-beam
    b: 300
    h: 1000
    h0: 930
    l_sup_top: 300
    l_sup_bottom: 250
    concrete: B25
    tie: 4Ø25 A500
    cover: 30
    stirrups_v: 2Ø6 A400 @150
    long_term: 0.7
    F: 700
    span: 1800
    charts: [l_sup_top=100:400]
