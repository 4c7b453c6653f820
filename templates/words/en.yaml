# The English words of a note. Every language has the same keys; the folders here hold the messages.
# {name} is a value, {Name} the same with a capital letter, and $h0$ the symbol of a quantity.

# How numbers and formulas are written.
style:
  decimal: "."
  separator: ","
  repeat_sign: "no"
  sin: sin
  cos: cos
  tan: tan
  atan: arctan
  Bp: Bp
  spaced: "{bars} @{spacing}"
  date: "%Y-%m-%d"
  short_date: "%d.%m.%y"
  csv_delimiter: ","

unit:
  mm: mm
  mm2: mm²
  kN: kN
  kNm: kN·m
  MPa: MPa
  deg: °
  N/mm: N/mm
  tf: tf
  kgf: kgf
  tfm: tf·m
  kgfm: kgf·m
  kgf/cm2: kgf/cm²
  mm2/mm: mm²/mm

type:
  corbel: Corbel
  short-beam: Short beam
  lintel: Lintel
  crossbar: Crane crossbar
  dapped-end: Dapped end

title:
  corbel: Calculation of column corbel {mark}
  short-beam: Calculation of short beam {mark}
  lintel: Calculation of lintel {mark}
  crossbar: Calculation of crane crossbar {mark}
  package: Calculation of short reinforced-concrete members
  dapped-end: Calculation of dapped beam end {mark}

status:
  for-construction: For construction
  preliminary: Preliminary

role:
  designed: Designed by
  checked: Checked by
  norm_control: Standards check
  chief: Chief project engineer
  approved: Approved by

block:
  document: Calculation note
  client: "Client: {client}"
  stage_is: Stage {stage}
  stage: Stage
  sheet: Sheet
  sheets: Sheets
  change: Rev.
  places: Areas
  notice: Doc.
  signature: Sign.
  date: Date
  designed: Designed
  checked: Checked
  norm_control: Std. check
  chief: Chief eng.
  approved: Approved
  original: Original No.
  signed: Signature and date
  replaces: Replaces No.
  format: Size A4
  fingerprint: input
  replaced: Repl.
  editable_copy: Editable copy. The PDF is the document of record.

iso:
  owner: Legal owner
  creator: Created by
  approver: Approved by
  type: Document type
  title: Title
  number: Identification number
  date: Date of issue
  language: Lang.
  sheet: Sheet
  revision: Rev.

verdict:
  ensured: Strength is ensured
  not_ensured: Strength is not ensured
  unmet: Requirements are not met
  outside: Outside the method's range

overall:
  one:
    ensured: "Strength is ensured: the checks of this calculation hold, on its conditions."
    not_ensured: "Strength is not ensured: the member fails a check."
    unmet: "Requirements are not met: the member fails a check."
    outside: "The member is outside the method's range: its strength is not confirmed."
  all_hold: "Strength is ensured for all {total} members: the checks of this calculation hold, on its conditions."
  some_fail: "Members that fail a check: {failing} of {total}."

result:
  holds: Holds
  fails: Fails
  no_cracks: No cracks
  cracks: Cracks form
  over_limit: "Over the limit"

column:
  mark: Mark
  member: Member
  governing: Governing check
  utilization: Utilization
  verdict: Verdict
  check: Check
  condition: Condition
  case: Combination
  result: Result
  quantity: Quantity
  symbol: Symbol
  value: Value
  source: Source
  unit: Unit
  scheme: Scheme
  warnings: Warnings
  conditions: "Conditions"
  condition_count: "Conditions"
  model: Checked by
  all_checks: All conditions
  utilization_by: "{name}: utilization"
  checks_by: "{name}: checks"
  utilization_short: Utiliz.
  formula: Formula

front:
  contents: Contents
  summary: Summary
  general: General
  assumptions: Assumptions
  purpose: >-
    This note checks the strength of short reinforced-concrete members with the given sizes, reinforcement and design
    loads. Square brackets give a formula's source by its number in the references, or the kind of its assumption.
    Sizes in the drawings are in millimetres.
  purpose_brief: "This note checks the strength of short reinforced-concrete members with the given sizes, reinforcement and design loads. It is a brief note: it gives the results of the checks, without the input or the working."
  norms: The design code is SP 63.13330.2018 [{code}] (SP 63 below).
  method: "The members are checked by the frame-rod (strut-and-tie) model of SP 63, clause 5.2.1: inclined concrete struts and a steel tie carry the load. Their forces follow from equilibrium, and are compared with their capacities. Utilization is the left side of a condition over its right side; the condition holds if it is at most 1."
  method_corbel: >-
    Corbels follow Annex Zh of SP 63; their forces are written as in the frame-rod method for short members
    [{method}].
  method_spanning: >-
    SP 63 has no formulas for beams, lintels and crane crossbars. They come from a research method for short members
    [{method}], and are not clauses of the code.
  not_checked: "Not checked here: crack width, deflection, fatigue under cranes, the column itself, and dapped ends."
  program: The calculation was made with calcsheet, version {version}. The fingerprint of its input is {fingerprint}.
  common_conditions: "Common conditions"
  common_conditions_apply: "Each of these applies to the members whose conclusions name it."
  conditions_listed: >-
    The conditions are what the result relies on and the input does not show. They are listed with each member's
    results.
  raised: "{sign} A value set by the user raises a capacity above the default's: see the member's warnings."
  method_dapped: >-
    SP 63 has no formulas for a dapped end. Its forces come from statics, on a truss with two hangers. Most of its
    limits are assumed, and very few tests stand behind them.
  references: References
  table_summary: Results for each member
  typical: >-
    The most utilized member of each type is worked out in full. All members are calculated by the same formulas, and
    stand in tables with their input, main values, utilizations and conditions.

basis:
  code: "{source}, {clauses}"
  clause: cl. {number}
  annex: Zh.{number}
  table: Table {number}
  method: "{source}"
  restored: restored
  statics: statics
  calibrated: calibrated
  assumed: assumed
  user: set by the user
  formula: "eq. ({number})"
  annex_formula: "eq. (Zh.{number})"
  en1992: "{source}, {clauses}"
  and: "{first}; {second}"

assumption_kind:
  restored: "Restored: the method's definition is incomplete"
  statics: "From statics: the method gives no formula"
  calibrated: Calibrated against tests
  assumed: Assumed, with no tests behind it
  user: Set by the user

