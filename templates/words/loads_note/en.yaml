quantity:
  of_action:
    F: vertical force of load {number}
    F_h: horizontal force of load {number}
    M: moment of load {number}
    F_crane: force of load {number} at the crane girder
    gamma_f: load factor of load {number}
    k_l: long-term fraction of load {number}
    wheel: maximum wheel load
    base: crane wheelbase
    crane_width: crane width over buffers
    bay: span of the crane girders
    lifted: lifting capacity
    trolley: weight of the trolley
    y1: ordinate under the crane's second wheel
    y2: ordinate under the second crane's near wheel
    y3: ordinate under the second crane's far wheel
    sum_y1: sum of the ordinates for one crane
    sum_y: governing sum of the ordinates, for two cranes or for one
    psi_cr: combination factor for two cranes
    dynamic: dynamic factor
    D_max: characteristic vertical crane load
    H_crane: characteristic trolley braking force
column:
  action: Load
  action_kind: Type and duration
  characteristic: Characteristic value
  family: Type
  make_up: Loads
loads:
  title: Loads and load combinations
  numbered: '{number}. {Name}'
  legend: "$gamma_f$ is the load factor, and $k_l$ is the long-term fraction of a short-term load (its reduced value). The last subscript of a symbol is the load number."
  kind:
    dead: self-weight
    finishes: finishes
    equipment: equipment
    storage: stored materials
    live: imposed
    snow: snow
    wind: wind
    temperature: temperature
    crane: crane
  duration:
    permanent: permanent
    long: long-term
    short: short-term
  reversible: of either sign
  group: one of group {group}
  crane: 'Load {number}: {name}'
  duty: of duty {duty}
  no_duty: of unstated duty (the heaviest is taken)
  suspension:
    flexible: flexible
    rigid: rigid
  one_crane: One crane {duty}, with a {suspension} suspension of the load, is taken.
  two_cranes: Two cranes {duty}, with a {suspension} suspension of the load, stand buffer to buffer.
  crane_shown: '{cranes} One wheel is over the column (figure {number}).'
  table_crane: Crane data
  figure_crane: Wheel positions on the influence line for the column reaction
  no_dynamics: No dynamic factor is applied to the crane load.
  dynamics: The vertical crane load includes a dynamic factor of {factor}.
  combinations: Governing load combinations
  rules: The basic combinations follow [{source}, clauses 6.2–6.4]. Each term is the product of the combination
    factor $psi$ (for a variable load), $gamma_f$ (for design values), $k_l$ (for a reduced value) and the characteristic
    value. A permanent load that relieves the member has $gamma_f$ = 0.9 [{source}, clause 7.3]. A crane's reduced
    value is that of one crane, with no braking. The subscript l marks a combination's long-term part.
  count: '{Text}'
  family:
    all: all loads
    long_term: permanent and long-term loads
    design: '{family}, design values, $gamma_b1$ = {gamma_b1}'
    characteristic: '{family}, characteristic values'
    cycle_min: fatigue cycle without cranes
    cycle_max: fatigue cycle with cranes
  term:
    plain: “{name}”
    noted: “{name}” ({notes})
    psi: ψ = {psi}
    favourable: $gamma_f$ = 0.9
    reduced: reduced value
    reversed: reversed
    braking_reversed: braking reversed
  described: 'Combination {name} ({family}): {terms}.'
  governs: 'It governs: {checks}.'
  governs_no_check: It governs a condition or a remark, and no check.
  sentences: '{first} {second}'
  abridged: Only the checks governed by this combination are shown. Values given above are not repeated.
