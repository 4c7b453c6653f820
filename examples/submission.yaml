# A note for a Russian reviewer and a foreign client, with a logo, a seal and a status stamp.
# It is the second reissue, and stands in a volume from page 417.
project:
  code: 2026-14-КЖ.РР2
  name: {ru: Производственный корпус, en: Production building}
  title: {ru: Расчёт подкранового ригеля колонны, en: Crane crossbar calculation}
  organization: {ru: ООО «Пример», en: Example Ltd}
  client: {ru: АО «Заказчик», en: Client JSC}
  stage: Р
  date: 15.03.2026
  lang: both
  status: for-construction
  logo: logo.png
  seal: seal.png
  inventory: {number: 14-207, date: 20.03.2026}
  first_page: 417
  revisions:
    - {number: 1, date: 06.04.2026, notice: 31-26, text: {ru: Уточнена крановая нагрузка, en: Crane load revised}}
    - {number: 2, date: 18.05.2026, notice: 58-26, text: {ru: Добавлено второе сочетание, en: Second combination added}}
  basis:
    ru: |
      Нагрузки приняты по статическому расчёту каркаса 2026-14-КЖ.РР1.
      Здание отапливаемое, среда неагрессивная.
    en: |
      The loads are taken from the frame analysis 2026-14-КЖ.РР1.
      The building is heated, and the environment is not aggressive.
  references:
    - {ru: 2026-14-КЖ.РР1. Статический расчёт каркаса, en: 2026-14-КЖ.РР1. Frame analysis}
  signatures:
    designed: {name: {ru: Иванов, en: Ivanov}, date: 12.03.2026}   # add `picture: file.png` for a signature
    checked: {ru: Петрова, en: Petrova}
    norm_control: {ru: Сидоров, en: Sidorov}
    chief: {ru: Орлова, en: Orlova}

members:
  - mark: R4
    type: crossbar
    b: 500
    h: 1050
    h0: 990
    l0: 900
    h_b: 250
    h_c: 380
    offset: -300
    x_crane: 400
    concrete: B30
    tie: 4Ø22 A500
    cover: 30
    A_anchor: 50000
    stirrups_v: 2Ø10 A400 @150
    long_term: 0.7
    loads:
      - {name: {ru: Кран у колонны, en: Crane at the column}, F: 900, e0: 40, F_crane: 700, F_h: 30}
      - {name: {ru: Снег и ветер, en: Snow and wind}, F: 1050, e0: 90}
