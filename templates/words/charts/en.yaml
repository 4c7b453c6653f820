chart:
  case: "Combination: {case}"
  of_case: "The chart is drawn for combination \"{case}\"."
  variant_case: "{variant} (combination: {case})"
  member_fails: "{mark} fails: {check}"
  fails: Fails under the given loads
  anchor: The anchorage fails
  bearing: Bearing failure
  section: Section size limit
  weld: The weld fails
validation:
  model:
    both: Both
