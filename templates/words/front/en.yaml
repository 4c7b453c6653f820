front:
  summary_shown: Table {number} gives the results. The requirements for the drawings are listed in each member's
    conclusion.
  bare_summary_shown: Table {number} gives the results.
  changed_results_shown: Table {number} compares the results.
  changed_input_shown: Table {number} lists the changes to the input.
  for_construction: 'Issued for construction, but some items are not checked in this calculation: see section {number}.'
evidence:
  in_manual: Only short beams and corbels were tested; the tests and their limits are described in the calcsheet
    manual, under "Validation".
left_out:
  heading: 'Not checked here:'
  others: '{Items}.'
  by_number: 'Not checked, for the members that have the number:'
unchecked:
  erection_stage: the erection stage
  least_force: the welds under the minimum vertical force
  shear_elsewhere: shear in the full-depth section
  load_acts_downward: uplift
register:
  all: all
  latest: Revision {number}
  latest_dated: Revision {number}, {date}
  changed: Changed sheets
  replaced: Replaced sheets
  new: New sheets
  cancelled: Cancelled sheets
revision:
  changed: numbers of the changed sheets
  replaced: numbers of the replaced sheets
  new: numbers of the new sheets
  cancelled: numbers of the cancelled sheets
on_page:
  column:
    changed: changed sheets
    replaced: replaced sheets
    new: new sheets
    cancelled: cancelled sheets
  key:
    changed: changed sheets
    replaced: replaced sheets
    new: new sheets
    cancelled: cancelled sheets
field:
  revision:
    changed: for the register of changes, such as 2, 5–7.
    replaced: for the register of changes, such as 2, 5–7.
    new: for the register of changes, such as 2, 5–7.
    cancelled: for the register of changes, such as 2, 5–7.
