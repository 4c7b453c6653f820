# No, vertical, horizontal and mesh stirrups, from the lightest (Ø6 at 100) to the heaviest (Ø8 at 50).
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
    loading: two-point
    span: 3600
    a: 800
    charts:
      - vary: a=250:1395
        variants:
          - {name: {ru: Без хомутов, en: No stirrups}, stirrups_v: none}
          - {name: {ru: Вертикальные Ø6 шаг 100, en: Vertical Ø6 @100}, stirrups_v: 2Ø6 A400 @100}
          - {name: {ru: Вертикальные Ø8 шаг 50, en: Vertical Ø8 @50}, stirrups_v: 2Ø8 A400 @50}
          - {name: {ru: Горизонтальные Ø6 шаг 100, en: Horizontal Ø6 @100}, stirrups_v: none, stirrups_h: 2Ø6 A400 @100}
          - {name: {ru: Горизонтальные Ø8 шаг 50, en: Horizontal Ø8 @50}, stirrups_v: none, stirrups_h: 2Ø8 A400 @50}
          - {name: {ru: Сетки Ø6 шаг 100, en: Mesh Ø6 @100}, stirrups_v: 2Ø6 A400 @100, stirrups_h: 2Ø6 A400 @100}
          - {name: {ru: Сетки Ø8 шаг 50, en: Mesh Ø8 @50}, stirrups_v: 2Ø8 A400 @50, stirrups_h: 2Ø8 A400 @50}
