check:
  aci_strut:
    name: 'ACI 318: strut'
    short: 'ACI: strut'
    inline: strut strength per ACI 318
    plain: strut strength
    sentence: strut strength
  aci_tie:
    name: 'ACI 318: tie'
    short: 'ACI: tie'
    inline: tie strength per ACI 318
    plain: tie strength
    sentence: tie strength
    area: area of primary tension reinforcement
  aci_node:
    name: 'ACI 318: nodal zones and bearing'
    short: 'ACI: nodes'
    inline: nodal zone and bearing strength per ACI 318
    plain: nodal zone and bearing strength
    sentence: strength of the nodal zone at the support
    load: strength of the nodal zone under the load
    back: strength of the back face of the nodal zone at the support
    bearing: bearing strength
  aci_section:
    name: 'ACI 318: shear limit'
    short: 'ACI: shear limit'
    inline: upper limit on shear per ACI 318
    plain: upper limit on shear
    sentence: upper limit on shear for the section
  aci_scope:
    name: 'ACI 318: applicability'
    short: 'ACI: applicability'
    inline: limits of applicability per ACI 318
    plain: limits of applicability
    sentence: minimum angle between the strut and the tie
    span: limit on the shear span
    tension: limit on the restraint force
  aci_mesh:
    name: 'ACI 318: distributed reinforcement'
    short: 'ACI: web steel'
    inline: minimum distributed reinforcement per ACI 318
    plain: minimum distributed reinforcement
    sentence: minimum distributed reinforcement ratio, in the lighter direction
  aci_links:
    name: 'ACI 318: closed stirrups'
    short: 'ACI: stirrups'
    inline: minimum closed stirrups per ACI 318
    plain: minimum closed stirrups
    sentence: minimum area of closed stirrups
  web_steel_counts:
    sentence: maximum spacing of the {stirrups}
    holds: These bars count toward the minimum.
    fails: These bars do not count toward the minimum.
  strut_steel_close:
    sentence: maximum spacing of the bars that cross the struts
    holds: The bars are close enough.
    fails: The struts are treated as unreinforced.
  strut_steel_enough:
    sentence: minimum reinforcement across the struts
    holds: The struts are reinforced, so $beta_s$ = 0.75.
    fails: The struts are treated as unreinforced.
  strut_uncracked:
    sentence: diagonal tension limit for an unreinforced strut
    holds: Use $beta_s$ = 0.75.
    fails: Use $beta_s$ = 0.4.
mend:
  aci_strut: Widen the section, lengthen the bearings, add distributed reinforcement or use stronger concrete.
  aci_tie: Add tie reinforcement or deepen the section.
  aci_node: Enlarge the bearing, place the tie farther from the face or use stronger concrete.
  aci_section: Enlarge the section or use stronger concrete.
  aci_scope: Deepen the section or move the load closer to the support. A corbel's tension must not exceed its shear.
  aci_mesh: Provide both vertical and horizontal web bars, larger or more closely spaced.
  aci_links: Add horizontal closed stirrups.
quantity:
  aci:
    f_c: specified compressive strength of concrete
    f_y: specified yield strength of the tie
    phi: strength reduction factor
    p: design strength of the compression zone per unit depth
    d_eff: effective depth
    u: height of the nodal zone at the tie
    lambda_s: size effect factor
    rho_v: vertical distributed reinforcement ratio
    rho_h: horizontal distributed reinforcement ratio
    rho: effective distributed reinforcement ratio
    c: depth of the top nodal zone
    tg_theta: slope of the strut
    theta: strut angle
    F_ut: factored tie force
    F_us: factored strut force
    V_u: factored shear
    w_top: strut width at the load
    w_bottom: strut width at the support
    beta_s: strut coefficient
    A_h: area of closed stirrups within two-thirds of the effective depth
    N_uc: factored restraint force
    M_u: factored moment at the face of the support
    z: lever arm
    A_n: reinforcement for direct tension
    A_f: reinforcement for flexure
    A_vf: shear-friction reinforcement
    A_sc: required primary tension reinforcement
    theta_min: minimum strut angle
  aci318: second opinion per ACI 318
part:
  strengths: Material strengths and factors
  web_steel: Distributed reinforcement
  applicability: Forces and applicability
  shear_limit: Upper limit on shear
  under_plate: Bearing
  closed_stirrups: Closed stirrups
basis:
  aci318: '{source}, {clauses}'
document:
  aci318:
    short: ACI 318
    entry: 'ACI CODE-318-25. Building Code for Structural Concrete: Code Requirements and Commentary.'
assumption:
  assumed:
    aci_f_c: For ACI 318, the specified concrete strength is taken as $f_ck$.
    aci_f_y: For ACI 318, the yield strength is the number in the steel class, or 1.15 $R_s$ for other steel, and
      not more than 550 MPa.
    aci_truss: ACI 318 leaves the geometry of the model to the designer. This program sizes the compression zone
      and the nodal zones, and takes no credit for confinement.
    aci_tension: For ACI 318, the restraint force on a corbel is at least 20% of the shear, as the 2014 edition
      required.
    aci_friction: For ACI 318, the corbel is of normalweight concrete cast monolithically with the column, so the
      coefficient of friction is 1.4.
field:
  aci318: “For information” never changes the verdict; “required” counts toward it. Not available for dapped ends.
chart:
  aci318: Capacity per ACI 318
validation:
  model:
    aci318: ACI 318
remark:
  no_aci318: the second opinion per ACI 318 does not cover dapped ends, so it was not performed.
opinion:
  aci318:
    name: ACI 318
    short: ACI 318
    by: per ACI 318
    title: 'Second opinion: ACI 318'
    about: 'The member is rechecked per ACI 318-25 under the same design loads. This is a comparison, not a design
      to ACI 318: its own load factors are higher, and development of reinforcement and serviceability are not checked.'
