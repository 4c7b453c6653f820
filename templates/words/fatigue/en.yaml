quantity:
  fatigue: Fatigue check
  weld_group: Group of the tie's welded joints
  P_min: vertical load of the cycle without cranes
  P_max: vertical load of the cycle with the cranes' reduced load
  T_min: force in the tie without cranes, by the formula for $T$
  T_max: force in the tie with the cranes' reduced load, by the formula for $T$
  rho_fat: stress ratio of the cycle
  gamma_b_fat: fatigue factor of the concrete
  gamma_s_fat: fatigue factor of the tie bars
  gamma_w_fat: fatigue factor of the tie welds
  gamma_s_fat_b: fatigue factor of the bottom bars
  gamma_w_fat_b: fatigue factor of the bottom bar welds
  gamma_s_fat_w: fatigue factor of the hangers
  gamma_w_fat_w: fatigue factor of the hanger welds
  gamma_s_fat_inc: fatigue factor of the inclined bars
  gamma_w_fat_inc: fatigue factor of the inclined bar welds
field:
  fatigue: With a crane among the actions, fatigue is checked unless this is off.
  weld_group: 'For fatigue: 0 for no weld, 1 for cross and flash-butt welds, 2 for other butt welds, 3 for tee and
    lap welds, as on a plate.'
check:
  fatigue_tie:
    name: Fatigue of the bars
    short: Fatigue, bars
    inline: fatigue of the bars
    sentence: fatigue check of the bars
    nib_bars: fatigue check of the nib tie
    bottom_bars: fatigue check of the bottom bars
    hanger_bars: fatigue check of the hangers
  fatigue_strut:
    name: Fatigue of the strut
    short: Fatigue, strut
    inline: fatigue of the strut
    sentence: fatigue check of the strut
    nib: fatigue check of the nib strut
    foot: fatigue check of the second strut
mend:
  fatigue_tie: Add bars, or anchor them with a better weld or with none. A stronger steel helps little in fatigue.
  fatigue_strut: Increase the section, the bearing area or the concrete class. Stirrups do not help in fatigue.
  fatigue_tie_bottom_bars: Add bottom bars, or anchor them with a better weld or with none.
  fatigue_tie_hanger_bars: Add hangers, or close them with a better weld or with none.
part:
  cycle: Fatigue load cycle
  fatigue_tie: Fatigue of the bars
  fatigue_strut: Fatigue of the strut
  fatigue_strut_near: Fatigue of the near strut
  fatigue_strut_far: Fatigue of the far strut
assumption:
  assumed:
    fatigue: The fatigue factors of SP 63, section 13, are applied to the capacities of struts and ties. Stirrups
      add nothing to a strut.
    fatigue_cycle: A cycle runs from the permanent and long-term loads to those with the cranes' reduced load, all characteristic. Its ratio is the lesser of those of the vertical load and of the tie force. The worst cycle counts.
    fatigue_concrete: For fatigue, the concrete is at its natural moisture content.
    fatigue_steel: Steel not listed in Table 13.3 of SP 63, or given as an area, takes the fatigue factors of A600.
    fatigue_welds: Welds of any steel take the fatigue factors of A400, less 5 % for Ø22 to Ø32, and less 10 % for larger bars or those given as an area.
remark:
  fatigue_off: the member carries a crane, and the input turns the check of fatigue off. SP 63, clause 13.1, requires it past 100 000 cycles.
unchecked:
  stirrup_fatigue: fatigue of the stirrups
condition:
  no_welds:
    short: no welds on the bars
    text: The bars that are checked for fatigue have no weld, including at their anchors.
  unwelded_anchors:
    short: end anchors with no weld
    text: "The tie bars have end anchors for a force of {N_anchor}: plates with a net area of at least {A_anchor_req}, held by nuts or forged heads, or loops."
  end_loops:
    short: looped ends
    text: The tie bars are looped for a force of {N_anchor}. Anchor plates for it do not fit.
  unwelded_in_column:
    short: anchors with no weld in the column
    text: "At the far face of the column the tie bars have anchors for a force of {N_anchor_col}: plates with a net area of at least {A_anchor_col}, held by nuts or forged heads, or loops."
  loops_in_column:
    short: looped ends in the column
    text: At the far face of the column the tie bars are looped for a force of {N_anchor_col}.
  weld_group_kept:
    short: welds of the given group
    text: The bars that are checked for fatigue have no weld of a group worse than the given one, including at their anchors. A tee or lap weld to a plate is of group 3.
error:
  needed_by_fatigue: a member with a crane is checked for fatigue, unless that check is turned off. A welded anchor
    can cut a bar's fatigue strength to a fifth. Give 0 for bars with no weld, 1 for cross and flash-butt welds,
    2 for other butt welds, or 3 for tee and lap welds, as on a plate.
  must_be_welded: the bearing lies past the ends of the tie bars, so they must be welded to its plate. Give the group of that weld, or make the corbel longer.
impossible:
  must_be_welded: the bars must be welded to the bearing plate
choice:
  'on': 'on'
