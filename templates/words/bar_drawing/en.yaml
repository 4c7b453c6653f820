bar_drawing:
  spaced: '{numbers} at {spacing}'
  axes: Sizes are in mm, to the axes of bars. Stirrups have 135° hooks, with tails of 6 diameters.
  holding_bars: 'Bars that only hold the cage together are not shown or scheduled: the draughtsman adds them.'
  other_bars: The beam's bottom bars have no position here. They are in the beam's own schedule.
  to_do: Still to do. {text}
  figure: 'Reinforcement: elevation and sections'
  bars: Reinforcement of {mark}
  steel: Steel quantities
  left_out: 'The reinforcement of {mark} is not drawn or counted: its input does not allow the bars to be laid out
    ({keys}).'
