# Never reword these: programs read them in our tables, and `verify` in the notes of 1.0.0 and 1.1.0.
released:
  capacity.column.F_ult: F_ult, kN
  capacity.column.case: Combination
  capacity.column.factor: Factor
  capacity.column.unmet: Not met under the given loads
  capacity.column.unmet_at_factor: Not met at the ultimate load
  capacity.limit.method: Limit of the method
  capacity.limit.none: No check limits this load
  capacity.limit.outside: Outside the method's range
  check.anchor.name: End anchors
  check.bar_count.name: Number of tie bars
  check.bar_spacing.name: Spacing of the tie bars
  check.beam_moment.name: Moment in the beam
  check.bearing.name: Bearing
  check.bottom_fit.name: Room for the bottom and inclined bars
  check.column_bars.name: Upper column's bars
  check.concrete_class.name: Class of the concrete
  check.crack_inclined.name: Inclined cracks
  check.crack_sp63.name: Vertical cracks, by moment
  check.crack_vertical.name: Vertical cracks, by force
  check.crack_width_long.name: Long-term crack width
  check.crack_width_short.name: Short-term crack width
  check.crane_position.name: Crane on its branch
  check.en_links.name: 'EN 1992: links'
  check.en_mesh.name: 'EN 1992: mesh'
  check.en_node.name: 'EN 1992: nodes'
  check.en_scope.name: 'EN 1992: range'
  check.en_strut.name: 'EN 1992: strut'
  check.en_tie.name: 'EN 1992: tie'
  check.fatigue_strut.name: Fatigue of the strut
  check.fatigue_tie.name: Fatigue of the bars
  check.fit_depth.name: Bars within the depth
  check.fit_width.name: Bars across the width
  check.hanger_fit.name: Room for the hangers
  check.hangers.name: Hangers
  check.least_cover.name: Cover for the service conditions
  check.min_steel.name: Least tie steel
  check.nib_shear.name: Shear in the nib
  check.nib_stirrups.name: Loops of the nib
  check.scope.name: Range of the method
  check.second_hanger.name: Stirrups behind the hangers
  check.section.name: Size of the section
  check.sp63_bending.name: 'SP 63: bending'
  check.sp63_shear.name: 'SP 63: shear'
  check.stirrup_cover.name: Cover of the stirrups
  check.stirrup_diameter.name: Stirrup diameter
  check.stirrup_fit.name: Room for the stirrups
  check.stirrup_ratio.name: Stirrup ratio
  check.stirrup_spacing.name: Stirrup spacing
  check.stirrups.name: Least stirrups
  check.strut.name: Strut
  check.tie.name: Tie
  check.tie_bottom.name: Bottom bars
  check.weld.name: Welds of the joint
  column.checks_by: '{name}: checks'
  column.conditions: Conditions
  column.governing: Governing check
  column.mark: Mark
  column.member: Member
  column.unit: Unit
  column.utilization: Utilization
  column.utilization_by: '{name}: utilization'
  column.verdict: Verdict
  column.warnings: Warnings
  conclusion.ensured: "Strength is ensured: the greatest utilization is {utilization} ({check})."
  conclusion.not_ensured: 'Strength is not ensured; these checks fail: {checks}.'
  conclusion.outside: 'The member is outside the method''s range: this calculation does not confirm its strength.'
  conclusion.unmet: 'These requirements are not met: {checks}.'
  diff.column.key: Key
  diff.column.kind: Change
  diff.column.new: After
  diff.column.new_utilization: Utilization after
  diff.column.new_verdict: Verdict after
  diff.column.old: Before
  diff.column.old_utilization: Utilization before
  diff.column.old_verdict: Verdict before
  diff.kind.added: added
  diff.kind.changed: changed
  diff.kind.removed: removed
  diff.kind.result: same input, another result
  diff.picked: '{key}, picked'
  note.member: '{type} {mark}'
  opinion.en1992.name: EN 1992-1-1
  opinion.method.name: Frame-rod method
  opinion.sp63_sections.name: SP 63, ordinary sections
  opinions.all_hold: Hold
  opinions.for_information: '{outcome} (for information)'
  opinions.some_fail: Not all hold
  type.corbel: Corbel
  type.crossbar: Crane crossbar
  type.dapped-end: Dapped end
  type.lintel: Lintel
  type.short-beam: Short beam
  verdict.ensured: Strength is ensured
  verdict.not_ensured: Strength is not ensured
  verdict.outside: Outside the method's range
  verdict.unmet: Requirements are not met
