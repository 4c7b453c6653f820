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
  package: Calculation of short reinforced concrete members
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
  ensured: All checks pass
  not_ensured: Strength is inadequate
  unmet: Requirements are not met
  outside: Outside the method's scope

overall:
  one:
    ensured: "All checks pass, subject to the stated requirements."
    not_ensured: "Strength is inadequate: the member fails a check."
    unmet: "Requirements are not met: the member fails a check."
    outside: "The member is outside the method's scope: its strength is not confirmed."
  all_hold: "All checks pass for the {total} members, subject to the stated requirements."
  some_fail: "Members that fail a check: {failing} of {total}."

result:
  holds: Passes
  fails: Fails
  no_cracks: Uncracked
  cracks: Cracked
  over_limit: "Exceeds limit"

column:
  mark: Mark
  member: Member
  governing: Governing check
  utilization: Utilization
  verdict: Verdict
  check: Check
  condition: Criterion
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
  condition_count: "Requirements"
  model: Checked by
  all_checks: All checks
  utilization_by: "{name}: utilization"
  checks_by: "{name}: checks"
  utilization_short: Util.
  formula: Formula

front:
  contents: Contents
  summary: Übersicht
  general: General
  assumptions: Assumptions
  purpose: "This calculation checks short reinforced concrete members for the given dimensions, reinforcement and design loads. Square brackets give a formula's reference, or the kind of assumption behind it. Dimensions in the figures are in millimetres."
  purpose_brief: "This calculation checks short reinforced concrete members for the given dimensions, reinforcement and design loads. This short form gives the results only, without the input or the detailed calculations."
  norms: "The design code is SP 63.13330.2018 with Amendments 1 and 2 [{code}] (SP 63)."
  method: "A strut-and-tie model is used (SP 63, clause 5.2.1): inclined concrete struts and a steel tie carry the load, and their forces follow from equilibrium. Utilization is the ratio of demand to capacity or limit; a check passes if it does not exceed 1."
  method_corbel: "Corbels are checked to Annex Zh of SP 63, with forces expressed as in the method for short members [{method}]."
  method_spanning: >-
    SP 63 has no formulas for beams, lintels and crane crossbars. They come from a research method for short members
    [{method}], and are not clauses of the code.
  not_checked: "Not checked here: crack width, deflection, fatigue under cranes, the column itself, and dapped ends."
  program: "Software: calcsheet, version {version}. Input checksum: {fingerprint}."
  common_conditions: "Common requirements"
  common_conditions_apply: "Each requirement applies to the members whose conclusions name it."
  conditions_listed: >-
    The conditions are what the result relies on and the input does not show. They are listed with each member's
    results.
  raised: "{sign} A user-defined value increases a capacity above its default: see the member's warnings."
  method_dapped: "SP 63 has no formulas for a dapped end. Its forces are found from a truss model with two hangers. Most of its limits are assumed, and are supported by very few tests."
  references: References
  table_summary: Results for each member
  typical: "For each member type, the worst member by any governing check is calculated in full. The same formulas apply to all members; their input, main values, utilizations and requirements are tabulated."

basis:
  code: "{source}, {clauses}"
  clause: cl. {number}
  annex: Zh.{number}
  table: Table {number}
  method: "{source}"
  restored: reconstructed
  statics: statics
  calibrated: calibrated
  assumed: assumed
  user: user-defined
  formula: "eq. ({number})"
  annex_formula: "eq. (Zh.{number})"
  en1992: "{source}, {clauses}"
  and: "{first}; {second}"

assumption_kind:
  restored: "Reconstructed: the method's definition is incomplete"
  statics: "From statics: the method gives no formula"
  calibrated: Calibrated against tests
  assumed: Assumed, without test evidence
  user: Set by the user

