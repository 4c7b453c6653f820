# The page's editor and result, in English.

web:
  design: Select the bars
  copy: Copy
  remove: Remove
  stale: "This result is out of date: the form has changed."
  no_result: "There is no result until these errors are corrected:"
  no_members: There are no members. Add one, or open a file.
  untyped: A member of no known type
  mark_taken: another member has this mark.
  working: Calculation
  more: More
  strays: These have no field here, and are kept as they are
  choose: Choose a file…
  loads: Load combinations
  loads_help: 'Loads are design values: the load factors are already in them. Each row is checked by itself.'
  add_loads: Add a combination
  remove_loads: Remove combination
  add_revisions: Add a revision
  remove_revisions: Remove revision
  add_references: Add a reference
  remove_references: Remove reference
  offers: 'Ties that pass:'
  chart_of: 'Chart: {name}'
  chart_about: The loads at which the member fails or cracks as this value varies. All else stays as it is.
  chart_title: Chart of limiting loads
  chart_key: What varies
  chart_from: from
  chart_to: to
  chart_draw: Draw
  chart_waiting: Drawing the chart…
  zoom_in: Larger
  zoom_out: Smaller
  of_role: '{role}: {part}'
  example: e.g. {text}

# What the server words for the page. Under `error` and `remark` stand its versions of sentences that name a key.
on_page:
  quoted: '"{name}"'
  item: '{of}, no. {number}'
  by_default: '{value} by default'
  worked_out: "{value}, calculated"
  governs: 'Governing: {check}; combination {case}'
  governs_always: 'Governing: {check}; in every combination'
  no_bars: 'No bars pass, so the member is unchanged. With the best of them:'
  enough_with_bars: "This would be enough: {changes}. Then select the bars again."
  cases: Combinations
  case: Combination {case}
  case_short: 'No. {case}:'
  case_holds: "Combination {case}: its checks pass."
  case_holds_alone: Combination {case} passes, but the member fails in another.
  case_fails: Combination {case}. {verdict}.
  drawing: 'Strut-and-tie model: {scheme}; combination {case}'
  open_chart: Chart…
  enlarge: Enlarge
  checks: Checks in combination {case}. Click one to see its formula.
  leading: Where its values come from
  all_cases: Over all combinations
  chart: "Limiting loads against this value: {name}"
  column:
    number: number
    date: date
    notice: notice
    text: what changed
    reference: reference
  key:
    project: title block
    name: name
    number: number
    notice: notice
    text: what changed
    class: class
    area: area
    spacing: spacing
    R_s: design strength of the steel
    a: distance a
    F: force F
    tie: tie
    phi_b: factor on the strut's strength
    overhang: overhang
  error:
    repeated_mark: another member has the mark "{mark}". Several combinations of one member go into its table of loads.
    H_beside_h: 'the depth is given twice: case does not matter, so H is h. The horizontal force has its own field.'
    key_of_other_type: a member of type {type} has no such field.
    no_members: there are no members.
    concrete_incomplete: "give the concrete class, or all of its values; these are missing: {keys}."
    unknown_steel: 'unknown steel class "{text}". The classes are {classes}; for another, give the area and the strength: {area: 1140, R_s: 365}.'
    load_beside_loads: this load stands outside the combinations. Put it into their table, and remove it here.
    h0_not_below_h: the effective depth ({h0} mm) must be less than the section's depth ({h} mm).
    above_key: 'it cannot be more than the field {other}: {most} mm.'
    plate_in_column: 'the bearing runs into the column: a = {a} mm, and it must be at least half the bearing''s length, {least} mm.'
    plate_in_notch: "the bearing runs into the notch face: a = {a} mm, and it must be at least half the bearing's length, {least} mm."
    tie_below_tip: "the tie would leave the concrete: the free end must be deeper than {least} mm, the depth of the tie centroid."
    only_for_rigid_joint: this value is only for a rigid joint. Choose that joint under “More”, or clear the field.
    crane_needs_position: there is a crane force, but not its position.
    crane_in_column: 'the crane stands inside the upper column: it must be at least {least} mm from mid-span.'
    force_outside_column: "the force leaves the upper column's section, which has no tension chord without its bars: give the upper column bars, or keep the eccentricity under {most} mm either way."
    no_notch: "there is no notch: the nib depth ({h1} mm) must be less than the beam's ({h} mm)."
    tie_below_nib: 'the tie would lie below the nib: the nib''s effective depth ({h01} mm) must be less than its depth ({h1} mm).'
    tie_below_bottom_bars: "the nib tie must lie above the bottom bars: the nib's effective depth ({h01} mm) must be less than the beam's ({h0} mm)."
    angle_without_bars: there are no inclined bars for this angle. Give them, or remove the angle.
    empty_range: 'the range is empty: its start must be below its end.'
    not_a_range: each end of the range must be a number.
    no_possible_point: no point in this range is possible.
  remark:
    raised_factor: the value {key} = {own} is above the method's {default}, and adds strength that the tests do not support. The concrete's service factor is $gamma_bi$.
    crack_width_needs_share: with all of the load taken as long-term, the cracks are wider than their limit. Give the long-term fraction $long_term$, and this check will count.
    unused_without_en1992: the value {key} is not used, because the second opinion by EN 1992 is off. Turn it on under “More”.
