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
  shapes: Bending shapes
  sketch: Shape
  legs_note: Leg lengths are in mm, along the bar centreline.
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
bar_workbook:
  schedules: Bar schedules
  summary: Steel summary
  own_bars: Fixing bars are not included.
  to_do: 'Still to be provided for in the drawings:'
  per_member: A mark's row is for one member.
  not_written: No member's bars can be drawn, so {file} is not written.
  left_out: 'Members left out: {number} of {all}.'
