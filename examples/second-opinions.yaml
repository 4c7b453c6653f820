# A transfer beam for a foreign client: a bilingual note, with the same beam checked by SP 63's sections, EN 1992 and ACI 318.
project:
  lang: both
members:
  - mark: B2
    type: short-beam
    b: 400
    h: 1200
    h0: 1120
    span: 2200
    l_sup_top: 600
    l_sup_bottom: 350
    overhang: 150
    concrete: B30
    tie: 5Ø25 A500
    cover: 30
    A_anchor: 36000
    stirrups_v: 2Ø10 A400 @150
    stirrups_h: 2Ø10 A400 @150
    long_term: 0.7
    F: 1500
    sp63_sections: required   # shown, required or off
    en1992: shown
    alpha_cc: 0.85            # the client's national annex
    aci318: shown