assumption:
  restored:
    l_b: The strut width $l_b$ is the lesser of its widths at the top and at the bottom.
    phi_b: At each end of a strut, $phi_b$ is the cube root of $l_y$/$l_b$, between 1 and 2.5; it is applied once.
    k1_bounds: The support factor $k1$ of a beam is limited to between 0.65 and 1.
    k1_branch: Only the inner width $k1$ $h_b$ of a column leg supports the member; $k1$ is at least 0.65.
    mu_sw: The ratio $mu_sw$ is found from the area of the stirrup legs in one layer and their spacing.
    A_ef: "$A_ef$ is the plan area enclosed by the stirrups under the load, at most $b$ $h$."
    service_loads: Cracking is checked under service loads, with $R_btn$ where the method gives $R_bt$.
    crane_arm: The crane lever arm $c$ is measured from the point where the upper column loads the strut.
    loaded_length: With a crane, the loaded length $l_v$ follows from the position of the resultant.
    l_sup: The upper column bears on a length of $h_c$ − 2|$e0$|, unless a shorter one is given.
    far_strut: A crossbar's far strut is checked by the same formulas as the near one.
    R_btn: "Cracking is checked with $R_btn$ where the method gives $R_bt$."
  statics:
    horizontal_force: The horizontal force $F_h$ is taken to act in the unfavourable direction.
    eccentric: An off-centre load and its plate are shared between the struts in proportion to the reactions.
    two_point: Each of two point loads is carried to its own support by one strut.
    uniform: A uniform load is treated as a mid-span load on a plate of length $l$.
    section: The limit of SP 63, clause 8.1.32, is also applied to the tie force $T$, to limit the compression zone depth.
    cracking_moment: Vertical cracks are also checked by the cracking moment of the plain section, the basis of SP 63, clause 8.2.11.
    shared_plate: "In schemes III and IV each strut takes a share $w$ of the loaded length, in proportion to its force. The method gives each the full length, which overstates their capacity."
    weld: "Where the beam applies tension to the corbel, it is checked against the weld and friction limit of SP 63, formula (Zh.4)."
    beam_moment: "A moment relieves the corbel only if the beam top bars can carry it."
    dapped_truss: "A dapped end acts as a truss with two vertical ties: the hanger reinforcement at the notch, and the beam stirrups behind it. All transverse reinforcement is taken at $R_sw_tab$."
    steepest_strut: "The second node is moved away from the hangers if the second strut would be steeper than its optimum angle."
  calibrated:
    gamma_b: "$gamma_b$ is 0.8 up to class B40, and lower for higher classes."
    gamma_s: $gamma_s$ is 0.85.
    stirrup_share: The stirrup contribution is limited to 0.6 $S_b$.
    stirrup_strength: The stirrup strength is limited to 500 MPa.
    least_stirrups: A corbel's stirrup ratio $mu_w$ must be at least 0.001.
  assumed:
    gamma_n: The importance factor $gamma_n$ is not given, and is taken as 1.
    amended_steel: A400 and B500 steels have the lower $R_s$ of 340 and 415 MPa, where the code's 2018 text has 350 and 435 MPa.
    spacing: "A corbel's stirrups are at most $h$/4 and 150 mm apart: established practice, not a rule of SP 63."
    gamma_f: The mean load factor $gamma_f$ is 1.15.
    omega_bt: The shape factor of the tensile stress block $omega_bt$ is 0.5.
    l_bt: The length of the tension zone along a strut $l_bt$ is $h0$.
    sigma_s: The steel stress just before cracking $sigma_s$ is 30 MPa.
    placing: Selected tie bars are in one or two layers, with a clear spacing of at least one diameter and 30 mm; the default cover is 30 mm.
    gamma_b3: "The factor $gamma_bi$ excludes $gamma_b3$ = 0.85, which applies to members cast vertically in lifts over 1.5 m deep."
    least_cover: "No cover is given, so bar fit is checked with 10 mm cover only."
    picked_cover: "The cover of selected bars is 30 mm, and at least their diameter."
    end_cover: "The tie bars stop 20 mm short of the end of the member."
    no_bond: "Bond is ignored for a tie given as an area."
    horizontal_spacing: "Horizontal stirrups are effective only within the spacing limit of SP 63, clause 10.3.13, for transverse bars."
    R_sw: "For a steel that is not in Table 6.15 of SP 63, $R_sw_tab$ is 0.8 $R_s$ and at most 300 MPa."
    phi3: "With a horizontal force, crack width is calculated as for a member in tension."
    psi_s: "The factor $psi_s$ is at least 0.2."
    long_term: "The long-term fraction of the load is not given, so all load is taken as long-term."
    least_strain: Above class B60, $xi_R$ uses the lowest ultimate strain of those classes, 0.0028.
    cracked_through: Where the tensile stress from the horizontal force exceeds $R_bt$, the concrete carries no shear.
    f_ck: To find $f_ck$, class B is taken as the cube strength.
    f_ck_from_R_bn: The cylinder strength $f_ck$ is taken as $R_bn$/0.925.
    f_yd: For EN 1992, a steel's design strength is its $R_s$.
    en_truss: "EN 1992 leaves the truss geometry to the designer. The node sizes and the lever arm are chosen by this program."
    en_links: "For EN 1992, horizontal links are effective over two thirds of the effective depth, and vertical links over the length $a$."
    dapped_range: The limits of validity of the dapped-end truss are chosen by this program.
    z1: The lever arm in a nib is 0.85 $h01$.
    inclined_share: Inclined bars carry at most half of the reaction.
    second_hanger: The stirrups forming the second vertical tie are spread over at most 2 $h0$, following SP 63, clause 8.1.33.
    nib_strut: "The nib strut is checked as for a corbel to SP 63, Annex Zh, without the lower limit or the effect of stirrups."
    foot_strut: At the foot of the hangers the strut stress is limited to 0.7 $R_b$, as for a node with ties in two directions.
    hanger_fit: Hanger layers are 25 mm apart, with the same cover as the tie, or 20 mm if none is given.
  user:
    coefficient: "{Name} {symbol}: the value is given in the member's input."
    concrete: Properties of the concrete are given as numbers, not taken from the tables of SP 63.
    steel: The steel strength is given as a number, not taken from the table of SP 63.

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
  model_shown: Figure {number} shows the model, its dimensions and the reinforcement.
  working: Calculation
  working_for: Calculation for combination "{case}"
  charts: Charts
  charts_meaning: "The curves give the force $F$ at which each part in the legend fails or cracks, with all loads increased in proportion. The other checks are not plotted, and one of them may govern."
  results: Results
  conclusion: Conclusion
  table: Table {number}. {title}
  table_input: Dimensions, reinforcement and loads
  table_loads: Design loads for each load combination
  table_materials: Properties of normal-weight concrete {grade} and reinforcement
  table_own_materials: Properties of concrete and reinforcement
  table_cases: Utilization for each load combination
  table_checks: Summary of checks
  load_column: "{Name} {symbol}, {unit}"
  figure: Figure {number}. {title}
  figure_model: "Strut-and-tie model: {scheme}"
  figure_model_for: 'Strut-and-tie model: {scheme}; combination "{case}"'
  figure_cracks: Forces causing inclined and vertical cracking
  figure_chart: Limiting loads against {quantity}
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
  selection_fails: "No reinforcement available to the program passes every check. The calculation uses: {picked}."
  added_cases: "Further load combinations are checked in addition to those given: a crane can relieve a strut, and a small eccentricity must not add strength. The calculations above are for the governing combinations."
  selection_and_others: "{selection} Other ties that pass: {others}."
  table_opinions: The method and the second opinions
  part_of_far_strut: "{title}, on the far side"
  part_in_case: "{title}: combination \"{case}\""
  table_continued: Table {number}, continued
  table_far_strut: The far strut, which does not govern, by the same formulas
  table_near_strut: The near strut, which does not govern, by the same formulas
  case_shown: Figure {number} shows the model for this combination.
  chart_shown: "{Title}: see Figure {number}."
  routine: Detailing rules and scope of the method
  other_routine: Other detailing rules and scope

