id: derive-impact-stress
title: Deriving the stress under an axial impact
topic: impact
origin: 17ME54 1(a)
text: |
  A weight $W$ drops through a height $h$ onto a collar at the foot of a hanging bar. The bar has
  length $l$, cross-section $A$ and Young's modulus $E$. It stays elastic, and no energy is lost.
figure:
  alt: A weight W slides down a hanging bar of length l, and falls a height h onto a collar at its foot.
  size: [150, 220]
  parts:
    - {part: ground, from: [-2.2, 10], to: [2.2, 10], side: up}
    - {part: rectangle, from: [-0.3, 0], to: [0.3, 10]}
    - {part: rectangle, from: [-1.7, -0.5], to: [1.7, 0], fill: shade}
    - {part: rectangle, from: [-1.5, 4], to: [1.5, 5.5], fill: shade}
    - {part: rectangle, from: [-1.7, -1.7], to: [1.7, -1.2], fill: none, style: hidden}
    - {part: note, at: [1.5, 5], angle: 35, label: $W$}
    - {part: note, at: [0.3, 7.8], angle: 20, label: "$A$, $E$"}
    - {part: dimension, from: [-1.7, 0], to: [-1.7, 10], side: left, label: $l$}
    - {part: dimension, from: [1.7, 0], to: [1.7, 4], side: right, label: $h$}
    - {part: dimension, from: [1.7, -1.7], to: [1.7, -0.5], side: right, offset: 50, label: $delta$}
steps:
  - id: derivation
    kind: derivation
    ask: Derive the greatest stress $\sigma$ in the bar, in terms of $W$, $h$, $l$, $A$ and $E$.
    marks: 10
    hints:
      - At its lowest point the weight is at rest, and the bar holds all the energy that it lost.
      - Write the force and the extension in terms of the stress, and solve the quadratic.
    symbols:
      W: {label: falling weight, unit: N}
      h: {label: height of fall, unit: m}
      l: {label: length, unit: m}
      A: {label: area, unit: m^2}
      E: {label: Young's modulus, unit: Pa}
      sigma: {label: greatest stress, unit: Pa}
      epsilon: {label: greatest strain}
      delta: {label: greatest extension, unit: m}
      P: {label: greatest force in the bar, unit: N}
      U: {label: energy passed to the bar, unit: J}
    aliases:
      l: [L]
      sigma: [sigma_i, sigma_max, stress]
      delta: [delta_max, delta_l, S_max, extension]
      P: [F, P_max]
      U: [PE, SE, energy, work]
    model:
      sigma: W/A*(1 + sqrt(1 + 2*h*A*E/(W*l)))
      epsilon: sigma/E
      delta: epsilon*l
      P: sigma*A
      U: P*delta/2
    premises: [epsilon = delta/l]
    milestones:
      - id: energy-lost
        text: Energy that the weight loses
        marks: 2
        states:
          - U = W*(h + delta)
          - W*(h + delta) = P*delta/2
          - W*(h + delta) = sigma*A*delta/2
          - W*(h + delta) = sigma^2*A*l/(2*E)
          - W*(h + delta) = A*E*delta^2/(2*l)
          - W*(h + delta) = P^2*l/(2*A*E)
      - id: energy-stored
        text: Energy that the bar stores
        marks: 2
        states:
          - U = P*delta/2
          - U = sigma*A*delta/2
          - U = sigma^2*A*l/(2*E)
          - U = A*E*delta^2/(2*l)
          - U = P^2*l/(2*A*E)
          - W*(h + delta) = P*delta/2
          - W*(h + delta) = sigma*A*delta/2
          - W*(h + delta) = sigma^2*A*l/(2*E)
          - W*(h + delta) = A*E*delta^2/(2*l)
          - W*(h + delta) = P^2*l/(2*A*E)
      - {id: force, text: Force in terms of stress, states: P = sigma*A}
      - {id: extension, text: Extension by Hooke's law, states: [delta = sigma*l/E, delta = P*l/(A*E)]}
      - id: quadratic
        text: The energy balance in one unknown
        marks: 2
        reaches:
          - A*l*sigma^2/(2*E) = W*h + W*l*sigma/E
          - A*E*delta^2/(2*l) = W*(h + delta)
          - P^2*l/(2*A*E) = W*(h + P*l/(A*E))
      - id: result
        text: The root that gives the stress
        marks: 2
        reaches: sigma = W/A*(1 + sqrt(1 + 2*h*A*E/(W*l)))
        solved_for: sigma
    solution:
      - U = W*(h + delta)
      - U = P*delta/2
      - P = sigma*A
      - delta = sigma*l/E
      - W*(h + sigma*l/E) = sigma^2*A*l/(2*E)
      - sigma^2 - 2*W*sigma/A = 2*W*h*E/(A*l)
      - sigma = W/A*(1 + sqrt(1 + 2*h*A*E/(W*l)))
    note: >-
      The weight descends $h + \delta$ before it stops. The force in the bar grows steadily from
      nothing to $P$, so the bar stores half of $P\delta$. Equating the two gives a quadratic in
      $\sigma$, whose positive root is the peak. With $h = 0$ it is twice the static stress.
