quantity:
  nb:
    C_max: projection of the strut past the support face
    C0: critical projection of the section
    C: projection of the section, at most that of the strut
    Q_b: shear resistance of the concrete
    Q_b_c: shear resistance of the concrete without stirrups
    Q_sw: shear resistance of the stirrups
    R_bt_red: reduced concrete tensile strength for light stirrups
    s_w_max: maximum spacing for shear
    sigma_t: mean tensile stress from the horizontal force
    phi_n: factor for axial tension
  stirrups_nib: stirrups of the nib
  T_w: force in the bottom bars at the foot of the hangers
  T_inc: force in the inclined bars
  l_0_an_inc: basic anchorage length of the inclined bars
  l_an_inc: anchorage length of the inclined bars
  A_sw_req: minimum area of U-bars per 100 mm of nib depth
  d_b: diameter of the bottom bars
  c_b: cover of the bottom bars
  n_s_b: number of bottom bars
  n1_b: bottom bars in the outer layer
  n2_b: bottom bars in the inner layers
  n_r_b: number of layers of bottom bars
  gap_b: minimum clear spacing of the bottom bars
  y_s_b: distance from the outer layer to the bottom bar centroid
stirrups:
  n: stirrups of the nib
  label_n: vert.
field:
  stirrups_nib: 'Closed vertical ones, for a long nib: 2Ø10 A400 @75.'
blank:
  stirrups_nib: none
part:
  nib: Length of the nib
  nib_shear: Shear in the nib
chart:
  nib_shear: The nib fails in shear
check:
  short_nib:
    sentence: nib length, as for a short corbel
    holds: The nib is short, so no shear check is required.
    fails: The nib is long, so it is also checked in shear.
  nib_shear:
    name: Shear in the nib
    short: 'Nib: shear'
    inline: shear in the nib
    sentence: shear resistance check of the nib
  nib_stirrups:
    name: Nib U-bars
    inline: minimum ratio of the nib U-bars
    sentence: minimum ratio of horizontal U-bars in the nib
  bottom_fit:
    name: Fit of the bottom and inclined bars
    inline: fit of the bottom and inclined bars
    sentence: fit of the bottom bars
    width: fit of the bottom bars across the section
    depth: fit of the bottom bars within the depth
    inclined: fit of the inclined bars in one row
  stirrup_fit:
    spacing_n: minimum spacing of the nib stirrups, for a gap of 25 mm
  en_tie:
    bottom: strength check of the bottom bars
mend:
  nib_shear: Add closed vertical “stirrups of the nib”, or make the nib shorter or deeper.
  nib_stirrups: Use larger or more closely spaced horizontal stirrups.
  bottom_fit: Use fewer bars, make the section wider, or increase the difference between $h$ and $h0$.
  dapped-end:
    en_tie: Add reinforcement to the nib tie or to the bottom bars.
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
    short: U-bars in the nib
    text: The nib has closed horizontal loops (U-bars), with an area of at least {A_sw_req} per 100 mm of depth.