variation:
  no_crane: no crane
  centred: centred
  short_plate: on the given plate

scheme_name:
  hinged: simple bearing
  rigid: rigid joint
  point: load at mid-span
  eccentric: off-centre load
  two-point: two point loads
  uniform: uniform load
  I: scheme I
  II: scheme II
  III: scheme III
  IV: scheme IV
  dapped: truss with two hangers

scheme:
  hinged: One inclined strut carries the load to the column.
  rigid: "The corbel is part of a rigid joint: the beam bottom bars apply a horizontal force to it."
  point: The load acts at mid-span, and the two struts are equally loaded.
  eccentric: The load acts off mid-span. Both struts are checked; a prime denotes the far strut.
  two-point: Two equal loads, $F$ in total, act symmetrically, and the two struts are equally loaded.
  uniform: The total load $F$ is uniformly distributed, and the two struts are equally loaded.
  I: "Scheme I: a central load from the upper column."
  II: "Scheme II: a central load from the upper column, and a crane."
  III: "Scheme III: an eccentric load from the upper column. Both struts are checked; a prime denotes the far strut."
  IV: "Scheme IV: an eccentric load from the upper column, and a crane. Both struts are checked; a prime denotes the far strut."
  dapped: "The nib strut carries the reaction to the top of the hanger reinforcement, which ties it to the bottom bars. From there a second strut rises to the nib tie, where the beam stirrups form a second vertical tie."

