chart:
  case: 'Load case: {case}'
  of_case: The chart is drawn for the load case "{case}".
  variant_case: '{variant} (load case: {case})'
  member_fails: '{mark} does not pass: {check}'
  fails: Does not pass under the given loads
  anchor: The anchorage fails
  bearing: The concrete crushes under a bearing
  section: The section's size is at its limit
  weld: The weld fails
validation:
  model:
    both: Both
