assumption:
  assumed:
    compressed_third: Where |$e0$| > $h_c$/3, the upper column's compression zone is $h_c$/3 deep, and its bars carry the rest of the moment.
    a_c: The centroid of the upper column bars is 40 mm from the column face.
    thrust_inside: Where the column bars lie beyond a reaction, the compression zone must be at least 0.25$h_c$ inside that reaction.
  statics:
    column_couple: The upper column's force and moment are balanced by its compression zone and its bars. The bars' upward pull relieves the span, and is left out; bars beyond a reaction add to the load.
scheme_name:
  V: scheme V
  VI: scheme VI
scheme:
  V: "Scheme V: the upper column's load acts on a column leg, at $l$/2 or more from mid-span. No strut forms, so the span's strength and cracks are not checked by any code. The column leg is checked in bearing."
  VI: "Scheme VI: the load resultant acts over a column leg, which is checked in bearing. The span is checked under the crane alone; a prime denotes the far strut."
part:
  column_bars: Bars of the upper column
  branch: Bearing on the column leg
quantity:
  crossbar:
    M: moment in the upper column
  column_bars: upper column bars at one face
  a_c: distance from the upper column's face to its bars' centre
  A_s_c: area of the upper column bars at one face
  R_s_c: design strength of the upper column bars
  A_s_c_req: required area of the upper column bars at one face
  z_c: lever arm in the upper column
  N_t: tension in the upper column bars
  F_c: load from the upper column's compression zone
  e_c: distance from mid-span to the centre of the compression zone
  x_F: distance from the reaction by the tension bars to the centre of the compression zone
  d_t: distance by which the tension bars lie beyond the reaction
  R_c: crane reaction at the loaded column leg
  l_branch: bearing length on the column leg
check:
  column_bars:
    name: Upper column bars
    short: Column bars
    inline: strength of the upper column bars
    sentence: strength of the upper column bars in tension
  bearing:
    column: strength of the column leg under the upper column
  section:
    column: section size check between the column bars and the compression zone
  scope:
    hogging: condition for the column's resultant to lie within the span
    thrust: condition for the compression zone to lie well inside the span
mend:
  column_bars: The upper column bars need an area of at least {area} at each face.
  crossbar:
    bearing: Increase the bearing area or the concrete class. Where the eccentricity is over a third of the upper column's depth, its bars count if they are given as column_bars.
  scope_hogging: The span would hog or lift. Set the column legs wider apart, or design the crossbar as part of a frame.
  scope_thrust: Move the upper column toward mid-span, or design the crossbar as part of a frame.
condition:
  column_bars:
    short: anchorage of the column bars
    text: The upper column bars are the same at both faces. They run down to the tie, and are anchored there for {N_t}.
remark:
  crane_on_corbel: the crane is beyond the column leg's outer face, so it stands on a corbel. Check that corbel as a member of its own.
  horizontal_on_branch: where the load acts on a column leg, $F_h$ is not checked here. Count it in the design of the column.
error:
  moment_beside_eccentricity: 'the moment and the eccentricity say the same thing: give only one of them.'
  bars_past_axis: the bars must lie less than {most} mm from the upper column's face.
impossible:
  moment_beside_eccentricity: both the moment and the eccentricity are given
  bars_past_axis: the column bars lie past its axis
field:
  column_bars: Both faces are taken as equal. They count where the eccentricity is over a third of the column's
    depth.
  a_c: Counts only with the upper column bars.
blank:
  a_c: '40'
on_page:
  key:
    M: moment
  mend:
    crossbar:
      bearing: Increase the bearing area or the concrete class. Where the eccentricity is over a third of the upper column's depth, its bars count if they are given.