part:
  materials: Materials
  geometry: Geometry of the model
  span: Span
  stirrups: Stirrups
  stirrup_ratio: Stirrup ratio
  detailing: Minimum reinforcement
  fit: "Bar fit"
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
  limits: Bearing and section size
  crack_inclined: Inclined cracking
  crack_inclined_near: Inclined cracking of the near strut
  crack_inclined_far: Inclined cracking of the far strut
  crack_vertical: Vertical cracking
  joint_strength: "Strength of the joint"
  anchors: "End anchors of the tie"
  crane: "Bearing under the crane"
  stirrup_rule: "Stirrup spacing"
  stirrup_rule_near: "Stirrup spacing at the near support"
  stirrup_rule_far: "Stirrup spacing at the far support"
  crack_width: "Vertical crack width"
  bending: Bending
  shear: Shear
  truss: Design strengths and node sizes
  nodes: Nodes
  mesh: Mesh
  links: Links
  hanger_steel: Hangers and stirrups
  hangers: Strength of the hanger reinforcement
  tie_bottom: Strength of the bottom bars
  lengths: Bar lengths beyond the notch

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
  b: section width
  h: overall depth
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
  loads: load combinations
  name: combination
  F: vertical force
  F_h: horizontal force
  M: beam moment at the corbel edge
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
  k_f: weld leg length
  l_w: weld length
  R_wf: design shear strength of the fillet weld
  loading: loading
  span: span between the reactions
  l_sup_top: length of the load plate
  l_sup_bottom: length of a support
  l0: clear distance between the column legs
  h_b: depth of a column leg
  h_c: depth of the upper column
  offset: offset of the upper column toward the crane
  x_crane: distance from mid-span to the crane force
  A_ef: area enclosed by the stirrups under the load
  A_ef_max: effective enclosed area
  cracks: cracks
  gamma_n: importance factor
  gamma_bi: service factor of the concrete
  gamma_b1: load duration factor
  gamma_b: service factor of the strut concrete
  gamma_s: service factor of the reinforcement
  gamma_f: mean load factor
  omega_bt: shape factor of the tensile stress block
  l_bt: length of the tension zone along the strut
  sigma_s: steel stress just before cracking
  phi_loc: bearing enhancement factor
  R_b_table: design compressive strength of the concrete
  R_bt_table: design tensile strength of the concrete
  R_b: concrete compressive strength with service factors
  R_bt: concrete tensile strength with service factors
  R_bn: characteristic compressive strength of the concrete
  R_btn: characteristic tensile strength of the concrete
  E_b: initial elastic modulus of the concrete
  E_s: elastic modulus of the steel
  R_s: design strength of the tie
  R_s_beam: design strength of the beam top bars
  A_s: area of the tie
  A_s_beam: area of the beam top bars
  A_s_req: required tie area
  l: span between the reactions
  l_n: length of a support
  l_v: loaded length
  k1: effective fraction of the support
  e: distance from mid-span to the force $F$
  R: resultant of the loads
  c: lever arm of the crane force
  l3: shift of the resultant toward the crane
  l1: distance from the resultant to the near reaction
  l2: distance from the resultant to the far reaction
  tg_alpha: slope of the strut
  alpha: angle of the strut to the horizontal
  S: force in the strut
  T: force in the tie
  N_s_M: force from the beam, from joint equilibrium
  N_s_w: resistance of the welds and friction
  N_s_beam: resistance of the beam top bars
  N_s: horizontal force from the beam on top of the corbel
  l_b: width of the strut
  l_b_top: width of the strut under the load
  l_b_bottom: width of the strut over the support
  l_y_top: length of the surrounding concrete at the top of the strut
  l_y_bottom: length of the surrounding concrete at the bottom of the strut
  phi_b_top: confinement factor at the top
  phi_b_bottom: confinement factor at the bottom
  phi_b: confinement factor of the strut concrete
  mu_w: stirrup ratio
  Q_b: load capacity of the strut
  Q_min: lower limit of the capacity
  Q_max: upper limit of the capacity
  Q_ult: corbel capacity governed by the strut
  S_b: resistance of the strut concrete
  A_loc: loaded area
  phi_sw: factor for confinement by the stirrups
  Q_sw: resistance of the stirrups
  d: largest diameter of the tie bars
  eta1: bar surface factor
  eta2: bar size factor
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
  F_crc: load at which inclined cracks form, with all forces increased in proportion
  F_s_crc: load at which vertical cracks form, with all forces increased in proportion
  d_s: "largest diameter of the tie bars"
  n1: number of bars in the outer layer
  n2: "number of bars in the inner layers"
  gap: minimum clear bar spacing
  corbel:
    a: distance from the column face to the load
    l1: distance from the column face to the outer edge of the bearing
    phi_b: stirrup enhancement factor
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
    R_sw: effective strength of the {stirrups}
    mu_sw: ratio of the {stirrups}
    mu_w: ratio of the {stirrups}
    theta: angle between the strut and the {stirrups}
    T_sw: force of the {stirrups} across the strut
    N_sw: force of the {stirrups} along the strut
  overhang: "length of the member beyond its support"
  A_anchor: "net bearing area of the anchors at one end"
  A_anchor_req: "required anchor plate area"
  long_term: "long-term fraction of the service load"
  a_crc_long: "long-term crack width limit"
  a_crc_short: "short-term crack width limit"
  c_nom: "nominal concrete cover"
  c_end: "cover at the end of the bars"
  n_s: "number of tie bars"
  n_r: "number of layers"
  y_s: "mean distance of the bars from the outer layer"
  n_sw: "number of sets of stirrups that are vertical, or inclined at 45° or more"
  l_av: "straight length of the bars past the inner edge of the bearing"
  l_an_min: "minimum anchorage length"
  N_bond: "force anchored by bond"
  N_anchor: "force on the end anchors"
  w: "fraction of the loaded length taken by the strut"
  l_edge: "distance from the load plate to the end of the member"
  A_crane: "minimum area of the crane bearing plate"
  Q_b0: "shear resistance of the concrete alone over the strut projection"
  M_T: "moment under the design load"
  phi2: "bar profile factor"
  phi3: "loading type factor"
  l_s: "basic crack spacing"
  T_l: "force in the tie under the long-term load"
  sigma_s_ser: "stress in the tie under the total service load"
  sigma_s_l: "stress in the tie under the long-term load"
  psi_s_ser: tension stiffening factor
  psi_s_l: "the same factor under the long-term load"
  a_crc1: long-term crack width under the long-term load
  a_crc2: short-term crack width under the total load
  a_crc3: short-term crack width under the long-term load
  sp63_sections: "second opinion: SP 63 section design"
  en1992: second opinion to EN 1992
  f_ck: characteristic cylinder strength of the concrete
  alpha_cc: factor for long-term effects on the concrete
  gamma_c: partial factor for concrete
  R_sw_tab: design strength of the transverse bars
  q_sw: force in the stirrups per unit length
  sp:
    xi_R: limiting relative depth of the compression zone
    x_c: depth of the compression zone
    M_ult: moment resistance
    M: bending moment
    Q: shear force
    s_w_max: maximum spacing for shear
    C0: critical projection of the section
    C: projection of the section, at most that of the strut
    Q_b: shear resistance of the concrete
    Q_sw: shear resistance of the stirrups
    sigma_t: mean tensile stress from the horizontal force
    phi_n: factor for axial tension
  en:
    f_cd: design strength of the concrete
    f_yd: design strength of the tie
    f_ywd: design strength of the links
    sigma_Rd1: stress limit for a node without ties
    sigma_Rd2: stress limit for a node with a tie
    sigma_Rd_max: stress limit for a strut
    d_eff: effective depth
    u: depth of the tie node
    N_c: maximum force in the chords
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
    a_arm: lever arm of the load about that node
    a_sw: area per unit length in the direction with no effective bars
    A_s_lnk: area of the horizontal and inclined links
    F_lnk: resistance of the vertical links
  h1: depth of the nib
  h01: effective depth of the nib
  a_w: distance from the notch face to the hanger centroid
  hangers: hanger reinforcement
  hanger_legs: number of hanger legs in one layer
  tie_bottom: bottom bars of the beam
  bars_i: inclined bars
  bar_angle: angle of the inclined bars to the horizontal
  A_w: area of all hanger legs
  A_inc: area of the inclined bars
  A_s_b: area of the bottom bars
  A_s_b_req: required area of bottom bars
  R_s_w: design strength of the hanger steel
  R_s_inc: design strength of the inclined bars
  R_s_b: design strength of the bottom bars
  R_sw_w: design strength of the hangers as transverse bars
  R_sw_inc: design strength of the inclined bars as transverse bars
  N_w: resistance of the hangers
  N_inc: vertical resistance of the inclined bars
  d_w: diameter of the hangers
  n_w: number of layers of hangers
  z1: lever arm in the nib
  z2: distance from the nib tie to the bottom bars
  V_w: part of the reaction carried by the hangers
  a_inc: distance from the reaction to the point where the inclined bars meet the top chord
  l_w2: length of stirrups forming the second vertical tie
  x2: distance from the hangers to the second node
  T_b: force in the bottom bars
  tg_theta2: slope of the second strut
  theta2: angle of the second strut
  S2: force in the second strut
  l_b2: width of the second strut at the foot of the hangers
  l_sw: length of the stirrup zone beyond the notch
  l_tie: length of the nib tie past the notch
  dapped-end:
    F: reaction
    a: distance from the reaction to the notch face
    tie: tie bars of the nib
    overhang: length of the nib beyond the bearing
    l1: distance from the reaction to the hangers
    T: force in the nib tie
    tg_theta: slope of the nib strut, from the outer edge of the bearing
    theta: angle of the nib strut
    Q_b: reaction capacity of the nib strut
    S: force in the nib strut
  tg_theta_max: optimum slope of the second strut
  detail: level of detail in a typical note
  T_ult: capacity of the tie