assumption:
  restored:
    l_b: The strut's width $l_b$ is the lesser of its widths at the top and at the bottom.
    phi_b: At each end of a strut, $phi_b$ is the cube root of $l_y$/$l_b$, within 1 and 2.5; it is counted once.
    k1_bounds: The factor $k1$ of a beam's support is kept within 0.65 and 1.
    k1_branch: Only the inner part of a branch, $k1$ $h_b$ wide, bears the member; $k1$ is at least 0.65.
    mu_sw: The ratio $mu_sw$ is found from the area of the stirrup legs in one layer and their spacing.
    A_ef: $A_ef$ is the area in plan that the stirrups enclose under the load, at most $b$ $h$.
    service_loads: Cracking is checked under service loads, with $R_btn$ where the method prints $R_bt$.
    crane_arm: The crane's arm $c$ runs from the point at which the upper column loads the strut.
    loaded_length: With a crane, the loaded length $l_v$ follows from the position of the resultant.
    l_sup: The upper column bears on a length of $h_c$ − 2|$e0$|, unless a shorter one is given.
    far_strut: A crossbar's far strut is checked by the same formulas as the near one.
    R_btn: "Cracking is checked with $R_btn$ where the method prints $R_bt$."
  statics:
    horizontal_force: The horizontal force $F_h$ is taken by its magnitude, in the unfavourable direction.
    eccentric: A load off mid-span, and its plate, are shared between the struts as the reactions are.
    two_point: Of two point loads, each goes to its own support through one strut.
    uniform: A uniform load is taken as a load at mid-span on a plate $l$ long.
    section: The limit of SP 63, clause 8.1.32, is applied to the tie force $T$ too, which bounds the depth of the compression zone.
    cracking_moment: Vertical cracks are also checked by the cracking moment of the plain section, the basis of SP 63, clause 8.2.11.
    shared_plate: "In schemes III and IV each strut takes its share $w$ of the loaded length, in proportion to its force. The method prints the whole length for each, which overstates their capacity."
    weld: "Where the beam pulls the corbel, the pull is compared with the limit of SP 63, formula (Zh.4), for the welds and friction."
    beam_moment: "A moment relieves the corbel only if the beam's top bars can carry it."
    dapped_truss: >-
      A dapped end works as a truss with two hangers: the group at the notch, and the beam's stirrups behind it. All
      its transverse steel works at $R_sw_tab$.
    steepest_strut: >-
      The second node is moved away from the hangers where the second strut would stand steeper than at its strongest.
  calibrated:
    gamma_b: $gamma_b$ is 0.8 up to class B40, and falls for stronger concrete.
    gamma_s: $gamma_s$ is 0.85.
    stirrup_share: The stirrups' share is at most 0.6 $S_b$.
    stirrup_strength: The stirrups' strength is taken as at most 500 MPa.
    least_stirrups: A corbel's stirrup ratio $mu_w$ must be at least 0.001.
  assumed:
    gamma_n: The importance factor $gamma_n$ is not given, and is taken as 1.
    amended_steel: A400 and B500 steels have the lower $R_s$ of 340 and 415 MPa, where the code's 2018 text has 350 and 435 MPa.
    spacing: "A corbel's stirrups are at most $h$/4 and 150 mm apart: established practice, not a rule of SP 63."
    gamma_f: The mean load factor $gamma_f$ is 1.15.
    omega_bt: The fullness factor of the tensile stresses $omega_bt$ is 0.5.
    l_bt: The length of the tension zone along a strut $l_bt$ is $h0$.
    sigma_s: The steel stress just before cracking $sigma_s$ is 30 MPa.
    placing: Selected tie bars lie in one or two rows, at least their diameter and 30 mm apart; the cover is 30 mm unless another is given.
    gamma_b3: "The factor $gamma_bi$ leaves out $gamma_b3$ = 0.85, which applies to members cast upright in layers over 1.5 m deep."
    least_cover: "The cover is not given, so room for the bars is checked at 10 mm only."
    picked_cover: "The cover of selected bars is 30 mm, and at least their diameter."
    end_cover: "The tie's bars end 20 mm short of the member's end."
    no_bond: "The bond of a tie given as an area is not counted."
    horizontal_spacing: "Horizontal stirrups count only at the spacing that SP 63, clause 10.3.13, sets for transverse bars."
    R_sw: "For a steel that is not in Table 6.15 of SP 63, $R_sw_tab$ is 0.8 $R_s$ and at most 300 MPa."
    phi3: "With a horizontal force, the width of cracks is found as for a member in tension."
    psi_s: "The factor $psi_s$ is at least 0.2."
    long_term: "The long-term share of the load is not given, so all of it is taken as long-term."
    least_strain: Above class B60, $xi_R$ takes the least limiting strain of those classes, 0.0028.
    cracked_through: Where the horizontal force stresses the section above $R_bt$, the concrete takes no shear.
    f_ck: For EN 1992, the class B is taken as the cube strength.
    f_ck_from_R_bn: For EN 1992, $f_ck$ is $R_bn$/0.925.
    f_yd: For EN 1992, a steel's design strength is its $R_s$.
    en_truss: >-
      EN 1992 leaves the geometry of the truss to the designer. The sizes of its nodes and its lever arm are this
      program's choice.
    en_links: >-
      For EN 1992, horizontal links count over two thirds of the effective depth, and vertical ones over the length
      $a$.
    dapped_range: The limits within which the truss describes a dapped end are this program's choice.
    z1: The lever arm in a nib is 0.85 $h01$.
    inclined_share: Inclined bars carry at most half of the reaction.
    second_hanger: Stirrups hang the force again over at most 2 $h0$, after SP 63, clause 8.1.33.
    nib_strut: >-
      A nib's strut is checked as a corbel's in Annex Zh of SP 63, without the lower limit and the effect of stirrups.
    foot_strut: At the hangers' foot, a strut takes 0.7 $R_b$, as a node with ties in two directions.
    hanger_fit: Layers of hangers stand 25 mm apart, behind the tie's cover, or 20 mm if none is given.
  user:
    coefficient: "{Name} {symbol}: its value stands in the member's input."
    concrete: Properties of the concrete are given as numbers, not taken from the tables of SP 63.
    steel: A steel's strength is given as a number, not taken from the table of SP 63.

evidence:
  beams: >-
    These values were fitted to tests of 542 short beams, compiled by K. Megahed [{tests}]. Of 76
    other beams, 30 broke below their design capacity, all without stirrups, so stirrups are required. In both sets,
    none of the 258 beams with vertical stirrups that were compared did. No specimen was a lintel or a crossbar.
  corbels: "The rule on stirrups rests on tests compiled by K. Megahed [{tests}]: 5 of 111 corbels without stirrups broke below their design capacity, and none of 160 with them did."

