# A corbel of the 1970s under a new crane. Sizes are in mm, and forces in kN.
project:
  code: {ru: 2026-21-ОБ.РР, en: 2026-21-SURVEY.CALC}
  name: {ru: Механический цех. Замена мостового крана, en: Machine shop. A new overhead crane}
  organization: {ru: ООО «Пример», en: Example Ltd}
  date: 2026-03-15
  signatures:
    designed: {ru: Иванов, en: Ivanov}
    checked: {ru: Петрова, en: Petrova}

members:
  - mark: K7
    type: corbel
    existing: true
    b: 400
    h: 900
    h0: 840
    a: 350
    l_sup: 250
    length: 600
    h_end: 450
    h_col: 600
    concrete: М300        # the grade on the drawings of 1974
    tie: 4Ø25 A-III
    cover: 30
    A_anchor: 40000       # the plates under the nuts at each end of the tie, mm²
    stirrups_h: 2Ø10 A-I @150
    corrosion: {tie: 4 %, stirrups_h: 15 %}
    weld_group: 1         # the only welds on the tie are machined butt welds
    actions:
      - {name: {ru: Подкрановая балка, en: Crane girder}, kind: dead, F: 60, gamma_f: 1.1}
      - {name: {ru: Новый кран, en: New crane}, kind: crane, F: 280, duty: 5K}
