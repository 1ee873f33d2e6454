id: bolts-eccentric-shear
title: Bolt group in eccentric shear
topic: bolts
origin: 18ME503 5(b)
given:
  P: {label: Load, paper: 3000 N, from: 3000 N, to: 15000 N, by: 500 N}
  e: {label: Distance of the load from the centre of the group, paper: 250 mm, from: 200 mm, to: 400 mm, by: 25 mm}
  spacing: {label: Side of the square, symbol: a, paper: 100 mm, from: 80 mm, to: 160 mm, by: 10 mm}
  S_yt: {label: Tensile yield strength, paper: 380 MPa, one_of: [300 MPa, 320 MPa, 340 MPa, 380 MPa, 400 MPa]}
  n: {label: Factor of safety, paper: 2, one_of: [2, 2.5, 3]}
require:
  - 1.6*spacing <= e <= 4*spacing
  - 8 mm <= size <= spacing/4
text: |
  Four equal bolts, at the corners of a square of side {{ spacing }}, fix a rigid plate to a column.
  Two sides of the square are vertical. A vertical load of {{ P }} acts in the plane of the plate,
  {{ e }} from the centre of the square.

  Choose an ISO metric coarse thread for a tensile yield strength of {{ S_yt }} and a factor of safety
  of {{ n }}. Each bolt is in single shear across its core, and friction is neglected. The yield
  strength in shear may be taken as half that in tension, and the core as 0.8 of the nominal diameter.
figure:
  alt: >-
    A plate fixed to a column by four bolts on a square of side {{ spacing }}. A load of {{ P }} acts
    downwards, {{ e }} to the right of the square's centre.
  let: {h: spacing/2, edge: 0.8*spacing, tip: 0.22*spacing}
  size: [300, 190]
  parts:
    - {part: rectangle, from: [-0.95*spacing, -1.1*spacing], to: [0.95*spacing, 1.1*spacing], fill: shade, style: medium}
    - {part: polygon, points: [[-edge, -edge], [edge, -edge], [e + tip, -tip], [e + tip, tip], [edge, edge], [-edge, edge]]}
    - part: repeat
      count: 2
      parts:
        - {part: bolt-end, at: [(2*i - 1)*h, h], size: 7}
        - {part: bolt-end, at: [(2*i - 1)*h, -h], size: 7}
    - {part: dimension, from: [-h, -h], to: [-h, h], side: left, clear: [-0.95*spacing, 0], offset: 16, label: "{{ spacing }}"}
    - {part: dimension, from: [-h, -h], to: [h, -h], side: below, clear: [0, -1.1*spacing], offset: 20, label: "{{ spacing }}"}
    - {part: dimension, from: [0, 0], to: [e, 0], side: above, clear: [0, 1.1*spacing], offset: 16, label: "{{ e = }}"}
    - {part: force, at: [e, 0], pull: true, length: 64, label: "{{ P = }}"}
    - {part: point, at: [e, 0], mark: pin}
    - {part: point, at: [0, 0]}