note:
  member: "{type} {mark}"
  input: Input
  model: Model and reinforcement
  model_shown: Figure {number} shows the model, its sizes and the reinforcement.
  working: Calculation
  working_for: Calculation for combination "{case}"
  charts: Charts
  charts_meaning: >-
    The curves give the force $F$ at which each part named in the legend fails, or cracks form, all loads growing in
    proportion. The other checks are not drawn, and one of them may govern.
  results: Results
  conclusion: Conclusion
  table: Table {number}. {title}
  table_input: Sizes, reinforcement and loads
  table_loads: Design loads of each combination
  table_materials: Properties of heavy concrete of class {grade}, and of the steel
  table_own_materials: Properties of the concrete and the steel
  table_cases: Utilization in each combination
  table_checks: Results of the checks
  load_column: "{Name} {symbol}, {unit}"
  figure: Figure {number}. {title}
  figure_model: "Strut-and-tie model: {scheme}"
  figure_model_for: 'Strut-and-tie model: {scheme}; combination "{case}"'
  figure_cracks: The forces that open inclined and vertical cracks
  figure_chart: Limit loads against {quantity}
  cited: "{Text} [{basis}]:"
  uncited: "{Text}:"
  cited_cell: "{Text} [{basis}]"
  uncited_cell: "{Text}"
  cited_inline: "{text} [{basis}]"
  uncited_inline: "{text}"
  where: where {formula} is the {meaning}
  and_where: "{formula} is the {meaning}"
  take: take
  remark: Note. {Text}
  warning: Warning. {Text}
  picked: selected
  picked_as: "{what} {bars}"
  selection: "The program selected the reinforcement: {picked}."
  selection_fails: "No reinforcement that the program can select passes every check. The calculation takes: {picked}."
  added_cases: "Further combinations are checked beside the given ones: a crane can relieve a strut, and a small eccentricity must not add strength. The working above is for the combinations that govern."
  selection_and_others: "{selection} Other ties that pass: {others}."
  table_opinions: The method and the second opinions
  part_of_far_strut: "{title}, on the far side"
  part_in_case: "{title}: combination \"{case}\""
  table_continued: Table {number}, continued
  table_far_strut: The far strut, which does not govern, by the same formulas
  table_near_strut: The near strut, which does not govern, by the same formulas
  case_shown: Figure {number} shows the model for this combination.
  chart_shown: "{Title}: see Figure {number}."
  routine: Rules of detailing, and the range of the method
  other_routine: The other rules of detailing and range

variation:
  no_crane: no crane
  centred: centred
  short_plate: on the given plate

scheme_name:
  hinged: hinged bearing
  rigid: rigid joint
  point: load at mid-span
  eccentric: load off mid-span
  two-point: two point loads
  uniform: uniform load
  I: scheme I
  II: scheme II
  III: scheme III
  IV: scheme IV
  dapped: truss with two hangers

scheme:
  hinged: One inclined strut carries the load to the column.
  rigid: "The corbel is part of a rigid joint: the beam's bottom bars put a horizontal force on it."
  point: The load stands at mid-span, and the two struts work alike.
  eccentric: The load stands off mid-span. Both struts are checked; a prime marks the far one's quantities.
  two-point: Two equal loads, $F$ in all, stand symmetrically, and the two struts work alike.
  uniform: The load, $F$ in all, is spread evenly over the span, and the two struts work alike.
  I: "Scheme I: a central load from the upper column."
  II: "Scheme II: a central load from the upper column, and a crane."
  III: "Scheme III: an eccentric load from the upper column. Both struts are checked; a prime marks the far one's quantities."
  IV: "Scheme IV: an eccentric load from the upper column, and a crane. Both struts are checked; a prime marks the far one's quantities."
  dapped: >-
    The reaction goes up the nib's strut to the hangers, which take it down to the bottom bars. From there a second
    strut rises to the nib's tie, where the beam's stirrups hang it again.

part:
  materials: Materials
  geometry: Geometry of the model
  span: Span
  stirrups: Stirrups
  stirrup_ratio: Stirrup ratio
  detailing: Least steel
  fit: "Room for the bars"
  forces: Forces
  forces_near: Forces in the near strut and the tie
  forces_far: Forces in the far strut
  joint: Conditions of the rigid joint
  strut: Strength of the strut
  strut_near: Strength of the near strut
  strut_far: Strength of the far strut
  tie: Strength of the tie
  anchorage: Anchorage of the tie
  bearing: Bearing
  limits: Bearing and the size of the section
  crack_inclined: Inclined cracking
  crack_inclined_near: Inclined cracking of the near strut
  crack_inclined_far: Inclined cracking of the far strut
  crack_vertical: Vertical cracking
  joint_strength: "Strength of the joint"
  anchors: "End anchors of the tie"
  crane: "Bearing under the crane"
  stirrup_rule: "Spacing of the stirrups"
  stirrup_rule_near: "Spacing of the stirrups at the near support"
  stirrup_rule_far: "Spacing of the stirrups at the far support"
  crack_width: "Width of vertical cracks"
  bending: Normal section
  shear: Inclined section
  truss: Strengths, and the sizes of nodes
  nodes: Nodes
  mesh: Mesh
  links: Links
  hanger_steel: Hangers and stirrups
  hangers: Strength of the hangers
  tie_bottom: Strength of the bottom bars
  lengths: Lengths past the notch

stirrups:
  v: vertical stirrups
  h: horizontal stirrups
  i: inclined stirrups
  label_v: vert.
  label_h: hor.
  all: stirrups of all sets
  w: hangers

