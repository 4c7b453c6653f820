quantity:
  C_max: projection of the strut past the support's face
  R_bt_red: tensile strength of the concrete that the light stirrups match
  Q_b_c: shear that the concrete takes if the stirrups are left out
  Q_b3: shear that the concrete takes over the longest projection
  A_anchor_max: area of the anchor plates that counts
  exposure: service conditions
  responsibility: class of the structure
  c_min: least cover for the service conditions
  d_sw: diameter of the stirrups round the tie
check:
  shear_steel_full:
    sentence: least force in the stirrups at which the concrete counts in full beside them
    holds: It is met.
    fails: It is not met, so the section is checked with the stirrups at a reduced $R_bt$, and without them. The
      better result counts.
  stirrup_ratio:
    name: Stirrup ratio
    inline: least ratio of the transverse bars
    sentence: least ratio of the transverse bars
  plates_fit:
    sentence: room for plates that are centred on the tie
    holds: Plates have room.
    fails: Plates have no room, so the bars need welds or loops.
  stirrup_diameter:
    name: Stirrup diameter
    inline: least diameter of the stirrups
    sentence: least diameter of the {stirrups}
  bar_spacing:
    name: Spacing of the tie bars
    inline: widest spacing of the tie bars
    sentence: widest spacing of the tie bars
  stirrup_cover:
    name: Cover of the stirrups
    inline: cover of the stirrups
    sentence: room for the vertical stirrups and their cover outside the tie
  least_cover:
    name: Cover for the service conditions
    inline: cover for the service conditions
    sentence: least cover over the tie and the stirrups round it
assumption:
  assumed:
    light_stirrups: Stirrups weaker than 0.25 $R_bt$ $b$ may count with 4 $q_sw$/$b$ in the place of $R_bt$. This
      rule was not checked against the text of SP 63.
  calibrated:
    stirrup_ratio: The ratio of a beam's transverse bars should be at least 0.001, as it was in almost every tested
      beam with stirrups.
  statics:
    centred_plate: An anchor plate is centred on the tie, so its depth is at most twice the distance from the tie
      to the face.
error:
  no_such_opinion: this second opinion does not cover a member of this type, so it cannot be required. Turn it off.
  below_responsibility: for the class {level} this factor must be at least {least}.
mend:
  stirrup_ratio: Make the stirrups thicker or closer.
  crack_width_long_no_share: 'All of the load is taken as long-term: give its long-term share (long_term). Or add
    steel to the tie, or take thinner bars.'
  crack_width_short_no_share: 'All of the load is taken as long-term: give its long-term share (long_term). Or add
    steel to the tie, or take thinner bars.'
  stirrup_diameter: Take stirrups of at least 6 mm.
  bar_spacing: 'Take more bars: they must be at most {limit} apart.'
  stirrup_cover: Make the tie's cover greater, or the stirrups thinner.
  least_cover: Make the cover greater.
remark:
  light_stirrups: the ratio of the transverse bars is under 0.001, which almost every tested beam with stirrups
    had.
condition:
  end_welds:
    short: welded or looped ends
    text: The tie's bars are welded to an embedded part, or looped, for a force of {N_anchor}. Anchor plates for
      it have no room.
  cover_by_exposure:
    short: cover
    text: All bars, stirrups too, have a cover of at least {c_min}.
field:
  exposure: It sets the least cover over the tie and the vertical stirrups, by SP 63, Table 10.1.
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
    crack_width_long_no_share: 'All of the load is taken as long-term: give its long-term share. Or add steel to
      the tie, or take thinner bars.'
    crack_width_short_no_share: 'All of the load is taken as long-term: give its long-term share. Or add steel to
      the tie, or take thinner bars.'
