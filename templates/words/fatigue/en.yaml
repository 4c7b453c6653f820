quantity:
  fatigue: Fatigue check
  weld_group: Group of the tie's welded joints
field:
  fatigue: With a crane among the actions, fatigue is checked unless this is off.
  weld_group: 'For fatigue: 0 for no weld, 1 for cross and flash-butt welds, 2 for other butt welds, 3 for tee and
    lap welds, as on a plate.'