# Names of input keys and of steps, in lower case. Under a type's or a scheme's name stand its own words for an id.
quantity:
  mark: mark
  type: type of member
  b: width of the section
  h: depth of the section
  h0: effective depth
  concrete: concrete
  tie: tie bars
  stirrups_h: horizontal stirrups
  stirrups_v: vertical stirrups
  stirrups_i: inclined stirrups
  stirrup_angle: angle of the inclined stirrups to the horizontal
  cover: concrete cover
  note: note
  charts: charts in the note
  loads: combinations
  name: combination
  F: vertical force
  F_h: horizontal force
  M: beam's moment at the corbel's edge
  e0: eccentricity of the force in the upper column
  F_crane: crane force
  F_d: vertical force with the factor $gamma_n$
  F_h_d: horizontal force with the factor $gamma_n$
  M_d: moment with the factor $gamma_n$
  F_crane_d: crane force with the factor $gamma_n$
  a: distance from the reaction to the load
  a_near: distance from the load to the near reaction
  l_sup: bearing length
  b_sup: bearing width
  length: length of the corbel
  h_end: depth at the free end
  joint: joint
  h0_beam: effective depth of the beam
  beam_top: top bars of the beam
  k_f: leg of the weld
  l_w: length of the weld
  R_wf: design shear strength of the fillet weld
  loading: loading
  span: span between the reactions
  l_sup_top: length of the load plate
  l_sup_bottom: length of a support
  l0: clear distance between the branches
  h_b: depth of a branch
  h_c: depth of the upper column
  offset: offset of the upper column toward the crane
  x_crane: distance from mid-span to the crane force
  A_ef: area that the stirrups enclose under the load
  A_ef_max: enclosed area that counts
  cracks: cracks
  gamma_n: importance factor
  gamma_bi: working-condition factor of the concrete
  gamma_b1: factor for the duration of the load
  gamma_b: working factor of the strut's concrete
  gamma_s: working factor of the steel
  gamma_f: mean load factor
  omega_bt: fullness factor of the tensile stresses
  l_bt: length of the tension zone along the strut
  sigma_s: steel stress just before cracking
  phi_loc: factor for local compression
  R_b_table: design compressive strength of the concrete
  R_bt_table: design tensile strength of the concrete
  R_b: compressive strength of the concrete in its working conditions
  R_bt: tensile strength of the concrete in its working conditions
  R_bn: characteristic compressive strength of the concrete
  R_btn: characteristic tensile strength of the concrete
  E_b: initial modulus of the concrete
  E_s: modulus of the steel
  R_s: design strength of the tie
  R_s_beam: design strength of the beam's top bars
  A_s: area of the tie
  A_s_beam: area of the beam's top bars
  A_s_req: tie area needed
  l: span between the reactions
  l_n: length of a support
  l_v: loaded length
  k1: share of the support that works
  e: distance from mid-span to the force $F$
  R: resultant of the loads
  c: arm of the crane force
  l3: shift of the resultant toward the crane
  l1: distance from the resultant to the near reaction
  l2: distance from the resultant to the far reaction
  tg_alpha: slope of the strut
  alpha: angle of the strut to the horizontal
  S: force in the strut
  T: force in the tie
  N_s_M: force from the beam, by the joint's equilibrium
  N_s_w: greatest force that the welds and friction carry
  N_s_beam: greatest force that the beam's top bars carry
  N_s: horizontal force that the beam puts on the top of the corbel
  l_b: width of the strut
  l_b_top: width of the strut under the load
  l_b_bottom: width of the strut over the support
  l_y_top: length of the surrounding concrete at the top of the strut
  l_y_bottom: length of the surrounding concrete at the bottom of the strut
  phi_b_top: factor for the surrounding concrete at the top
  phi_b_bottom: factor for the surrounding concrete at the bottom
  phi_b: strengthening factor of the strut's concrete
  mu_w: stirrup ratio
  Q_b: load that the strut carries
  Q_min: lower limit of the capacity
  Q_max: upper limit of the capacity
  Q_ult: capacity of the corbel by its strut
  S_b: force that the strut's concrete carries
  A_loc: area under the load
  phi_sw: factor for confinement by the stirrups
  Q_sw: force that the stirrups carry
  d: largest diameter of the tie bars
  eta1: factor for the bars' surface
  eta2: factor for the bars' diameter
  R_bond: design bond strength
  l_0_an: basic anchorage length
  l_an: "anchorage length of straight bars"
  F_ser: service load
  S_ser: force in the strut under the service load
  T_ser: force in the tie under the service load
  T1: tensile force across the strut
  T1_crc: force at which an inclined crack forms
  T_crc: tie force at which a vertical crack forms
  M_ser: moment under the service load
  M_crc: cracking moment of the plain section
  F_crc: load at which inclined cracks form, all forces growing in proportion
  F_s_crc: load at which vertical cracks form, all forces growing in proportion
  d_s: "largest diameter of the tie bars"
  n1: number of bars in the outer row
  n2: "number of bars behind the outer row"
  gap: least clear gap between the bars
  corbel:
    a: distance from the column's face to the load
    l1: distance from the column's face to the bearing's outer edge
    phi_b: factor for the effect of the stirrups
  crossbar:
    F: force from the upper column
  eccentric:
    a: distance from the load to the far reaction
  II:
    R: resultant of the loads on one strut
  of_set:
    s: spacing of the {stirrups}
    A_sw: area of the {stirrups} in one layer
    R_s: design strength of the {stirrups}
    R_sw: strength of the {stirrups} that counts
    mu_sw: ratio of the {stirrups}
    mu_w: ratio of the {stirrups}
    theta: angle between the strut and the {stirrups}
    T_sw: force of the {stirrups} across the strut
    N_sw: force of the {stirrups} along the strut
  overhang: "length of the member beyond its support"
  A_anchor: "net bearing area of the anchors at one end"
  A_anchor_req: "area of anchor plates needed"
  long_term: "long-term share of the service load"
  a_crc_long: "limit of the long-term crack width"
  a_crc_short: "limit of the short-term crack width"
  c_nom: "nominal concrete cover"
  c_end: "cover at the end of the bars"
  n_s: "number of the tie bars"
  n_r: "number of rows"
  y_s: "mean distance of the bars from the outer row"
  n_sw: "number of sets of stirrups that are vertical, or inclined at 45° or more"
  l_av: "straight length of the bars past the bearing's inner edge"
  l_an_min: "least anchorage length"
  N_bond: "force that bond takes"
  N_anchor: "force left for the end anchors"
  w: "share of the loaded length that feeds the strut"
  l_edge: "distance from the load plate to the member's end"
  A_crane: "least area of the crane's plate"
  Q_b0: "shear that the concrete alone takes over the strut's projection"
  M_T: "moment under the design load"
  phi2: "factor for the bars' profile"
  phi3: "factor for the kind of loading"
  l_s: "basic distance between cracks"
  T_l: "force in the tie under the long-term load"
  sigma_s_ser: "stress in the tie under the whole service load"
  sigma_s_l: "stress in the tie under the long-term load"
  psi_s_ser: factor for the uneven strain of the bars between cracks
  psi_s_l: "the same factor under the long-term load"
  a_crc1: width from the long-term action of the long-term load
  a_crc2: width from the short-term action of the whole load
  a_crc3: width from the short-term action of the long-term load
  sp63_sections: second opinion by SP 63's sections
  en1992: second opinion by EN 1992
  f_ck: characteristic cylinder strength of the concrete
  alpha_cc: factor for long-term effects on the concrete
  gamma_c: partial factor for concrete
  R_sw_tab: design strength of the transverse bars
  q_sw: force in the stirrups per unit length
  sp:
    xi_R: limiting relative depth of the compression zone
    x_c: depth of the compression zone
    M_ult: ultimate moment
    M: bending moment
    Q: shear force
    s_w_max: widest spacing by the shear force
    C0: most dangerous projection of the section
    C: projection of the section, at most that of the strut
    Q_b: shear that the concrete takes
    Q_sw: shear that the stirrups take
    sigma_t: mean tensile stress from the horizontal force
    phi_n: factor for axial tension
  en:
    f_cd: design strength of the concrete
    f_yd: design strength of the tie
    f_ywd: design strength of the links
    sigma_Rd1: limit of stress in a node with no tie
    sigma_Rd2: limit of stress in a node with a tie
    sigma_Rd_max: limit of stress in a strut
    d_eff: effective depth
    u: depth of the tie's node
    N_c: greatest force in the chords
    u_t: depth of the top node
    z: lever arm
    tg_theta: slope of the strut
    theta: angle of the strut
    F_td: force in the tie
    F_cd: force in the strut
    V_Ed: reaction
    F_Ed: vertical force
    H_Ed: horizontal force
    w_top: width of the strut under the load
    w_bottom: width of the strut over the support
    a_x: width of the node at the column
    a_arm: arm of the load about that node
    a_sw: area per unit length in the direction that has no bars that count
    A_s_lnk: area of the horizontal and inclined links
    F_lnk: force that the vertical links carry
  h1: depth of the nib
  h01: effective depth of the nib
  a_w: distance from the notch's face to the hangers' centre
  hangers: hangers at the notch
  hanger_legs: number of hanger legs in one layer
  tie_bottom: bottom bars of the beam
  bars_i: inclined bars
  bar_angle: angle of the inclined bars to the horizontal
  A_w: area of all hanger legs
  A_inc: area of the inclined bars
  A_s_b: area of the bottom bars
  A_s_b_req: area of bottom bars needed
  R_s_w: design strength of the hangers' steel
  R_s_inc: design strength of the inclined bars' steel
  R_s_b: design strength of the bottom bars
  R_sw_w: design strength of the hangers as transverse bars
  R_sw_inc: design strength of the inclined bars as transverse bars
  N_w: force that the hangers carry
  N_inc: vertical force that the inclined bars carry
  d_w: diameter of the hangers
  n_w: number of layers of hangers
  z1: lever arm in the nib
  z2: distance from the nib's tie to the bottom bars
  V_w: part of the reaction that goes to the hangers
  a_inc: distance from the reaction to the point where the inclined bars meet the top chord
  l_w2: length of stirrups that hangs the force again
  x2: distance from the hangers to the second node
  T_b: force in the bottom bars
  tg_theta2: slope of the second strut
  theta2: angle of the second strut
  S2: force in the second strut
  l_b2: width of the second strut at the hangers' foot
  l_sw: length of the stirrups' zone past the notch
  l_tie: length of the nib's tie past the notch
  dapped-end:
    F: reaction
    a: distance from the reaction to the notch's face
    tie: tie bars of the nib
    overhang: length of the nib beyond the bearing
    l1: distance from the reaction to the hangers
    T: force in the nib's tie
    tg_theta: slope of the nib's strut, from the bearing's outer edge
    theta: angle of the nib's strut
    Q_b: reaction that the nib's strut carries
    S: force in the nib's strut
  tg_theta_max: slope at which the second strut is strongest
  detail: working in a typical note
  T_ult: capacity of the tie