outcome:
  holds: Satisfied; utilization {utilization}.
  fails: Not satisfied; utilization {utilization}.
  absent: Not satisfied.
  zero:
    N_anchor: "Straight anchorage is sufficient at the bearing: no end anchors are required."

# For each check: its name in tables, inside a sentence, and before its formula.
check:
  strut:
    name: Strut
    short: Strut
    inline: strength of the strut
    sentence: strength check of the strut
    nib: strength check of the nib strut
    foot: strength check of the second strut
  tie:
    name: Tie
    short: Tie
    inline: strength of the tie
    sentence: strength check of the tie
  bearing:
    name: Bearing
    short: Bearing
    inline: bearing
    sentence: strength of the concrete under the bearing
    load: strength of the concrete under the load
    support: strength of the concrete over the support
    far: strength of the concrete over the far support
    branch: "strength of the column leg under the reaction and the crane together"
  section:
    name: Section size
    short: Section
    inline: section size
    sentence: section size check
    far: section size check at the far strut
  scope:
    name: Scope of the method
    inline: scope of the method
    sentence: condition for a short member
    holds: The member is within the method's scope.
    fails: The member is outside the method's scope; what follows is for information only.
    arm: "scope of the model: the nib is short"
    low_nib: minimum depth of the nib
    high_nib: maximum depth of the nib
    far_hangers: the hangers are close to the notch
    horizontal_force: "scope of the model: the horizontal force is at most the reaction"
  min_steel:
    name: Minimum reinforcement
    inline: minimum tie reinforcement
    sentence: minimum area of tie reinforcement
  stirrups:
    name: Minimum stirrups
    inline: minimum stirrups
    sentence: minimum stirrup ratio
    short: "Stirrups"
    spacing: "maximum spacing of the transverse bars"
    absent: "transverse reinforcement is required"
  stirrup_spacing:
    name: Stirrup spacing
    inline: stirrup spacing
    sentence: maximum stirrup spacing
  fit_width:
    name: Bar fit in the width
    inline: bar fit in the width
    sentence: fit of the outer layer in the width
  fit_depth:
    name: Bar fit in the depth
    inline: bar fit in the depth
    sentence: minimum distance from the face to the bar centroid
  stirrups_count:
    sentence: maximum spacing for the {stirrups} to be effective
    holds: These stirrups are effective.
    fails: These stirrups are ignored.
  joint_moment:
    sentence: first condition for the strut to take the whole length $l1$
    holds: Satisfied.
    fails: "Not satisfied: the strut is checked as for a simply supported beam."
  joint_bearing:
    sentence: second condition
    holds: Satisfied.
    fails: "Not satisfied: the strut is checked as for a simply supported beam."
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
    name: "Joint welds"
    short: "Welds"
    inline: "strength of the joint welds"
    sentence: "strength of the welds under tension from the beam"
  beam_moment:
    name: "Moment in the beam"
    short: "Beam moment"
    inline: "moment capacity of the beam"
    sentence: "condition for the beam top bars to carry the moment"
  concrete_class:
    name: "Concrete class"
    inline: "minimum concrete class"
    sentence: "the concrete must be of class B15 or higher"
  bar_count:
    name: "Number of tie bars"
    inline: "minimum number of tie bars"
    sentence: "a member over 150 mm wide needs at least two bars"
  stirrup_fit:
    name: "Fit of the stirrups"
    inline: "fit of the stirrups"
    sentence: "fit of the legs of the {stirrups}, with 10 mm of cover and gaps of 25 mm"
    spacing_v: "minimum spacing of the vertical stirrups, for a gap of 25 mm"
    spacing_h: "minimum spacing of the horizontal stirrups, for a gap of 25 mm"
    spacing_i: "minimum spacing of the inclined stirrups, for a gap of 25 mm"
  crane_position:
    name: "Crane position"
    inline: "position of the crane on its column leg"
    sentence: "condition for the minimum crane bearing plate to lie on the column"
    holds: "The crane bears within the column."
    fails: "The crane does not bear within the column, which the method does not cover."
  concrete_takes_shear:
    sentence: "condition for the concrete alone to take the shear"
    holds: "Satisfied, so the wider spacing limit applies."
    fails: "Not satisfied, so the closer spacing limit applies."
  bond_counts:
    sentence: "condition for bond to be effective"
    holds: "Bond is effective."
    fails: "The bars are too short for bond to be effective."
  crack_width_long:
    name: Long-term crack width
    short: "Cracks, long"
    inline: "long-term crack width"
    sentence: "long-term crack width check"
  crack_width_short:
    name: Short-term crack width
    short: "Cracks, short"
    inline: "short-term crack width"
    sentence: "short-term crack width check"
  shear_steel_enough:
    sentence: minimum force for the stirrups to be effective
    holds: Satisfied.
    fails: The stirrups are ignored.
  shear_steel_close:
    sentence: maximum spacing for them to be effective
    holds: The stirrups are effective.
    fails: The stirrups are ignored.
  concrete_keeps_shear:
    sentence: condition for the concrete to take shear
    holds: Satisfied.
    fails: The concrete is ignored.
  mesh_counts:
    sentence: maximum spacing for the {stirrups} to be effective
    holds: These bars are effective.
    fails: These bars are ignored.
  links_horizontal:
    sentence: condition that decides the direction of the links
    holds: Horizontal or inclined links are needed.
    fails: Vertical links are needed.
  en_node:
    load: strength of the node under the load
    bearing: strength of the node under the bearing
    name: "EN 1992: nodes"
    short: "EN: nodes"
    inline: nodes to EN 1992
    plain: strength of the nodes
    sentence: strength of the node over the support
  en_links:
    vertical: minimum force of the vertical links
    name: "EN 1992: links"
    short: "EN: links"
    inline: minimum links to EN 1992
    plain: minimum links
    sentence: minimum area of the links
  sp63_bending:
    name: "SP 63: bending"
    short: "SP: bending"
    inline: bending to SP 63
    plain: bending resistance
    sentence: bending resistance check
  sp63_shear:
    name: "SP 63: shear"
    short: "SP: shear"
    inline: shear to SP 63
    plain: shear resistance
    sentence: shear resistance check
  en_strut:
    name: "EN 1992: strut"
    short: "EN: strut"
    inline: strut to EN 1992
    plain: strength of the strut
    sentence: strength check of the strut
  en_tie:
    name: "EN 1992: tie"
    short: "EN: tie"
    inline: tie to EN 1992
    plain: strength of the tie
    sentence: strength check of the tie
  en_scope:
    name: "EN 1992: scope"
    short: "EN: scope"
    inline: scope of the corbel model in EN 1992
    plain: scope of the corbel model
    sentence: condition for the corbel model to apply
  en_mesh:
    name: "EN 1992: mesh"
    short: "EN: mesh"
    inline: minimum mesh to EN 1992
    plain: minimum mesh
    sentence: minimum mesh, in the weaker of its two directions
  hangers:
    name: Hanger reinforcement
    short: Hangers
    inline: strength of the hangers
    sentence: strength check of the hanger reinforcement
  second_hanger:
    name: Stirrups behind the hangers
    short: Stirrups
    inline: strength of the stirrups behind the hangers
    sentence: strength check of the beam stirrups as the second vertical tie
  tie_bottom:
    name: Bottom bars
    short: Bottom bars
    inline: strength of the bottom bars
    sentence: strength check of the bottom bars
  hanger_fit:
    name: Fit of the hangers
    short: Fit
    inline: fit of the hangers
    sentence: minimum distance from the notch face to the hanger centroid

