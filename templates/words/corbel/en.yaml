quantity:
  h_col: depth of the column
  sides: number of corbels
  F_erection: load at the erection stage
  l_col: straight length of the bars in the column
  l_leg: length of the bent-down leg
  l_past: distance from the bars' ends to the outer edge of the bearing
  N_bond_col: force anchored by bond in the column
  N_anchor_col: force on the anchors in the column
  A_anchor_col: required net plate area in the column
field:
  h_col: Along the corbel. It decides how the tie ends in the column.
  sides: 2 for equal corbels on opposite faces, with one tie through both. List the combinations of both.
  F_erection: The design load while the joint is still hinged. It adds a hinged case.
blank:
  h_col: not given
  sides: '1'
  F_erection: not checked
error:
  needed_by_two_sides: corbels on two sides need the column's depth.
variation:
  erection: erection stage
unchecked:
  unbalanced_moment: the column's unbalanced moment from unequal loads on its two corbels
part:
  far_end: Tie anchorage in the column
  far_bend: Bend in the column
  far_anchors: Anchors in the column
check:
  straight_in_column:
    sentence: condition for a straight end in the column
    holds: The bars end straight in the column.
    fails: The column is too shallow for a straight end.
  bend_in_column:
    sentence: condition for bending the bars down
    holds: The bars are bent down at the far face.
    fails: The straight length is too short for a bend, so the bars need anchors.
  bond_counts_column:
    sentence: condition for bond to be effective in the column
    holds: Bond is effective.
    fails: The bars are too short for bond to be effective.
  plates_fit_column:
    sentence: fit of plates in the column
    holds: The plates fit.
    fails: The plates do not fit, so the bars need welds or loops.
assumption:
  assumed:
    turned_down: Ribbed bars may be bent down at the far face of the column if at least half of their anchorage length is straight. The leg is at least 10 diameters long. This is established practice.
condition:
  through_column:
    short: one tie through both corbels
    text: The tie bars are continuous through the column to the tips of both corbels, with the same anchorage at both ends.
  turned_down:
    short: bars bent down in the column
    text: The tie bars extend {l_col} into the column, and are bent down at its far face for at least {l_leg}. Their total length in the column is at least {l_an}.
  anchors_in_column:
    short: anchors in the column
    text: "At the far face of the column the tie bars have anchors for a force of {N_anchor_col}: plates with a net area of at least {A_anchor_col}, welds to a cast-in plate, or loops."
  welds_in_column:
    short: welded or looped ends in the column
    text: At the far face of the column the tie bars are welded to a cast-in plate, or looped, for a force of {N_anchor_col}.
  plates_in_column:
    short: anchor plates in the column
    text: The tie bars have anchor plates of the given area at the far face of the column too. They take {N_anchor_col} there.
  welded_to_bearing:
    short: bars welded to the bearing plate
    text: The outer edge of the bearing lies {l_past} past the ends of the tie bars, so the bars are welded to the bearing plate.