outcome:
  holds: The condition holds; the utilization is {utilization}.
  fails: The condition fails; the utilization is {utilization}.
  absent: The condition fails.
  zero:
    N_anchor: "Straight bars are enough at the bearing: they need no end anchors."

# For each check: its name in tables, inside a sentence, and before its formula.
check:
  strut:
    name: Strut
    short: Strut
    inline: strength of the strut
    sentence: strength condition of the strut
    nib: strength condition of the nib's strut
    foot: strength condition of the second strut
  tie:
    name: Tie
    short: Tie
    inline: strength of the tie
    sentence: strength condition of the tie
  bearing:
    name: Bearing
    short: Bearing
    inline: bearing
    sentence: strength of the concrete under the bearing
    load: strength of the concrete under the load
    support: strength of the concrete over the support
    far: strength of the concrete over the far support
    branch: "strength of the branch under the reaction and the crane together"
  section:
    name: Size of the section
    short: Section
    inline: size of the section
    sentence: condition on the size of the section
    far: condition on the size of the section, at the far strut
  scope:
    name: Range of the method
    inline: range of the method
    sentence: condition for the member to count as short
    holds: The member is within the method's range.
    fails: The member is outside the method's range; what follows is for information only.
    arm: "range of the model: the nib is short"
    low_nib: least depth of the nib
    high_nib: greatest depth of the nib
    far_hangers: the hangers stand close to the notch
    horizontal_force: "range of the model: the horizontal force is at most the reaction"
  min_steel:
    name: Least tie steel
    inline: least tie steel
    sentence: least area of the tie
  stirrups:
    name: Least stirrups
    inline: least stirrups
    sentence: least stirrup ratio
    short: "Stirrups"
    spacing: "widest spacing of the transverse bars"
    absent: "the member must have transverse bars"
  stirrup_spacing:
    name: Stirrup spacing
    inline: stirrup spacing
    sentence: widest spacing of the stirrups
  fit_width:
    name: Bars across the width
    inline: room for the bars across the width
    sentence: room for the outer row across the section
  fit_depth:
    name: Bars within the depth
    inline: room for the bars within the depth
    sentence: least distance from the face to the centre of the bars
  stirrups_count:
    sentence: widest spacing at which the {stirrups} count
    holds: These stirrups count.
    fails: These stirrups do not count.
  joint_moment:
    sentence: first condition for the strut to take the whole length $l1$
    holds: It is met.
    fails: "It is not met: the strut is checked as under a hinged beam."
  joint_bearing:
    sentence: second condition
    holds: It is met.
    fails: "It is not met: the strut is checked as under a hinged beam."
  crack_inclined:
    name: Inclined cracks
    short: Inclined cracks
    inline: no inclined cracks
    sentence: condition for no inclined cracks
    holds: Inclined cracks do not form; the utilization is {utilization}.
    fails: Inclined cracks form; the utilization is {utilization}.
  crack_vertical:
    name: Vertical cracks, by force
    short: Vertical, by force
    inline: no vertical cracks by the tie force
    sentence: condition for no vertical cracks, by the tie force
    holds: By this condition no cracks form; the utilization is {utilization}.
    fails: Vertical cracks form; the utilization is {utilization}.
  crack_sp63:
    name: Vertical cracks, by moment
    short: Vertical, by moment
    inline: no vertical cracks by the moment
    sentence: the same, by the moment; cracks form if either condition fails
    holds: By this condition no cracks form; the utilization is {utilization}.
    fails: Vertical cracks form; the utilization is {utilization}.
  anchor:
    name: "End anchors"
    short: "Anchors"
    inline: "bearing under the end anchors"
    sentence: "strength of the concrete under the end anchors"
  weld:
    name: "Welds of the joint"
    short: "Welds"
    inline: "strength of the joint's welds"
    sentence: "strength of the welds, since the beam pulls the corbel"
  beam_moment:
    name: "Moment in the beam"
    short: "Beam's moment"
    inline: "moment that the beam can carry"
    sentence: "condition for the beam's top bars to carry the moment"
  concrete_class:
    name: "Class of the concrete"
    inline: "least class of the concrete"
    sentence: "the concrete must be of class B15 or higher"
  bar_count:
    name: "Number of tie bars"
    inline: "least number of tie bars"
    sentence: "a member over 150 mm wide needs at least two bars"
  stirrup_fit:
    name: "Room for the stirrups"
    inline: "room for the stirrups"
    sentence: "room for the legs of the {stirrups}, with 10 mm of cover and gaps of 25 mm"
    spacing_v: "least spacing of the vertical stirrups, for a gap of 25 mm"
    spacing_h: "least spacing of the horizontal stirrups, for a gap of 25 mm"
    spacing_i: "least spacing of the inclined stirrups, for a gap of 25 mm"
  crane_position:
    name: "Crane on its branch"
    inline: "position of the crane on its branch"
    sentence: "condition for the crane's least plate to lie on the column"
    holds: "The crane bears within the column."
    fails: "The crane does not bear within the column, which the method does not cover."
  concrete_takes_shear:
    sentence: "condition for the concrete alone to take the shear"
    holds: "It is met, so the wider limit of spacing applies."
    fails: "It is not met, so the closer limit of spacing applies."
  bond_counts:
    sentence: "condition for bond to count"
    holds: "Bond counts."
    fails: "The bars are too short for bond to count."
  crack_width_long:
    name: Long-term crack width
    short: "Cracks, long"
    inline: "long-term width of cracks"
    sentence: "condition on the long-term width"
  crack_width_short:
    name: Short-term crack width
    short: "Cracks, short"
    inline: "short-term width of cracks"
    sentence: "condition on the short-term width"
  shear_steel_enough:
    sentence: least force at which the stirrups count
    holds: It is met.
    fails: The stirrups do not count.
  shear_steel_close:
    sentence: widest spacing at which they count
    holds: The stirrups count.
    fails: The stirrups do not count.
  concrete_keeps_shear:
    sentence: condition for the concrete to take shear
    holds: It is met.
    fails: The concrete does not count.
  mesh_counts:
    sentence: widest spacing at which the {stirrups} count
    holds: These bars count.
    fails: These bars do not count.
  links_horizontal:
    sentence: condition that decides the direction of the links
    holds: Horizontal or inclined links are needed.
    fails: Vertical links are needed.
  en_node:
    load: strength of the node under the load
    bearing: strength of the node under the bearing
    name: "EN 1992: nodes"
    short: "EN: nodes"
    inline: nodes by EN 1992
    plain: strength of the nodes
    sentence: strength of the node over the support
  en_links:
    vertical: least force of the vertical links
    name: "EN 1992: links"
    short: "EN: links"
    inline: least links by EN 1992
    plain: least links
    sentence: least area of the links
  sp63_bending:
    name: "SP 63: bending"
    short: "SP: bending"
    inline: normal section by SP 63
    plain: strength of the normal section
    sentence: strength condition of the normal section
  sp63_shear:
    name: "SP 63: shear"
    short: "SP: shear"
    inline: inclined section by SP 63
    plain: strength of the inclined section
    sentence: strength condition of the inclined section
  en_strut:
    name: "EN 1992: strut"
    short: "EN: strut"
    inline: strut by EN 1992
    plain: strength of the strut
    sentence: strength condition of the strut
  en_tie:
    name: "EN 1992: tie"
    short: "EN: tie"
    inline: tie by EN 1992
    plain: strength of the tie
    sentence: strength condition of the tie
  en_scope:
    name: "EN 1992: range"
    short: "EN: range"
    inline: range of the corbel's model in EN 1992
    plain: range of the corbel's model
    sentence: condition for the corbel's model to apply
  en_mesh:
    name: "EN 1992: mesh"
    short: "EN: mesh"
    inline: least mesh by EN 1992
    plain: least mesh
    sentence: least mesh, in the weaker of its two directions
  hangers:
    name: Hangers
    short: Hangers
    inline: strength of the hangers
    sentence: strength condition of the hangers at the notch
  second_hanger:
    name: Stirrups behind the hangers
    short: Stirrups
    inline: strength of the stirrups behind the hangers
    sentence: condition for the beam's stirrups to hang the force again
  tie_bottom:
    name: Bottom bars
    short: Bottom bars
    inline: strength of the bottom bars
    sentence: strength condition of the bottom bars
  hanger_fit:
    name: Room for the hangers
    short: Room
    inline: room for the hangers
    sentence: least distance from the notch's face to the hangers' centre

