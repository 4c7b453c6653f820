web:
  pick_picking: Selecting the bars…
  pick_advising: No bars pass. Looking for a change that would help…
  pick_cancel: Cancel
  apply_advice: Apply and select
  advice_earlier: This advice was given before your last edits.
  capacity_title: Capacity
  capacity_of: Loads to increase
  capacity_all: all loads
  capacity_waiting: Finding the capacity…
  action: Load
  actions: Loads by kind
  actions_help: Characteristic values, without load factors. The combinations are made by SP 20.13330. For a crane,
    give its forces or its data.
  to_actions: Give loads by kind…
  add_actions: Add a load
  remove_actions: Remove load
  loads_beside: Each of these rows is checked by itself, and is not added to the other loads. Remove a row that
    they replace.
  action_name: name
on_page:
  areas_held: 'No bars were tried for what is given as an area: {names}. To have them selected, type a class there,
    such as auto A500. With the area as it is:'
  flat_chart: Over this range, no ultimate load depends on “{name}”.
  dissenting: The checks of a second opinion that fails, for information
  open_capacity: Capacity…
