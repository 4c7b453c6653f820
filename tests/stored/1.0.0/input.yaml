project:
  code: 2026-14
  name:
    ru: Корпус
    en: Building
  title: Расчёт
  organization: ООО «Пример»
  client: АО «Заказчик»
  stage: Р
  date: 15.03.2026
  lang: both
  layout: iso
  status: preliminary
  logo: data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAgAAAAECAIAAAA8r+mnAAAAFElEQVR4nGNkYPjPgA0wYRUlSwIAYpMBByLdZ1QAAAAASUVORK5CYII=
  seal: data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAgAAAAECAIAAAA8r+mnAAAAFElEQVR4nGNkYPjPgA0wYRUlSwIAYpMBByLdZ1QAAAAASUVORK5CYII=
  inventory:
    number: '1'
    date: 20.03.2026
    replaces: '2'
  signatures:
    designed:
      name: Иванов
      date: 12.03.2026
      picture: data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAgAAAAECAIAAAA8r+mnAAAAFElEQVR4nGNkYPjPgA0wYRUlSwIAYpMBByLdZ1QAAAAASUVORK5CYII=
    checked: Петрова
defaults:
  gamma_f: 1.2
members:
- mark: published
  type: corbel
  b: 400
  h: 700
  h0: 670
  a: 250
  l_sup: 200
  F: 700
  gamma_bi: 1
  concrete:
    R_b: 13
    R_bt: 0.95
    R_bn: 18.5
    R_btn: 1.6
    E_b: 27000
  tie:
    area: 1140
    R_s: 365
  stirrups_h:
    area: 157
    spacing: 150
    R_s: 225
- mark: relieved
  type: corbel
  joint: rigid
  b: 400
  h: 500
  h0: 460
  a: 170
  l_sup: 240
  F: 800
  M: 900
  h0_beam: 740
  beam_top: 3Ø28 A500
  k_f: 8
  l_w: 400
  concrete: B30
  tie: 2Ø20 A500
  stirrups_h: 2Ø10 A240 @100
  gamma_n: 1.1
- mark: far-out
  type: corbel
  b: 400
  h: 700
  h0: 670
  a: 600
  l_sup: 200
  F: 700
  concrete: B25
  tie: 3Ø22 A400
  stirrups_h: 2Ø10 A240 @150
  length: 800
  h_end: 250
  phi_b: 1.1
  gamma_b: 0.7
  gamma_s: 0.9
- mark: capped
  type: short-beam
  b: 300
  h: 1000
  h0: 930
  span: 1800
  l_sup_top: 400
  l_sup_bottom: 250
  F: 900
  concrete: B25
  tie: 4Ø22 A500
  stirrups_v: 4Ø16 A600 @50
  stirrups_i: 2Ø8 A240 @100
  A_ef: 400000
  charts:
  - vary: a=100:900
    points: 3
    variants:
    - name: B30
      concrete: B30
  note: Примечание
- mark: two-rows
  type: lintel
  b: 200
  h: 640
  h0: 550
  l0: 500
  h_b: 250
  l_sup_top: 200
  F: 1000
  concrete: B25
  tie: auto A240
  stirrups_h: 2Ø8 A240 @100
  loading: two-point
  a: 150
- mark: crossbar-IV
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
  stirrups_h: 2Ø10 A400 @150
  loads:
  - name: Кран
    F: 90 тс
    e0: 40
    F_crane: 700