cracking:
  summary: "Inclined cracks {inclined}. Vertical cracks {vertical}. {rule}"
  present: form at $F$ = {load}, below its service value of {service}
  absent: "do not form at the service value $F$ = {service}: they would at {load}"
  allowed: "Cracks are allowed, so their forming does not affect the conclusion."
  forbidden: Cracks are forbidden in this member.
  present_by_design: "form at $F$ = {load}, below its design value of {service}"
  absent_by_design: "do not form at the design value $F$ = {service}: they would at {load}"

conclusion:
  ensured: "Strength is ensured: the greatest utilization is {utilization} ({check})."
  not_ensured: "Strength is not ensured; these checks fail: {checks}."
  unmet: "These requirements are not met: {checks}."
  outside: "The member is outside the method's range: this calculation does not confirm its strength."
  shortfall: "{check}: {comparison}, over by {excess} %. {mend}"
  absent: "{check}: there is no steel that counts. {mend}"

mend:
  strut: Make the section wider or the concrete stronger.
  corbel:
    strut: Make the corbel wider or deeper, or the concrete stronger.
  tie: The tie needs an area of at least {area}.
  min_steel: The tie needs an area of at least {area}.
  bearing: Make the bearing larger or the concrete stronger.
  section: Make the section larger or the concrete stronger.
  scope: Make the member deeper, bring the load closer to the support, or design it as a member in bending.
  stirrups: It needs horizontal stirrups, or ones inclined at up to 45°, with $mu_w$ of at least 0.001.
  stirrup_spacing: The stirrups must be at most {limit} apart.
  fit_width: "Make the section wider, or the bars thinner."
  fit_depth: Leave more room between $h$ and $h0$.
  crack_inclined: Make the section wider or the concrete stronger.
  crack_vertical: Make the section larger or the concrete stronger.
  crack_sp63: Make the section larger or the concrete stronger.
  anchor: "Make the anchor plates larger, or the bars' straight length longer."
  weld: "Make the welds longer or thicker."
  beam_moment: "Add top bars to the beam, or give the moment that it can carry."
  concrete_class: "Take concrete of class B15 or higher."
  stirrups_spacing: "The stirrups must be at most {limit} apart."
  stirrups_absent: "It needs vertical stirrups, or ones inclined at 45° or more."
  bar_count: "Take at least two bars."
  stirrup_fit: "Take fewer legs, thinner bars or a wider spacing."
  crane_position: "Bring the crane closer to the column's axis, or make the branch deeper; a bracket needs its own calculation."
  crack_width_long: "Add steel to the tie, or take thinner bars."
  crack_width_short: "Add steel to the tie, or take thinner bars."
  sp63_bending: Add steel to the tie, or make the section deeper.
  sp63_shear: Add vertical stirrups, or make the section larger.
  en_strut: Make the section wider, the bearings longer or the concrete stronger.
  en_tie: Add steel to the tie, or make the section deeper.
  en_node: Make the bearing larger or the concrete stronger.
  en_scope: Make the corbel deeper, or bring the load closer to the column.
  en_mesh: It needs both vertical and horizontal stirrups, thicker or closer.
  en_links: "Add links: horizontal ones where $a$ is at most half of $h$, and vertical ones otherwise."
  dapped-end:
    strut: Make the end wider, the nib deeper, the bearing longer or the concrete stronger.
    scope: >-
      Bring the sizes and the horizontal force within the limits in the working, or design this end by another model.
    fit_depth: Leave more room between $h1$ and $h01$.
    section: Make the nib deeper, the end wider or the concrete stronger.
  hangers: Add hangers, or take thicker ones.
  second_hanger: Make the beam's stirrups thicker or closer.
  tie_bottom: The bottom bars need an area of at least {area}.
  hanger_fit: Take fewer layers with more legs, or a greater $a_w$.

