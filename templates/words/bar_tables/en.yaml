bar_tables:
  specification: Bar schedule of {mark}
  position: Item
  designation: Standard
  name: Description
  quantity: Qty
  mass: Unit mass, kg
  note: Note
  member_mass: Total for one member, kg
  fails: '{mark} fails its checks with these bars. Not for construction.'
  shapes: Table of shapes
  sketch: Shape
  legs_note: Legs are in mm, along the bar's axis.
  shape:
    bent: 'Bent by {angle}°: {legs}'
    stirrup: Closed stirrup {legs}, 135° hooks
    link: Link {legs}, 135° hooks
  summary: Steel summary, kg
  mark: Mark
  subtotal: Subtotal
  total: Total
  all_members: All members
  plates: Plates
  gost_34028: GOST 34028-2016
  class:
    A: A
    B: B
    Bp: Bp
