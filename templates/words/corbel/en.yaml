quantity:
  h_col: depth of the column
  sides: number of corbels
  F_erection: load at the erection stage
  l_col: straight length of the bars in the column
  l_leg: length of the leg that is turned down
  l_past: distance from the bars' ends to the bearing's outer edge
  N_bond_col: force that bond takes in the column
  N_anchor_col: force left for the anchors in the column
  A_anchor_col: net area that the plates in the column need
field:
  h_col: Along the corbel. It decides how the tie ends in the column.
  sides: 2 for equal corbels on opposite faces, with one tie through both. List the load cases of both.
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
  far_end: The tie's end in the column
  far_bend: The bend in the column
  far_anchors: Anchors in the column
check:
  straight_in_column:
    sentence: condition for a straight end in the column
    holds: The bars end straight in the column.
    fails: The column is too shallow for a straight end.
  bend_in_column:
    sentence: condition for turning the bars down
    holds: The bars turn down along the far face.
    fails: The straight length is too short for a bend, so the bars need anchors.
  bond_counts_column:
    sentence: condition for bond to count in the column
    holds: Bond counts.
    fails: The bars are too short for bond to count.
  plates_fit_column:
    sentence: room for plates in the column
    holds: Plates have room.
    fails: Plates have no room, so the bars need welds or loops.
assumption:
  assumed:
    turned_down: Ribbed bars may turn down along the column's far face if at least half of their anchorage length
      is straight. The leg is at least 10 diameters long. This is established practice.
condition:
  through_column:
    short: one tie through both corbels
    text: The tie's bars run unbroken through the column to the tips of both corbels, and are anchored alike at
      both ends.
  turned_down:
    short: bars turned down in the column
    text: The tie's bars run {l_col} into the column, and turn down along its far face for at least {l_leg}. Their
      whole length in the column is at least {l_an}.
  anchors_in_column:
    short: anchors in the column
    text: 'At the column''s far face the tie''s bars have anchors for a force of {N_anchor_col}: plates with a net
      area of at least {A_anchor_col}, welds to an embedded part, or loops.'
  welds_in_column:
    short: welded or looped ends in the column
    text: At the column's far face the tie's bars are welded to an embedded part, or looped, for a force of {N_anchor_col}.
  plates_in_column:
    short: anchor plates in the column
    text: The tie's bars have anchor plates of the given area at the column's far face too. They take {N_anchor_col}
      there.
  welded_to_bearing:
    short: bars welded to the bearing plate
    text: The bearing's outer edge lies {l_past} past the ends of the tie's bars, so the bars are welded to the
      bearing plate.