remark:
  rigid_joint: the moment $M$ relieves the corbel, so it must be the least that acts with $F$. The calculation holds if the joint is grouted and the beam's bottom bars are welded to the corbel. The hinged erection stage needs its own check.
  corbel_ignores_stirrups_v: vertical stirrups do not count in a corbel.
  corbel_ignores_stirrups_i: "the inclined stirrups do not count: they do only at up to 45°, and where there are no horizontal ones."
  stirrups_at_R_s: the method works stirrups at $R_s$, where the inclined sections of SP 63 allow them at most 300 MPa.
  equal_cranes: scheme II is exact for equal cranes on both sides, and safe for one.
  crane_on_branch: the crane bears straight on its branch ($x_crane$ ≥ $l$/2), so the crossbar is checked without it.
  case_skipped: 'the added combination "{case}" is skipped: in it the load goes straight down a branch.'
  crane_past_branch: the crane stands beyond the branch's outer face. The bracket that carries it, and its moment, are not checked here.
  no_vertical_stirrups: there are no vertical stirrups, which SP 63, clause 10.3.13, asks for.
  wide_stirrups_v: "the vertical stirrups do not count: their spacing of {s} mm is over {most} mm (SP 63, clause 10.3.13)."
  wide_stirrups_h: "the horizontal stirrups do not count: their spacing of {s} mm is over {most} mm."
  wide_stirrups_i: "the inclined stirrups do not count: their spacing of {s} mm is over {most} mm (SP 63, clause 10.3.13)."
  anchorage_unknown: the tie is given as an area, so its anchorage length is not worked out. The tie works only if it is anchored.
  thin_cover: the tie's centre is only {depth} mm from the face, which leaves under 10 mm of cover. Check $h0$.
  steep_soffit: the corbel's soffit slopes at more than 45°.
  raised_factor: "the value {key} = {own} is above the method's {default}, and adds strength that the tests do not support. The concrete's working-condition factor is gamma_bi."
  unused_by_uniform_load: a uniform load does not use {key}.
  check_units: "the utilization is implausible (over 10 or under 0.01). Check the units: sizes are in mm, and forces in kN."
  stirrups_above_R_sw: "the method works the stirrups at $R_s$ = {R_s} MPa, where the inclined sections of SP 63 take {R_sw} MPa for this steel."
  crane_bears_on_branch: "the crane bears straight on its branch ($x_crane$ ≥ $l$/2). It does not load the struts, and is counted in the bearing of the branch."
  raised_capacity: "the value {key} = {own} is set in the input, and makes the member look stronger than the default does. It needs a justification."
  cover_below_code: "a cover of {cover} mm is under the 20 mm that SP 63, clause 10.3.2, sets for a dry interior."
  no_room_at_code_cover: "the tie's bars would not fit at the cover of {cover} mm that SP 63, clause 10.3.2, asks for. Give the cover, and check $h0$."
  thin_stirrups: "the stirrups are thinner than the 6 mm of SP 63, clause 10.3.12."
  thin_tip: "the corbel's free end is under a third of its depth, which practice avoids."
  plate_off_centre: "an anchor plate of over {most} mm² cannot be centred on the tie in this section. Weld the bars to an embedded part, or use loops."
  crack_width_needs_bars: "vertical cracks form, and their width is not worked out, because the tie is given as an area. Give its bars."
  crack_width_needs_share: "with all of the load taken as long-term, the cracks are wider than their limit. Give the long-term share (long_term), and this check will count."
  unused_without_en1992: >-
    the value {key} is not used, because the second opinion by EN 1992 is off. Set en1992 to shown or required.
  no_en1992: there is no second opinion by EN 1992 for a dapped end, so none is worked out.

chart:
  strut: The strut fails
  tie: The tie fails
  crack_inclined: Inclined cracks form
  crack_vertical: Vertical cracks form
  outside: Outside the method's range
  variant_outside: "Grey: this variant is outside the range"
  own: "{mark}: design load"
  own_service: "{mark}: service load"
  left_out: "Left out at {key} = {points}: {cause}."
  left_out_of_variant: 'Variant "{variant}" is left out at {key} = {points}: {cause}.'
  sp63_sections: Capacity by SP 63, ordinary sections
  en1992: Capacity by EN 1992-1-1
  hangers: The hangers or the stirrups fail
  tie_bottom: The bottom bars fail

impossible:
  other: no such member is possible
  outside_key_range: the value is not allowed
  h0_not_below_h: the effective depth is not less than the depth
  plate_in_column: the bearing runs into the column
  plate_off_corbel: the bearing runs off the corbel
  plate_longer_than_span: the plate is longer than the span
  plate_past_reaction: the plate passes a reaction
  plates_overlap: the plates overlap
  supports_overlap: the supports overlap
  column_overhangs: the upper column overhangs the branches
  crane_in_column: the crane stands inside the upper column
  force_outside_column: the force leaves the upper column's section
  load_over_branch: the load stands over a branch
  no_notch: there is no notch
  tie_below_nib: the tie lies below the nib
  tie_below_bottom_bars: the nib's tie lies below the bottom bars
  plate_in_notch: the bearing runs into the notch's face

heading:
  code: document code
  name: name of the project
  title: title of the document
  organization: organization
  client: client
  stage: stage
  date: date
  lang: language of the note
  layout: title block
  status: status stamp
  signatures: signatures
  logo: logo
  seal: seal
  inventory: inventory numbers
  number: inventory number
  replaces: replaces number
  picture: picture of the signature
  signer: surname
  inventory_date: date of filing
  first_page: number of the first page in the volume
  revisions: revisions
  basis: source of the loads, and service conditions
  method_source: source of the method
  references: the office's own references

choice:
  other: "{name}"
  hinged: hinged
  rigid: rigid
  allowed: allowed
  forbidden: forbidden
  point: one load
  two-point: two loads
  uniform: uniform
  gost: GOST R 21.101
  iso: ISO 7200
  ru: Russian
  en: English
  both: Russian and English
  "off": "off"
  shown: for information
  required: required
  typical: by the typical member
  full: in full

