quantity:
  C_max: projection of the strut past the support face
  R_bt_red: reduced concrete tensile strength for light stirrups
  Q_b_c: shear resistance of the concrete without stirrups
  Q_b3: shear resistance of the concrete over the longest projection
  A_anchor_max: effective anchor plate area
  exposure: exposure conditions
  responsibility: class of the structure
  c_min: minimum cover for the exposure conditions
  d_sw: diameter of the stirrups round the tie
check:
  shear_steel_full:
    sentence: minimum stirrup force for the full concrete contribution
    holds: Satisfied.
    fails: Not satisfied, so the section is checked both with stirrups at a reduced $R_bt$ and without them. The higher resistance is used.
  stirrup_ratio:
    name: Stirrup ratio
    inline: minimum ratio of the transverse bars
    sentence: minimum ratio of the transverse bars
  plates_fit:
    sentence: fit of plates that are centred on the tie
    holds: The plates fit.
    fails: The plates do not fit, so the bars need welds or loops.
  stirrup_diameter:
    name: Stirrup diameter
    inline: minimum diameter of the stirrups
    sentence: minimum diameter of the {stirrups}
  bar_spacing:
    name: Tie bar spacing
    inline: maximum tie bar spacing
    sentence: maximum tie bar spacing
  stirrup_cover:
    name: Cover to stirrups
    inline: cover to the stirrups
    sentence: fit of the vertical stirrups and their cover outside the tie
  least_cover:
    name: Cover for exposure
    inline: cover for the exposure conditions
    sentence: minimum cover to the tie and its stirrups
assumption:
  assumed:
    light_stirrups: Stirrups weaker than 0.25 $R_bt$ $b$ may count with 4 $q_sw$/$b$ in the place of $R_bt$. This
      rule was not checked against the text of SP 63.
  calibrated:
    stirrup_ratio: The transverse reinforcement ratio of a beam should be at least 0.001, as in almost every test beam with stirrups.
  statics:
    centred_plate: An anchor plate is centred on the tie, so its depth is at most twice the distance from the tie
      to the face.
error:
  no_such_opinion: this second opinion does not cover a member of this type, so it cannot be required. Turn it off.
  below_responsibility: for the class {level} this factor must be at least {least}.
mend:
  stirrup_ratio: Use larger or more closely spaced stirrups.
  crack_width_long_no_share: "All of the load is taken as long-term: give its long-term fraction (long_term). Or add reinforcement to the tie, or use smaller bars."
  crack_width_short_no_share: "All of the load is taken as long-term: give its long-term fraction (long_term). Or add reinforcement to the tie, or use smaller bars."
  stirrup_diameter: Use stirrups of at least 6 mm.
  bar_spacing: "Use more bars: they must be at most {limit} apart."
  stirrup_cover: Increase the cover to the tie, or use smaller stirrups.
  least_cover: Increase the cover.
remark:
  light_stirrups: the ratio of the transverse bars is under 0.001, which almost every tested beam with stirrups
    had.
condition:
  end_welds:
    short: welded or looped ends
    text: The tie bars are welded to a cast-in plate, or looped, for a force of {N_anchor}. Anchor plates for it do not fit.
  cover_by_exposure:
    short: cover
    text: All bars, including stirrups, have a cover of at least {c_min}.
field:
  exposure: It sets the minimum cover over the tie and the vertical stirrups, by SP 63, Table 10.1.
  responsibility: It sets the importance factor by GOST 27751, which is 0.8, 1 or 1.1.
choice:
  unstated: not given
  indoor: dry interior
  humid: humid interior
  outdoor: outdoors
  soil: in soil
  KS-1: KS-1, reduced
  KS-2: KS-2, normal
  KS-3: KS-3, increased
basis:
  gost27751: '{source}, {clauses}'
document:
  gost27751:
    short: GOST 27751
    entry: GOST 27751-2014. Reliability for constructions and foundations. General principles.
on_page:
  mend:
    crack_width_long_no_share: "All of the load is taken as long-term: give its long-term fraction. Or add reinforcement to the tie, or use smaller bars."
    crack_width_short_no_share: "All of the load is taken as long-term: give its long-term fraction. Or add reinforcement to the tie, or use smaller bars."
