quantity:
  nb:
    C_max: projection of the strut past the support's face
    C0: most dangerous projection of the section
    C: projection of the section, at most that of the strut
    Q_b: shear that the concrete takes
    Q_b_c: shear that the concrete takes if the stirrups are left out
    Q_sw: shear that the stirrups take
    R_bt_red: tensile strength of the concrete that the light stirrups match
    s_w_max: widest spacing by the shear force
    sigma_t: mean tensile stress from the horizontal force
    phi_n: factor for axial tension
  stirrups_nib: stirrups of the nib
  T_w: force in the bottom bars at the hangers' foot
  T_inc: force in the inclined bars
  l_0_an_inc: basic anchorage length of the inclined bars
  l_an_inc: anchorage length of the inclined bars
  A_sw_req: least area of the loops in 100 mm of the nib's depth
  d_b: diameter of the bottom bars
  c_b: cover of the bottom bars
  n_s_b: number of bottom bars
  n1_b: bottom bars in the outer row
  n2_b: bottom bars in the other rows
  n_r_b: number of rows of bottom bars
  gap_b: least gap between the bottom bars
  y_s_b: distance from the outer row to the bottom bars' centre
stirrups:
  n: stirrups of the nib
  label_n: vert.
field:
  stirrups_nib: 'Closed vertical ones, for a long nib: 2Ø10 A400 @75.'
blank:
  stirrups_nib: none
part:
  nib: Length of the nib
  nib_shear: Inclined section of the nib
chart:
  nib_shear: The nib fails in shear
check:
  short_nib:
    sentence: length of the nib, as of a short corbel
    holds: The nib is short, so its inclined section is not checked.
    fails: The nib is long, so its inclined section is checked too.
  nib_shear:
    name: Shear in the nib
    short: 'Nib: shear'
    inline: inclined section of the nib
    sentence: strength condition of the nib's inclined section
  nib_stirrups:
    name: Loops of the nib
    inline: least ratio of the nib's loops
    sentence: least ratio of the nib's horizontal loops
  bottom_fit:
    name: Room for the bottom and inclined bars
    inline: room for the bottom and inclined bars
    sentence: room for the bottom bars
    width: room for the bottom bars across the section
    depth: room for the bottom bars within the depth
    inclined: room for the inclined bars in one row
  stirrup_fit:
    spacing_n: least spacing of the nib's stirrups, for a gap of 25 mm
  en_tie:
    bottom: strength condition of the bottom bars
mend:
  nib_shear: Add closed vertical “stirrups of the nib”, or make the nib shorter or deeper.
  nib_stirrups: Make the horizontal stirrups thicker or closer.
  bottom_fit: Take fewer bars, make the section wider, or leave more room between $h$ and $h0$.
  dapped-end:
    en_tie: Add steel to the nib's tie or to the bottom bars.
assumption:
  assumed:
    constant_shear: Behind the notch the shear is taken as constant, and equal to the reaction.
condition:
  bottom_end_anchors:
    short: anchors of the bottom bars
    text: The bottom bars have end anchors for a force of {T_w}, and the hangers are closed round them.
  inclined_anchors:
    short: anchorage of the inclined bars
    text: The inclined bars are anchored at both ends for a force of {T_inc}.
  inclined_lap:
    short: anchorage of the inclined bars
    text: The inclined bars have anchors at the top for a force of {T_inc}, and run at least {l_an_inc} along the
      bottom bars.
  nib_loops:
    short: loops in the nib
    text: The nib has closed horizontal loops, with an area of at least {A_sw_req} in each 100 mm of its depth.