cracking:
  summary: "Inclined cracks {inclined}. Vertical cracks {vertical}. {rule}"
  present: form at $F$ = {load}, below its service value of {service}
  absent: "do not form at the service value $F$ = {service}: they would at {load}"
  allowed: "Cracking is permitted, so it does not affect the conclusion."
  forbidden: Cracking is not permitted in this member.
  present_by_design: "form at $F$ = {load}, below its design value of {service}"
  absent_by_design: "do not form at the design value $F$ = {service}: they would at {load}"

conclusion:
  ensured: "All checks pass, subject to the requirements below. The highest utilization is {utilization} ({check})."
  not_ensured: "Strength is inadequate; these checks fail: {checks}."
  unmet: "These requirements are not met: {checks}."
  outside: "The member is outside the method's scope: this calculation does not confirm its strength."
  shortfall: "{check}: {comparison}, over by {excess} %. {mend}"
  absent: "{check}: no effective reinforcement is provided. {mend}"

mend:
  strut: Increase the width or the concrete class.
  corbel:
    strut: Increase the corbel width or depth, or the concrete class.
  tie: The tie needs an area of at least {area}.
  min_steel: The tie needs an area of at least {area}.
  bearing: Increase the bearing area or the concrete class.
  section: Increase the section size or the concrete class.
  scope: Increase the depth, move the load closer to the support, or design the member for bending.
  stirrups: Provide horizontal stirrups, or stirrups inclined at up to 45°, with $mu_w$ of at least 0.001.
  stirrup_spacing: The stirrups must be at most {limit} apart.
  fit_width: "Increase the width, or use smaller bars."
  fit_depth: Increase the difference between $h$ and $h0$.
  crack_inclined: Increase the width or the concrete class.
  crack_vertical: Increase the section size or the concrete class.
  crack_sp63: Increase the section size or the concrete class.
  anchor: "Use larger anchor plates, or a longer straight anchorage."
  weld: "Increase the weld length or size."
  beam_moment: "Add top bars to the beam, or give the moment that it can carry."
  concrete_class: "Use concrete of class B15 or higher."
  stirrups_spacing: "The stirrups must be at most {limit} apart."
  stirrups_absent: "Provide vertical stirrups, or stirrups inclined at 45° or more."
  bar_count: "Use at least two bars."
  stirrup_fit: "Use fewer legs, smaller bars or a wider spacing."
  crane_position: "Bring the crane closer to the column's axis, or make the column leg deeper; a bracket needs its own calculation."
  crack_width_long: "Add reinforcement to the tie, or use smaller bars."
  crack_width_short: "Add reinforcement to the tie, or use smaller bars."
  sp63_bending: Add reinforcement to the tie, or increase the depth.
  sp63_shear: Add vertical stirrups, or increase the section size.
  en_strut: Increase the width, the bearing lengths or the concrete class.
  en_tie: Add reinforcement to the tie, or increase the depth.
  en_node: Increase the bearing area or the concrete class.
  en_scope: Increase the corbel depth, or move the load closer to the column.
  en_mesh: Provide both vertical and horizontal stirrups, larger or more closely spaced.
  en_links: "Add links: horizontal ones where $a$ is at most half of $h$, and vertical ones otherwise."
  dapped-end:
    strut: Increase the width, the nib depth, the bearing length or the concrete class.
    scope: "Bring the dimensions and the horizontal force within the limits shown, or design this end with another model."
    fit_depth: Increase the difference between $h1$ and $h01$.
    section: Increase the nib depth, the width or the concrete class.
  hangers: Add hangers, or use larger bars.
  second_hanger: Use larger or more closely spaced beam stirrups.
  tie_bottom: The bottom bars need an area of at least {area}.
  hanger_fit: Use fewer layers with more legs, or a greater $a_w$.

