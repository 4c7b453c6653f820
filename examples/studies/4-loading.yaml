# Loading schemes, against the span.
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
    charts:
      - vary: span=1300:2700
        variants:
          - {name: {ru: Сила в середине, en: One load at mid-span}}
          - {name: {ru: Сила в 500 мм от опоры, en: One load 500 mm from a support}, a: 500}
          - {name: {ru: Две силы в 500 мм от опор, en: Two loads 500 mm from the supports}, loading: two-point, a: 500}
          - {name: {ru: Равномерная нагрузка, en: Uniform load}, loading: uniform, l_sup_top: none}
