# A quantity's symbol follows from its id: the first word is the letter, and the rest are subscripts.

# How a word of an id is written.
word:
  alpha: α
  beta: β
  gamma: γ
  eta: η
  theta: θ
  mu: μ
  sigma: σ
  phi: φ
  omega: ω
  psi: ψ
  lambda: λ
  xi: ξ
  rho: ρ
  anchor: an
  bottom: bot
  crane: cr
  table: tab

# An action's ids end in its number, which becomes the last subscript.
of_action:
  wheel: P
  base: K
  crane_width: B
  bay: L
  lifted: Q
  trolley: G_t
  dynamic: k_d
  sum_y1: Σy_1
  sum_y: Σy_max

# Ids whose symbols are spelled otherwise.
quantity:
  B_cond: B
  M_grade: M
  tg_alpha: tan alpha
  tg_theta: tan theta
  tg_theta2: tan theta2
  tg_theta_max: tan theta_max
  bar_angle: beta
  rho_fat: rho
  hanger_legs: k
  l_tie: l_t
  sides: n_c
  l_leg: l_v
  l_past: l_ov
  F_erection: F_er
  x_c: x
  d_eff: d
  f_c: f′_c
  a_arm: a′
  R_sw_tab: R_sw
  sigma_Rd1: sigma_Rd_1
  sigma_Rd2: sigma_Rd_2
  span: l
  length: l_c
  offset: e_c
  e_c: e_b
  l_branch: l_br
  stirrup_angle: beta
  cover: c_s
  gap: s_0
  gap_b: s_0_b
  d: d_s
  long_term: lambda
  overhang: l_ov
  a_crc_long: a_crc_ult_l
  a_crc_short: a_crc_ult_sh
  a_near: a_1
  R_sw: R_s_max
  R_sw_v: R_s_max_v
  R_sw_h: R_s_max_h
  R_sw_i: R_s_max_i
