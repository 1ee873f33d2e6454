id: derive-screw-efficiency
title: Deriving the best efficiency of a square thread
topic: power-screws
origin: 17ME54 3(a)
text: |
  A square-threaded screw of mean diameter $d$, lead $l$ and helix angle $\alpha$ raises a load $W$.
  The effort $P$ acts at the mean radius. The coefficient of friction is $\mu = \tan\phi$, and the
  collar has no friction.
figure:
  alt: >-
    One turn of the thread, unrolled into a slope of base pi d and height l at angle alpha. A level
    effort P pushes a load W up it.
  size: [270, 150]
  parts:
    - {part: polygon, points: [[0, 0], [10, 0], [10, 4]]}
    - {part: polygon, points: [[5, 2], [7, 2.8], [6.5, 4.05], [4.5, 3.25]], fill: shade}
    - {part: force, at: [5.5, 3.65], label: $W$}
    - {part: force, at: [4.7, 2.75], direction: right, label: $P$}
    - {part: angle, at: [0, 0], from: 0, to: 21.8, radius: 60, legs: false, label: $alpha$}
    - {part: dimension, from: [0, 0], to: [10, 0], label: π$d$}
    - {part: dimension, from: [10, 0], to: [10, 4], side: right, label: $l$}
steps:
  - id: derivation
    kind: derivation
    ask: Derive the efficiency $\eta$, and then its greatest value in terms of $\phi$ alone.
    marks: 10
    hints:
      - Compare the work done on the load in one turn with the work done by the effort.
      - Turn the ratio of tangents into sines, so that $\alpha$ appears only in $\sin(2\alpha + \phi)$.
    symbols:
      W: {label: load, unit: N}
      P: {label: effort, unit: N}
      T: {label: torque, unit: N*m}
      d: {label: mean diameter, unit: m}
      l: {label: lead, unit: m}
      alpha: {label: helix angle, unit: deg}
      phi: {label: friction angle, unit: deg, domain: [8 deg, 25 deg]}
      mu: coefficient of friction
      eta: efficiency
    aliases:
      d: [d_m, d_2]
      l: [L, p]
      P: [F, effort]
      alpha: [lambda, alpha_opt]
      eta: [eta_max, efficiency]
    # The screw is at its best angle, so that the general lines and the last ones are all true.
    model:
      alpha: pi/4 - phi/2
      mu: tan(phi)
      l: pi*d*tan(alpha)
      P: W*tan(alpha + phi)
      T: P*d/2
      eta: W*l/(P*pi*d)
    premises: [mu = tan(phi), T = P*d/2]
    milestones:
      - id: work
        text: Efficiency as work out over work in
        marks: 2
        states: [eta = W*l/(P*pi*d), eta = W*tan(alpha)/P]
      - {id: helix, text: Lead from the helix angle, states: l = pi*d*tan(alpha)}
      - {id: effort, text: Effort to raise the load, marks: 2, states: P = W*tan(alpha + phi)}
      - id: efficiency
        text: Efficiency in terms of the angles
        marks: 2
        reaches:
          - eta = tan(alpha)/tan(alpha + phi)
          - eta = tan(alpha)*(1 - mu*tan(alpha))/(mu + tan(alpha))
      - {id: best-angle, text: The condition for the maximum, marks: 2, states: alpha = pi/4 - phi/2}
      - id: result
        text: The greatest efficiency
        reaches: eta = (1 - sin(phi))/(1 + sin(phi))
        solved_for: eta
    solution:
      - eta = W*l/(P*pi*d)
      - l = pi*d*tan(alpha)
      - P = W*tan(alpha + phi)
      - eta = tan(alpha)/tan(alpha + phi)
      - eta = (sin(2*alpha + phi) - sin(phi))/(sin(2*alpha + phi) + sin(phi))
      - sin(2*alpha + phi) = 1
      - eta = (1 - sin(phi))/(1 + sin(phi))
    note: >-
      In one turn the load rises $l$ while the effort travels $\pi d$. Products of sines and cosines
      become sums, which leaves $\alpha$ in one term. The ratio grows with that term, so it is
      greatest at $\alpha = 45^\circ - \phi/2$.
