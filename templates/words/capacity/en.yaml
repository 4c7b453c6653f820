error:
  unknown_action: 'there is no action "{name}". The nearest names: {names}.'
  no_actions: 'there is no load "{name}": the input has no loads by kind.'
capacity:
  stated: 'The capacity is {F}, or {factor} times the given load. Governing check: {check}.'
  stated_in_case: 'The capacity is {factor} times the given loads, or {F} in combination “{case}”. Governing check:
    {check}.'
  by_method: The member carries {factor} times the given loads. The method does not cover greater ones.
  nil: 'The calculation confirms no capacity. Governing check: {check}.'
  unknown: The capacity is not determined. {cause}.
  limit:
    outside: Outside the method's scope
    method: Limit of the method
    none: No check limits this load
  unmet: 'Not met under the given loads: {checks}.'
  unmet_at_factor: 'Not met at the ultimate load: {checks}.'
  conditions: "Conditions to be reconfirmed for the ultimate load: {names}."
  of_all: The factor applies to all loads.
  of_action: The factor applies to "{name}" only.
  column:
    factor: Factor
    case: Combination
    F_ult: F_ult, kN
    unmet: Not met under the given loads
    unmet_at_factor: Not met at the ultimate load
  by_fatigue: 'The capacity is {factor} times the given loads. Governing check: {check}. The characteristic force
    of its cycle is then {F} (combination “{case}”).'