steps:
  - id: P_1
    ask: Primary shear force on each bolt
    formula: P/4
    unit: N
    marks: 1
    hints: Move the load to the centre of the group, where the bolts share it equally.
    mistakes:
      - {id: one-row, formula: P/2, say: "All four bolts share the load, not just the nearer two."}
  - id: r
    ask: Distance of each bolt from the centre of the group
    formula: spacing/sqrt(2)
    unit: mm
    marks: 0.5
    hints: It is half the diagonal of the square.
    mistakes:
      - {id: half-the-side, formula: spacing/2, say: "That is half the side. The bolts stand at the corners, half a diagonal from the centre."}
  - id: P_2
    ask: Secondary shear force on each bolt
    formula: P*e/(4*r)
    unit: N
    marks: 1
    hints:
      - Moving the load to the centre leaves a moment $Pe$ for the bolts to resist.
      - 'A bolt takes $Pe\,r/\sum r^2$, at right angles to its radius.'
    note: 'In general this is $Pe\,r/\sum r^2$. Here all four radii are equal.'
    mistakes:
      - {id: one-bolt, formula: P*e/r, say: All four bolts share the moment.}
      - {id: arm-from-nearer-bolts, formula: P*(e - spacing/2)/(4*r), say: "The load's arm is measured from the centre of the group, not from the nearer bolts."}
  - id: R
    ask: Resultant force on the most heavily loaded bolt
    formula: bolts.resultant_shear(P_1, P_2, pi/4)
    unit: N
    marks: 1
    hints:
      - Sketch both forces on each bolt, and see where they point most nearly the same way.
      - At the two bolts nearer the load they are 45° apart.
    note: The forces are 45° apart at the two bolts nearer the load, and 135° apart at the others.
    mistakes:
      - {id: right-angle, formula: sqrt(P_1^2 + P_2^2), say: "The two forces are 45° apart, not at right angles."}
      - {id: far-bolt, formula: "bolts.resultant_shear(P_1, P_2, 3*pi/4)", say: That is the force on a bolt farther from the load. The nearer two carry more.}
      - {id: plain-sum, formula: P_1 + P_2, say: "The two forces are not parallel, so add them as vectors."}
    diagram:
      alt: >-
        On the upper bolt nearer the load, {{ P_1 }} acts downwards and {{ P_2 }} at 45° to it,
        away from the column. Their resultant is {{ R }}.
      size: [170, 170]
      let: {u: P_2/(R*sqrt(2)), v: P_1/R}
      parts:
        - {part: line, points: [[0, -v], [u, -u - v], [u, -u]], style: hidden}
        - {part: line, points: [[0, -v], [0, 0], [u, -u]], style: medium}
        - {part: line, points: [[0, 0], [u, -u - v]], style: load}
        - {part: point, at: [0, 0], mark: pin, label: bolt, angle: up}
        - {part: point, at: [0, -v], label: "{{ P_1 = }}", angle: left}
        - {part: point, at: [u, -u], label: "{{ P_2 = }}", angle: right}
        - {part: point, at: [u, -u - v], label: "{{ R = }}", angle: right}
  - id: tau_allow
    ask: Allowable shear stress
    formula: 0.5*S_yt/n
    unit: MPa
    marks: 0.5
    hints: Find the yield strength in shear, then apply the factor of safety.
    also:
      - {formula: 0.577*S_yt/n, say: the distortion energy theory}
    mistakes:
      - {id: tensile-strength, formula: S_yt/n, say: That is the allowable stress in tension. The bolts are in shear.}
  - id: d_c
    ask: Core diameter needed
    formula: bolts.core_diameter(R, tau_allow)
    unit: mm
    marks: 1
    hints: The resultant shears the core on one plane.
    mistakes:
      - {id: double-shear, formula: sqrt(2*R/(pi*tau_allow)), say: "One plate on one column puts each bolt in single shear, not double."}
  - id: d_req
    ask: Nominal diameter needed
    formula: d_c/0.8
    unit: mm
    marks: 0.5
    hints: The core is a fraction of the nominal diameter.
    also:
      - {formula: d_c/0.84, say: a core of 0.84 of the nominal diameter}
      - {formula: d_c/0.85, say: a core of 0.85 of the nominal diameter}
      - {formula: threads.size_for_core(d_c), say: the thread's true core diameter}
    mistakes:
      - {id: ratio-inverted, formula: 0.8*d_c, say: "The nominal diameter is larger than the core, so divide by the ratio."}
  - id: size
    kind: size
    ask: Thread to use
    symbol: d
    at_least: d_req
    series: metric-threads
    unit: mm
    marks: 0.5
    hints: Go up to the next standard thread.
    also:
      - {formula: threads.size_for_core(d_c), say: the thread's true core diameter}
