id: derive-balanced-welds
title: Deriving the lengths of balanced welds
topic: welds
origin: 17553 2(c)(i)
text: |
  An angle is held to a plate by two parallel fillet welds, of total length $l$. A pull $P$ acts
  along its centroidal axis, which is $a$ from one weld and $b$ from the other. Each unit length of
  weld resists a force $f$, so that $P = f\,l$.
figure:
  alt: >-
    An angle pulled by P along its centroidal axis. A weld of length l a lies a distance a above the
    axis, and a longer weld of length l b lies a distance b below it.
  size: [240, 170]
  parts:
    - {part: rectangle, from: [-2.5, -2.2], to: [13, 12.2], fill: white, style: medium}
    - {part: rectangle, from: [0, 0], to: [17.5, 10]}
    - {part: rectangle, from: [0, 0], to: [17.5, 0.8], fill: shade, style: medium}
    - {part: weld, points: [[0, 10], [5.5, 10]]}
    - {part: weld, points: [[0, 0], [13, 0]], side: right}
    - {part: line, points: [[0, 3], [17.5, 3]], style: centre}
    - {part: force, at: [17.5, 3], direction: right, pull: true, label: $P$}
    - {part: dimension, from: [0, 10], to: [5.5, 10], side: above, clear: [0, 12.2], offset: 16, label: $l_a$}
    - {part: dimension, from: [0, 0], to: [13, 0], clear: [0, -2.2], offset: 16, label: $l_b$}
    - {part: dimension, from: [0, 3], to: [0, 10], side: left, clear: [-2.5, 0], offset: 16, label: $a$}
    - {part: dimension, from: [0, 0], to: [0, 3], side: left, clear: [-2.5, 0], offset: 16, label: $b$}
steps:
  - id: derivation
    kind: derivation
    ask: Derive the lengths $l_a$ and $l_b$ that leave the joint with no moment, in terms of $l$, $a$ and $b$.
    marks: 3
    hints: Take moments of the two welds' forces about the centroidal axis.
    symbols:
      l: {label: total length of weld, unit: m}
      l_a: {label: length of the upper weld, unit: m}
      l_b: {label: length of the lower weld, unit: m}
      a: {label: distance of the upper weld, unit: m}
      b: {label: distance of the lower weld, unit: m}
      f: {label: force on a unit length, unit: N/m}
      P: {label: pull, unit: N}
      P_a: {label: force in the upper weld, unit: N}
      P_b: {label: force in the lower weld, unit: N}
    aliases:
      l: [L, total length]
      l_a: [L_a, l_1]
      l_b: [L_b, l_2]
      P_a: [F_a, P_1]
      P_b: [F_b, P_2]
    model:
      l_a: l*b/(a + b)
      l_b: l - l_a
      P: f*l
      P_a: f*l_a
      P_b: f*l_b
    premises: [P = f*l, P_a = f*l_a, P_b = f*l_b]
    milestones:
      - id: moments
        text: The moments balance
        states:
          - l_a*a = l_b*b
          - P_a*(a + b) = P*b
          - P_b*(a + b) = P*a
          - f*l_a*(a + b) = P*b
          - f*l_b*(a + b) = P*a
      - {id: total, text: The welds share the load, marks: 0.5, states: l = l_a + l_b}
      - {id: upper, text: Length of the upper weld, marks: 0.75, reaches: l_a = l*b/(a + b), solved_for: l_a}
      - {id: lower, text: Length of the lower weld, marks: 0.75, reaches: l_b = l*a/(a + b), solved_for: l_b}
    solution:
      - f*l_a*a = f*l_b*b
      - l = l_a + l_b
      - l_a*a = (l - l_a)*b
      - l_a = l*b/(a + b)
      - l_b = l*a/(a + b)
    note: >-
      The pull has no moment about its own line, so the moments of the two welds about it must
      cancel. The weld nearer the axis is the longer one.
