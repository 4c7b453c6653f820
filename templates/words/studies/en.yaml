# What `validate` says, in English.

validation:
  beams: Beams
  corbels_with_stirrups: Corbels with stirrups
  corbels_without_stirrups: Corbels without stirrups
  measured: measured
  design: design
  group: Specimens
  strengths: Strengths
  n: n
  mean: Mean
  cov: CoV
  least: Min.
  fractile_5: 5 % fractile
  below_1: Below 1
  ratio: Test / prediction
  predicted: Predicted at measured strengths, kN
  tested: Test shear at failure, kN
  fc: Cylinder strength of the concrete, MPa
  depth: Depth of the section, mm
  outside: "Outside the method's scope, and left out of the statistics: {count}."
  beams_with_stirrups: Beams with vertical stirrups
  beams_without_stirrups: Beams without vertical stirrups
  model:
    method: The method
    sp63_sections: SP 63 sections
    en1992: EN 1992
