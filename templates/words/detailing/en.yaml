quantity:
  C_max: projection of the strut past the support's face
  R_bt_red: tensile strength of the concrete that the light stirrups match
  Q_b_c: shear that the concrete takes if the stirrups are left out
  Q_b3: shear that the concrete takes over the longest projection
check:
  shear_steel_full:
    sentence: least force in the stirrups at which the concrete counts in full beside them
    holds: It is met.
    fails: It is not met, so the section is checked with the stirrups at a reduced $R_bt$, and without them. The
      better result counts.
assumption:
  assumed:
    light_stirrups: Stirrups weaker than 0.25 $R_bt$ $b$ may count with 4 $q_sw$/$b$ in the place of $R_bt$. This
      rule was not checked against the text of SP 63.
error:
  no_such_opinion: this second opinion does not cover a member of this type, so it cannot be required. Set it to
    off.
