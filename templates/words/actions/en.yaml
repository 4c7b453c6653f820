quantity:
  actions: loads by kind
  T_own: tie force under this combination
  T_own_l: tie force under the combination's long-term part, by the same formulas
  lambda_l: long-term fraction of the tie force
  F_l: long-term part of the vertical force
  F_h_l: long-term part of the horizontal force
  M_l: long-term part of the moment
  F_crane_l: long-term part of the crane force
part:
  actions: Characteristic loads
  combination: Load combination
basis:
  sp20: '{source}, {clauses}'
document:
  sp20:
    short: SP 20
    entry: SP 20.13330.2016. Loads and actions. With Amendments 1 to 6.
remark:
  combinations_checked: "load combinations checked: {count}. These include all that can govern; only the governing ones are listed."
assumption:
  assumed:
    crane_factors: A crane's $gamma_f$ = 1.2, and $psi$ = 0.95 for two heavy-duty cranes, were not checked against
      the text of SP 20.
    crane_dynamics: No dynamic factor is applied to the crane. SP 20, clause 9.10, requires 1.2 in crane girders and their fixings, and does not name their supports.
    lasting_temperature: All of a temperature load is taken as long-term.
    lasting_share: The long-term fraction of a combination is the ratio of its long-term to its total tie force, at most 1.
condition:
  braking_elsewhere:
    short: braking force
    text: The crane's braking force goes to the column through other fixings, and not through this member.
error:
  only_for_crane: this value is only for a crane.
  action_without_force: this load has no force. Give one, or take the load out.
  only_for_short_term: 'only a short-term load has a reduced share: this one acts in full for a long time.'
  permanent_in_group: a permanent load always acts, so it cannot be one of a group of alternatives.
  needed_by_crane: a crane that is given by its data needs this value too.
  needed_by_braking: the braking force needs this value. If the braking goes to the column elsewhere, give a horizontal
    force of 0.
  force_beside_crane_data: a crane's vertical force follows from its data. Give the one or the other.
  crane_narrower_than_base: a crane's width over its buffers cannot be less than the distance between its wheels.
  force_not_taken: this member does not take this force.
  two_durations: this factor is 0.9 for long-term loads, or 1.
  uplift: 'the combination "{combination}" gives a vertical force of {F} kN. Uplift is not covered: in every combination
    the force must act downward. Is a permanent load missing?'
  too_many_combinations: these loads give more than {most} combinations that could govern. Merge loads of one kind,
    or put alternatives into groups.
