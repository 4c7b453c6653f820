# A column corbel under a crane girder. Sizes are in mm, and forces in kN.
project:
  code: {ru: 2026-14-КЖ.РР, en: 2026-14-RC.CALC}
  name: {ru: Производственный корпус, en: Production building}
  title: {ru: Расчёт консоли колонны, en: Column corbel calculation}
  organization: {ru: ООО «Пример», en: Example Ltd}
  client: {ru: АО «Заказчик», en: Client JSC}
  stage: {ru: П, en: P}
  date: 2026-03-15
  signatures:
    designed: {ru: Иванов, en: Ivanov}
    checked: {ru: Петрова, en: Petrova}
    norm_control: {ru: Сидоров, en: Sidorov}
    chief: {ru: Орлова, en: Orlova}

members:
  - mark: K1
    type: corbel
    b: 400
    h: 720
    h0: 670
    a: 250          # from the column's face to the load
    l_sup: 200      # the bearing's length
    length: 400     # from the column's face to the tip
    h_end: 360      # the depth at the tip
    h_col: 400      # the column's depth
    concrete: B25
    tie: 3Ø22 A400
    cover: 30
    A_anchor: 32000 # the anchor plates at one end of the tie, mm²
    stirrups_h: 2Ø10 A240 @150
    F: 700