condition:
  end_anchors:
    short: "end anchors"
    text: "The tie's bars have end anchors for a force of {N_anchor}: plates with a net area of at least {A_anchor_req}, welds to an embedded part, or loops."
  length_in_column:
    short: "anchorage in the column"
    text: "The tie's bars run at least {l_an} into the column."
  anchored_in_column:
    short: "anchorage in the column"
    text: "The tie is anchored in the column for its whole force."
  seat:
    short: "length of the bearing"
    text: "If a hinged beam lies along the corbel with no plate to fix its bearing, $l_sup$ is the outer two thirds of its seat (SP 63, Annex Zh)."
  least_moment:
    short: "least moment"
    text: "The moment $M$ is the least, with its sign, that acts with the force $F$: a greater one relieves the corbel."
  grouted_joint:
    short: "grouted and welded joint"
    text: "The joint is grouted, and the beam's bottom bars are welded to the corbel."
  erection_stage:
    short: "erection stage"
    text: "The erection stage, with a hinged bearing, must be checked separately."
  least_force:
    short: "welds at the least force"
    text: "The welds must be checked at the least force $F$ too, since friction helps them."
  loaded_on_top:
    short: "loads on the top face"
    text: "The loads act on the top face, and the span has no hogging moment."
  crane_plate:
    short: "crane's plate"
    text: "The crane's plate has an area of at least {A_crane}."
  fatigue:
    short: "fatigue"
    text: "Fatigue under the crane (SP 63, section 13) must be checked separately."
  one_crane:
    short: "one crane"
    text: "A crane acts on one side only, as scheme IV has it."
  tie_past_notch:
    short: length of the nib's tie
    text: The nib's tie runs at least {l_tie} past the notch's face.
  tie_past_node:
    short: length of the nib's tie
    text: >-
      The nib's tie runs at least {l_tie} past the notch's face, and is anchored for its whole force beyond the second
      node.
  stirrups_past_notch:
    short: length of the stirrups' zone
    text: The beam's stirrups keep their spacing for at least {l_sw} past the notch's face.
  bottom_anchors:
    short: anchors of the bottom bars
    text: The bottom bars have end anchors for a force of {T_b}, and the hangers are closed round them.
  inclined_anchored:
    short: anchorage of the inclined bars
    text: The inclined bars are anchored at both ends.
  nib_stirrups:
    short: stirrups in the nib
    text: The nib has closed stirrups.
  shear_elsewhere:
    short: shear in the full section
    text: The full section must be checked separately for shear under the whole reaction.

unchecked:
  cracks: "cracking of corbels"
  column: "the column itself"
  deflection: "deflection"
  supports: "the supports and the structures around the member"
  fatigue: "fatigue"
  bar_room: "room for a tie given as an area"
  inclined_crack_width: "the width of inclined cracks"
  vertical_crack_width: "the width of vertical cracks"
  corner_crack: the width of the crack from the notch's corner
  rest_of_beam: the beam beyond its dapped end
  hanger_room: room for hangers given as an area

conditions:
  hold_on: "The checks of this note hold on these conditions:"
  relies_on: "The calculation relies on these conditions:"
  numbered: "{number}. {text}"
  named: "{Name}. {text}"
  reference: "{Name}: see \"Common conditions\"."
  verdict: "{verdict}, on conditions ({count})"
  counted: "Condition: {name} (members: {count})."
  where: "The note gives each member's conditions in full, and so does the table of results (-o results.xlsx)."
  not_recorded: "The version that made this calculation did not list the conditions that its result relies on, such as the anchorage of the bars. Calculate again to get them."

left_out:
  all: "Not checked here: {items}."
  some: "Not checked, depending on the member: {items}."

drawing:
  anchor: "anchor"

opinion:
  method:
    name: Frame-rod method
  sp63_sections:
    name: SP 63, ordinary sections
    by: by the ordinary sections of SP 63
    title: "Second opinion: the ordinary sections of SP 63"
    about: >-
      Clause 5.2.1 prescribes the frame-rod model. Here the member is checked again as an ordinary beam, with no
      restored or calibrated factor of strength. The condition of clause 8.1.32 is checked above.
    short: SP 63 sections
  en1992:
    name: EN 1992-1-1
    by: by EN 1992-1-1
    title: "Second opinion: EN 1992-1-1"
    about: >-
      The member is checked again by the strut-and-tie rules of EN 1992-1-1:2004, under the same design loads. This is
      no design to the Eurocodes: their load factors are higher, and their rules of anchorage and serviceability are
      left out.
    short: EN 1992

opinions:
  introduction: "{about} {standing}"
  decides: The conclusion depends on these checks too.
  informs: These checks are for information.
  all_hold: Hold
  some_fail: Not all hold
  for_information: "{outcome} (for information)"
  dissent: >-
    {By}, which is given for comparison and does not affect this conclusion, these checks do not hold: {checks}.
  with_utilization: "{check} (utilization {utilization})"
  compared: "Utilization by the method and by second opinions:"

revision:
  number: number of the revision
  date: date of the revision
  notice: number of the change notice
  text: what was changed

register:
  title: Register of changes
  number: Rev.
  text: Description of the change
  notice: Change notice
  signature: Signature
  date: Date

document:
  code:
    short: SP 63
    entry: >-
      SP 63.13330.2018. Concrete and reinforced concrete structures. General provisions. The text of 2018 was used;
      its amendments were not seen.
  method:
    short: method
    entry: >-
      calcsheet {version}. Manual, the page "Method": the frame-rod method for short members, as the program restates
      it.
  en1992:
    short: EN 1992-1-1
    entry: "EN 1992-1-1:2004. Eurocode 2: Design of concrete structures. Part 1-1, with the corrigenda to 2010."
  tests:
    entry: >-
      Megahed K. Compilations of laboratory tests: github.com/kmegahed/SR-STM and
      github.com/kmegahed/Deep-beam-ML-models.

typical:
  scheme: "{member}: {scheme}"
  checks: "{member}: further checks"
  tables: "{type}: tables for {marks}"
  range: "{first} … {last}"
  scheme_shown: >-
    {scheme} Only the forces are worked out here; Figure {number} shows the model. The member's input and results are
    in the tables.
  checks_shown: >-
    The members that are worked out in full do not have these checks. This member's input and results are in the
    tables.
  introduction: >-
    Each row follows the working of {mark} in section {number}, and has its symbols. A dash stands for a value that
    is not given or does not apply. The mark of a member that fails is in bold.
  table_input: Sizes, materials and reinforcement
  table_values: Loads, forces and capacities
  table_utilizations: Greatest utilizations
  table_conditions: Conditions of each member, and their least amounts
  piece: "{title}, part {number}"
  header: "{Name}"
  case: Combination
  side: Strut
  near: near
  far: far
  routine: Other rules
  holds: hold
  fails: fail
  condition_numbers: Conditions
  conditions: "The results hold on these conditions, each for the members that have its number:"
  utilizations_meaning: >-
    A check that fails the member is in bold. A value over 1 in plain type is for information: allowed cracks form, or
    a second opinion differs. "Other rules" are the detailing and the range of the method.
  findings: Failures, warnings and notes
  finding: "{marks}. {text}"
  all: All members
  remark: "{Text}"
  picked: "The program selected: {picked}."
  legend: "Other symbols:"
