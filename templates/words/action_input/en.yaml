error:
  e0_in_action: "a load by kind takes a moment, not an eccentricity. Give M, the force times its eccentricity."
  gamma_b1_in_action: this factor is only for a factored combination. For loads by kind it follows from their duration.
  force_beside_actions: "this force belongs to no load. Move it into one of the loads by kind, or give F to make a factored combination."
  default_force_for_actions: "a default force is not added to loads by kind. Put it into one of them if it acts, and set this key to none in the member."
  default_load_left_out: "this default is not applied to members with loads by kind. To check it too, write it in the member."
  default_actions_too: "the loads by kind from the defaults are checked as well as the member's own combinations, and are not added to them. To leave them out, set this key to none."
  only_for_ready_loads: "this value is only for factored combinations, and the member has none, so it is not used. Each load by kind has its own load factor and long-term fraction."
  row_without_kind: this row has no kind, so it is checked alone as a factored combination, and is not added to the member's other loads. Give its kind, or write "combination" there.
starter:
  actions: 'Characteristic loads, to be combined by SP 20. To use them, take the # off the list, and take out the
    design forces above.'
  actions_sheet: Loads by kind
  actions_title: An example, which is not checked. Add the columns that you need to the schedule, and give each
    load a row with its member's mark.
action_key:
  name: the load's name
  kind: kind of load
  F: characteristic vertical force
  F_h: characteristic horizontal force
  M: characteristic moment, on a crossbar or in a rigid joint
  F_crane: characteristic crane force on a crossbar
  gamma_f: load factor, in place of its kind's
  reduced: long-term fraction of a short-term load
  reversible: it acts with either sign
  group: of the loads in one group, at most one acts
  duty: the crane's duty group
  cranes: number of cranes, 1 or 2
  wheel: maximum characteristic wheel load
  base: distance between the crane's wheels
  crane_width: the crane's width over its buffers
  bay: span of the crane girders
  lifted: lifting capacity
  trolley: the trolley's weight
  suspension: suspension of the lifted load
  dynamic: dynamic factor of the wheel load
diff:
  tonnes: tf
  tonne_metres: tf·m
