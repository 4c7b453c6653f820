quantity:
  existing: Existing member
  corrosion: Loss of bar area to corrosion
  steel_by_ribs: Steel class identified from the rib pattern
  anchored: Welds or loops seen at the tie's ends
  R_m: Measured mean cube strength of the concrete
  M_grade: Grade of the concrete
  B_cond: Equivalent class of the concrete
field:
  existing: This is an existing member, so the note is an assessment. Old grades, measured strengths and corrosion need this.
  corrosion: 'For an existing member: 15 % for all bars, or {tie: 15 %, stirrups_v: 30 %}. At most 50 %.'
  steel_by_ribs: 'For an existing member with no drawings and no tests of its steel: all steel strengths lose 20
    %.'
  anchored: 'For an existing member: the survey saw welds or loops at both ends of the tie, so its anchorage is
    a condition and not a check.'
blank:
  corrosion: none
basis:
  sp13: '{source}, {clauses}'
  gost18105: '{source}, {clauses}'
document:
  sp13:
    short: SP 13-102
    entry: SP 13-102-2003. Rules for the survey of load-bearing structures of buildings.
  gost18105:
    short: GOST 18105
    entry: GOST 18105-2010. Concretes. Rules for control and assessment of strength.
assumption:
  assumed:
    between_classes: Between two classes of the tables of SP 63, each property of the concrete is interpolated linearly.
    old_steel: Steels A-I, A-II and A-III have the strengths given for members of 1962 to 1986. As transverse bars
      they have 0.8 $R_s$.
    rusted_bond: Bars that have lost over 5 % of their area to corrosion have no bond.
    anchors_as_built: In an existing member the tie is anchored only by bond along its straight length, and by any plates given in the input.
condition:
  no_result_below_class:
    short: single test results
    text: No single test of the concrete gave a strength below its equivalent class $B_cond$.
remark:
  old_steel_name: "steel {old} is taken as {today} of SP 63. In an existing member it is weaker: give existing: true for one."
  built_against_rule: "the member as built does not meet a detailing rule: {rule}. This does not change the verdict."
  unseen_anchors_at_notch: the anchors of the bottom bars at the notch are not checked. The result holds only if
    the survey finds them.
existing:
  title:
    corbel: Assessment of column corbel {mark}
    short-beam: Assessment of short beam {mark}
    lintel: Assessment of lintel {mark}
    crossbar: Assessment of crane crossbar {mark}
    dapped-end: Assessment of dapped end {mark}
    package: Assessment of short reinforced concrete members
  purpose: This is an assessment of existing structures (SP 63, clause 12.3). It establishes whether they can carry the given loads, with the dimensions, materials and damage found in the survey.
  purpose_of_some: For the existing members, this is an assessment (SP 63, clause 12.3), with the dimensions, materials and damage that the survey found.
  member: This is an existing member. It is assessed from the survey data.
  concrete:
    B: The concrete is normal-weight, of class {grade}. Its properties are interpolated between the classes of the tables.
    M: The concrete is normal-weight, of grade {grade}. Its properties are interpolated for its equivalent class.
    measured: The concrete is normal-weight, and its strength was measured. Its properties are interpolated for its equivalent class.
  table_materials: Properties of the materials that need no conversion
  corrosion_of: '{bars}: area lost to corrosion'
  advice: "This is an existing member: strengthen it, or reduce its load."
  mend:
    strength: Strengthen the member, or reduce its load.
    requirement: Decide from the survey whether the member needs strengthening.
    anchor: Expose the ends of the tie to look for anchors. If there are none, strengthen the member or reduce its load.
error:
  old_material: "{name} is only for an existing member. Add existing: true, or give a class of SP 63."
  only_if_existing: "this key is only for an existing member. Add existing: true, or remove it."
  auto_in_existing: bars cannot be selected for an existing member. Give the bars that it has.
  corrosion_without_bars: the member has no {bars}. Give those bars, or remove their corrosion.
  not_corrosion: '"{text}" is not a share in per cent. Write it with its sign, as text: 15 %.'
  corrosion_past_limit: "a loss of {lost} % is over {most} %. Such bars are not effective: leave them out."
  grade_outside_tables: grade "{text}" has the equivalent class {B}, and the tables run from B10 to B100.
  class_and_measured: give the concrete class or its measured R_m, and not both.
  cage_of_existing: "this is an existing member, so it is left out: it needs no new bars."
check:
  anchor:
    in_column: anchorage of the tie in the column
choice:
  'true': 'yes'
  'false': 'no'
on_page:
  remark:
    old_steel_name: "steel {old} is taken as {today} of SP 63. In an existing member it is weaker: mark such a member as existing."
  error:
    old_material: "{name} is only for an existing member. Mark the member as existing, or give a class of SP 63."
    only_if_existing: this is only for an existing member. Mark the member as existing, or clear this field.