remark:
  rigid_joint: the moment $M$ relieves the corbel, so it must be the least that acts with $F$. The calculation holds if the joint is grouted and the beam bottom bars are welded to the corbel. The hinged erection stage needs its own check.
  corbel_ignores_stirrups_v: vertical stirrups are ignored in a corbel.
  corbel_ignores_stirrups_i: "the inclined stirrups are ignored: they are effective only at up to 45°, and where there are no horizontal stirrups."
  stirrups_at_R_s: the method takes stirrups at $R_s$, whereas the shear rules of SP 63 limit them to 300 MPa.
  equal_cranes: scheme II is exact for equal cranes on both sides, and safe for one.
  crane_on_branch: the crane bears directly on the column leg ($x_crane$ ≥ $l$/2), so the crossbar is checked without it.
  case_skipped: "the added combination \"{case}\" is skipped: in it the load goes straight down a column leg."
  crane_past_branch: the crane acts beyond the column leg's outer face. The bracket that carries it, and its moment, are not checked here.
  no_vertical_stirrups: there are no vertical stirrups, which SP 63, clause 10.3.13, requires.
  wide_stirrups_v: "the vertical stirrups are ignored: their spacing of {s} mm is over {most} mm (SP 63, clause 10.3.13)."
  wide_stirrups_h: "the horizontal stirrups are ignored: their spacing of {s} mm is over {most} mm."
  wide_stirrups_i: "the inclined stirrups are ignored: their spacing of {s} mm is over {most} mm (SP 63, clause 10.3.13)."
  anchorage_unknown: the tie is given as an area, so its anchorage length is not calculated. The tie works only if it is anchored.
  thin_cover: the tie centroid is only {depth} mm from the face, which leaves under 10 mm of cover. Check $h0$.
  steep_soffit: the corbel soffit slopes at more than 45°.
  raised_factor: "the value {key} = {own} is above the method's {default}, and adds strength that the tests do not support. The concrete's service factor is gamma_bi."
  unused_by_uniform_load: a uniform load does not use {key}.
  check_units: "the utilization is implausible (over 10 or under 0.01). Check the units: dimensions are in mm, and forces in kN."
  stirrups_above_R_sw: "the method takes the stirrups at $R_s$ = {R_s} MPa, whereas the shear rules of SP 63 take {R_sw} MPa for this steel."
  crane_bears_on_branch: "the crane bears directly on the column leg ($x_crane$ ≥ $l$/2). It does not load the struts, and is included in the bearing check of the leg."
  raised_capacity: "the value {key} = {own} is set in the input, and gives a higher capacity than the default. It must be justified."
  cover_below_code: "a cover of {cover} mm is under the 20 mm that SP 63, clause 10.3.2, sets for a dry interior."
  no_room_at_code_cover: "the tie bars would not fit at the cover of {cover} mm that SP 63, clause 10.3.2, requires. Give the cover, and check $h0$."
  thin_stirrups: "the stirrups are smaller than the 6 mm minimum of SP 63, clause 10.3.12."
  thin_tip: "the corbel's free end is under a third of its depth, which practice avoids."
  plate_off_centre: "an anchor plate of over {most} mm² cannot be centred on the tie in this section. Weld the bars to a cast-in plate, or use loops."
  crack_width_needs_bars: "vertical cracks form, and their width is not calculated, because the tie is given as an area. Give its bars."
  crack_width_needs_share: "with all of the load taken as long-term, the cracks are wider than their limit. Give the long-term fraction (long_term), and this check will count."
  unused_without_en1992: >-
    the value {key} is not used, because the second opinion by EN 1992 is off. Set en1992 to shown or required.
  no_en1992: there is no second opinion by EN 1992 for a dapped end, so none is calculated.

