quantity:
  count: number of members with this mark
field:
  count: It multiplies the masses in the steel summary. If blank, there is one.
error:
  needed_by_cage: the bars cannot be drawn without this value, so the member is left out.
  cage_needs_bars: this steel is given as an area, so the member is left out. Give its bars.
  cage_has_no_room: the bars have no room in the section, so the member is left out.
  cage_has_no_cover: outside the tie these bars would have under 10 mm of cover, so the member is left out. Increase the cover.
condition:
  plates_by_hand:
    short: anchor plates
    text: Anchor plates with a net area of {A_anchor} have no room here. Weld the tie bars to a cast-in plate, or loop them, for a force of {N_anchor}.
  plates_without_welds:
    short: anchor plates
    text: "The tie bars need plates with a net area of {A_anchor}, for a force of {N_anchor}. Fix them by nuts or forged heads: the check of fatigue allows no weld to a plate."
