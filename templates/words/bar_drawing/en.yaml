bar_drawing:
  spaced: '{numbers} at {spacing}'
  axes: Dimensions are in mm, to bar centrelines. Stirrups have 135° hooks, with tails of 6 diameters.
  holding_bars: "Fixing bars are not shown or scheduled: the detailer adds them."
  other_bars: The beam bottom bars have no bar mark here. They are in the beam's own schedule.
  to_do: To be detailed. {text}
  figure: 'Reinforcement: elevation and sections'
  bars: Reinforcement of {mark}
  steel: Steel quantities
  left_out: 'The reinforcement of {mark} is not drawn or counted: its input does not allow the bars to be laid out
    ({keys}).'