chart:
  strut: The strut fails
  tie: The tie fails
  crack_inclined: Inclined cracks form
  crack_vertical: Vertical cracks form
  outside: Outside the method's scope
  variant_outside: "Grey: this variant is out of scope"
  own: "{mark}: design load"
  own_service: "{mark}: service load"
  left_out: "Left out at {key} = {points}: {cause}."
  left_out_of_variant: 'Variant "{variant}" is left out at {key} = {points}: {cause}.'
  sp63_sections: Capacity to SP 63, section design
  en1992: Capacity to EN 1992-1-1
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
  column_overhangs: the upper column overhangs the column legs
  crane_in_column: the crane stands inside the upper column
  force_outside_column: the force leaves the upper column's section
  load_over_branch: the load stands over a column leg
  no_notch: there is no notch
  tie_below_nib: the tie lies below the nib
  tie_below_bottom_bars: the nib tie lies below the bottom bars
  plate_in_notch: the bearing runs into the notch face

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
  basis: source of the loads, and exposure conditions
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
    text: "The tie bars have end anchors for a force of {N_anchor}: plates with a net area of at least {A_anchor_req}, welds to a cast-in plate, or loops."
  length_in_column:
    short: "anchorage in the column"
    text: "The tie bars extend at least {l_an} into the column."
  anchored_in_column:
    short: "anchorage in the column"
    text: "The tie is anchored in the column for its full force."
  seat:
    short: "length of the bearing"
    text: "If a simply supported beam lies along the corbel with no bearing plate, $l_sup$ is the outer two thirds of its seating (SP 63, Annex Zh)."
  least_moment:
    short: "minimum moment"
    text: "The moment $M$ is the algebraic minimum coexisting with the force $F$: a greater one relieves the corbel."
  grouted_joint:
    short: "grouted and welded joint"
    text: "The joint is grouted, and the beam bottom bars are welded to the corbel."
  erection_stage:
    short: "erection stage"
    text: "The erection stage, with the beam simply supported, must be checked separately."
  least_force:
    short: "welds at minimum force"
    text: "The welds must also be checked at the minimum force $F$, since friction assists them."
  loaded_on_top:
    short: "loads on the top face"
    text: "The loads act on the top face, and the span has no hogging moment."
  crane_plate:
    short: "crane bearing plate"
    text: "The crane bearing plate has an area of at least {A_crane}."
  fatigue:
    short: "fatigue"
    text: "Fatigue under the crane (SP 63, section 13) must be checked separately."
  one_crane:
    short: "one crane"
    text: "A crane acts on one side only, as scheme IV assumes."
  tie_past_notch:
    short: length of the nib tie
    text: The nib tie runs at least {l_tie} past the notch face.
  tie_past_node:
    short: length of the nib tie
    text: "The nib tie runs at least {l_tie} past the notch face, and is anchored for its full force beyond the second node."
  stirrups_past_notch:
    short: length of the stirrup zone
    text: The beam stirrups keep their spacing for at least {l_sw} past the notch face.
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
    text: The full section must be checked separately for shear under the total reaction.

unchecked:
  cracks: "cracking of corbels"
  column: "the column itself"
  deflection: "deflection"
  supports: "the supports and the structures around the member"
  fatigue: "fatigue"
  bar_room: "fit of a tie given as an area"
  inclined_crack_width: "inclined crack width"
  vertical_crack_width: "vertical crack width"
  corner_crack: crack width at the re-entrant corner
  rest_of_beam: the beam beyond its dapped end
  hanger_room: fit of hangers given as an area

conditions:
  hold_on: "Requirements for the drawings:"
  relies_on: "Requirements for the drawings, which the calculation assumes are met:"
  numbered: "{number}. {text}"
  named: "{Name}. {text}"
  reference: "{Name}: see \"Common requirements\"."
  verdict: "{verdict}, subject to requirements ({count})"
  counted: "Requirement: {name} (members: {count})."
  where: "Each member's requirements are given in full in the note and in the results table (-o results.xlsx)."
  not_recorded: "The version that made this calculation did not list the conditions that its result relies on, such as the anchorage of the bars. Calculate again to get them."

left_out:
  all: "Not checked here: {items}."
  some: "Not checked for some of the members: {items}."

drawing:
  anchor: "anchor"

opinion:
  method:
    name: Strut-and-tie method
  sp63_sections:
    name: SP 63, section design
    by: by section design to SP 63
    title: "Second opinion: section design to SP 63"
    about: "Clause 5.2.1 prescribes a strut-and-tie model. Here the member is rechecked as an ordinary beam, with no reconstructed or calibrated strength factors. Clause 8.1.32 is checked above."
    short: SP 63 sections
  en1992:
    name: EN 1992-1-1
    by: by EN 1992-1-1
    title: "Second opinion: EN 1992-1-1"
    about: "The member is rechecked to the strut-and-tie rules of EN 1992-1-1:2004, under the same design loads. This is not a Eurocode design: the Eurocode load factors are higher, and anchorage and serviceability are not covered."
    short: EN 1992

opinions:
  introduction: "{about} {standing}"
  decides: The conclusion also depends on these checks.
  informs: These checks are for information.
  all_hold: All pass
  some_fail: Not all pass
  for_information: "{outcome} (for information)"
  dissent: "{By}, which is given for comparison and does not affect this conclusion, these checks fail: {checks}."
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
    entry: "SP 63.13330.2018. Concrete and reinforced concrete structures. General provisions. With Amendments 1 and 2."
  method:
    short: method
    entry: "calcsheet {version}. Manual, \"Method\": the strut-and-tie method for short members, as implemented in the program."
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
  scheme_shown: "{scheme} Only the forces are calculated here; Figure {number} shows the model. The member's input and results are in the tables."
  checks_shown: "The members that are calculated in full do not have these checks. This member's input and results are in the tables."
  introduction: "Each row follows the calculation of {mark} in section {number}, with the same symbols. A dash means not given or not applicable. Marks of failing members are in bold."
  table_input: Dimensions, materials and reinforcement
  table_values: Loads, forces and capacities
  table_utilizations: Maximum utilizations
  table_conditions: Conditions for each member, with minimum values
  piece: "{title}, part {number}"
  header: "{Name}"
  case: Combination
  side: Strut
  near: near
  far: far
  routine: Other rules
  holds: pass
  fails: fail
  condition_numbers: Conditions
  conditions: "Requirements for the drawings, each for the members listed with its number:"
  utilizations_meaning: "A check that fails the member is in bold. A value over 1 in plain type is for information: permitted cracking occurs, or a second opinion differs. \"Other rules\" are detailing and the scope of the method."
  findings: Failures, warnings and notes
  finding: "{marks}. {text}"
  all: All members
  remark: "{Text}"
  picked: "The program selected: {picked}."
  legend: "Other symbols:"
