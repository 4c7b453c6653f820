# The form's help and defaults, in English.

# What a blank field means, where that is not a number that the trace has.
blank:
  cover: not given
  stirrups_h: none
  stirrups_v: none
  stirrups_i: none
  bars_i: none
  A_anchor: not checked
  A_ef: not counted
  long_term: not given
  b_sup: the section's width
  l_bt: the effective depth
  length: to the bearing's edge
  h_end: not given
  a: mid-span
  x_crane: no crane
  crossbar:
    l_sup_top: not limited
  overhang: '0'
  offset: '0'
  F_h: '0'
  F_crane: '0'
  e0: '0'

# Each field's line of help. A type may have its own. Those of a table's columns go on from the column's name.
field:
  mark: As on the drawings. No two members may share one.
  type: It decides the model, and which fields there are.
  b: A bare number is in mm. You can also write 0.4 m or 40 cm.
  h: The whole depth of the section.
  corbel:
    h: The whole depth, at the column's face.
    a: To the centre of the bearing.
    l_sup: If a hinged beam lies along the corbel with no plate to fix its bearing, take the outer two thirds of its seat.
    stirrups_v: Only EN 1992 counts them. They are written as the horizontal ones.
    stirrups_i: They count at up to 45°, and only if there are no horizontal ones.
  dapped-end:
    h: The beam's whole depth, beyond the notch.
    h0: From the top face to the centre of the beam bottom bars.
    a: From the centre of the bearing.
    F: the design value; 70 tf is also read.
  h0: From the compressed face to the tie centroid.
  cover: Of the tie. If blank, the note names the values that it assumes.
  a: To the load's centre. Two loads need it, and stand symmetrically.
  l_sup: Along the beam.
  concrete: 'A class from B10 to B100; or with your own values: {class: B25, R_b: 13}.'
  tie: "3Ø22 A400 or 2Ø25+2Ø20 A500; Ø may be typed as d. “auto A500” selects them."
  stirrups_h: 'Legs in one layer, diameter, class and spacing: 2Ø10 A240 @150.'
  stirrups_v: 'Legs in one layer, diameter, class and spacing: 2Ø10 A240 @150.'
  stirrups_i: Written as the other stirrups. Their angle is the next field.
  stirrup_angle: Only for inclined stirrups.
  A_anchor: The plates' net area. If blank, the anchors are a condition of the verdict.
  name: optional; it names the combination in the note.
  F: the total design load; 70 tf is also read.
  crossbar:
    F: the design force, without the crane's; 70 tf is also read.
    l_sup_top: Give it only if the upper column bears on less than its depth.
  F_h: the design value; its sign does not matter.
  M: "in a corbel, only for a rigid joint: the least that acts with $F$; hogging is positive. In a crossbar, instead of the eccentricity; positive toward the crane."
  e0: from the upper column's axis; positive toward the crane, negative away from it.
  F_crane: the design value; the combination is also checked without it.
  gamma_bi: The product of the factors of SP 63, clause 6.1.12. The default is for long-term load.
  gamma_n: Strength checks multiply every load by it.
  gamma_b: The method's factor on the strut. For that of clause 6.1.12, use $gamma_bi$.
  gamma_s: The method's factor on the steel. One above the default gets a warning.
  phi_b: It is calculated. A value here replaces the result.
  en1992: “For information” never changes the verdict; “required” decides it too.
  sp63_sections: “For information” never changes the verdict; “required” decides it too.
  f_ck: "Only for EN 1992 and ACI 318. If blank, it follows from the concrete."
  alpha_cc: Only for EN 1992, clause 3.1.6.
  gamma_c: Only for EN 1992, clause 3.1.6.
  note: 'Your own text, printed with the member: in Russian, in English, or both.'
  detail: Whether a typical note prints this member's whole working.
  b_sup: Across the member, for local compression. At most $b$.
  phi_loc: 'For local compression under the bearing: SP 63, clause 8.1.44.'
  length: From the column's face. It sets the room for the tie's anchorage.
  h_end: For the drawing. Under a third of $h$, it gets a warning.
  joint: A rigid one needs the moment $M$, and the beam's and the weld's values below.
  h0_beam: Only for a rigid joint.
  beam_top: Only for a rigid joint. The program does not select these bars.
  k_f: 'Only for a rigid joint: the weld between the beam and the corbel.'
  l_w: 'Only for a rigid joint: the weld between the beam and the corbel.'
  R_wf: Only for a rigid joint.
  l_sup_top: Of one plate, along the span. A uniform load needs none.
  span: Between the centres of the supports.
  l_sup_bottom: Of one support, along the span.
  overhang: Concrete beyond the outer edge of the bearing. It adds to the tie's anchorage.
  long_term: "From 0 to 1. If blank, all of the load is taken as long-term."
  loading: "$F$ is the total load: each of two loads is half of it."
  A_ef: In plan. It raises the stirrups' share in the strut's strength.
  cracks: Forbidden cracks are checked under design loads, and decide the verdict.
  a_crc_long: SP 63, clause 8.2.6. It can only be lowered.
  a_crc_short: SP 63, clause 8.2.6. It can only be lowered.
  gamma_f: Design loads are divided by it to give the service loads, for cracks.
  omega_bt: For the onset of inclined cracking.
  l_bt: For the onset of inclined cracking.
  sigma_s: For the onset of inclined and vertical cracking.
  l0: Between the inner faces of the column legs.
  h_b: Along the span.
  h_c: Along the span.
  offset: From mid-span; positive toward the crane, negative away from it.
  x_crane: Needed if any combination has a crane force.
  h1: The depth that is left above the notch.
  h01: From the top face to the centre of the nib tie.
  a_w: To the centre of the whole group of hangers.
  hangers: 'All legs of the group at the notch: 6Ø14 A400.'
  hanger_legs: The number of layers follows from it, and they must fit beside the notch.
  tie_bottom: "Those that reach the notch."
  bars_i: "They cross the re-entrant corner: 2Ø16 A500."
  bar_angle: From 30° to 60°. Only for inclined bars.
  heading:
    code: The document's designation. Each text has a Russian and an English box; one is enough.
    name: The building or the site.
    title: If blank, the note has its usual title.
    organization: The office that issues the note.
    client: Whom the work is done for.
    stage: The stage of the design.
    date: The date of issue. If blank, the day on which the note is made.
    lang: The note's language, unless you choose another when you make it.
    layout: The frame and the title block of each sheet.
    status: One from the list, or your own words. It stands above the text of each sheet.
    logo: A PNG or JPEG picture.
    seal: A PNG or JPEG picture.
    first_page: The title page's number, if the note is bound into a volume.
    basis: Your own text. Each line is a paragraph.
    method_source: It replaces calcsheet's manual in the list of references.
    revisions: The earliest first. They go into the title block and the register of changes.
    references: They are added to the note's list of references.
  signature:
    name: The surname, for the title block.
    date: If blank, the date of issue.
    picture: PNG or JPEG. A picture is not an electronic signature.
  inventory:
    number: For the box in the sheet's margin.
    date: For the box in the sheet's margin.
    replaces: The number of the original that this one replaces.
  revision:
    number: required; each is greater than the one before.
    date: not earlier than the one before.
    notice: the number of the document that permits the change.
    text: for the register of changes.
    reference: as it should be printed.
