id: weld-transverse-parallel
title: Lap joint with transverse and parallel fillets
topic: welds
origin: 18ME503 7(b)
given:
  width: {label: Width of the plate, symbol: b, paper: 100 mm, from: 80 mm, to: 200 mm, by: 5 mm}
  t: {label: Thickness of the plate, paper: 10 mm, one_of: [6 mm, 8 mm, 10 mm, 12 mm, 14 mm, 16 mm]}
  sigma_t: {label: Allowable tensile stress, paper: 70 MPa, from: 70 MPa, to: 120 MPa, by: 5 MPa}
  tau: {label: Allowable shear stress, paper: 50 MPa, from: 45 MPa, to: 85 MPa, by: 5 MPa}
  run_out: {label: Allowance for starting and stopping, symbol: l_0, paper: 15 mm, one_of: [10 mm, 12.5 mm, 15 mm]}
require:
  - 0.55*sigma_t < tau < 0.81*sigma_t
  - l_eff > 2.5*t
text: |
  A plate {{ width }} wide and {{ t }} thick laps a wider one. It is held by a transverse fillet weld
  across its end and a parallel fillet weld along each edge, all of a size equal to its thickness.
  The allowable stresses are {{ sigma_t }} in tension, for the plate and the transverse weld, and
  {{ tau }} in shear, for the parallel welds.

  Find the length of each parallel weld that makes the joint as strong as the plate under a static
  pull. Take the whole width of the transverse weld as effective, and add {{ run_out }} to each parallel
  weld for starting and stopping the run.
figure:
  alt: >-
    A plate {{ width }} wide and {{ t }} thick laps a wider plate and is pulled by P. It is welded
    across its end, and for a length l along each edge.
  let: {lap: 0.9*width, m: 0.25*width, end: 1.9*width, y: -1.15*width, h: "max(t, width/9)"}
  size: [260, 210]
  parts:
    - {part: rectangle, from: [-0.7*width, -width/2 - m], to: [lap, width/2 + m], fill: white}
    - {part: rectangle, from: [0, -width/2], to: [end, width/2]}
    - {part: line, points: [[lap, -width/2], [lap, width/2]], style: hidden}
    - {part: weld, points: [[lap, -width/2], [0, -width/2], [0, width/2], [lap, width/2]]}
    - {part: force, at: [-0.7*width, 0], direction: left, pull: true, length: 32, label: $P$}
    - {part: force, at: [end, 0], direction: right, pull: true, length: 32, label: $P$}
    - {part: dimension, from: [0, width/2], to: [lap, width/2], side: above, clear: [0, width/2 + m], offset: 16, label: $l$}
    - {part: dimension, from: [1.1*width, -width/2], to: [1.1*width, width/2], side: right, offset: 1, label: "{{ width }}"}
    - {part: rectangle, from: [-0.7*width, y - h], to: [lap, y], fill: white}
    - {part: rectangle, from: [0, y], to: [end, y + h]}
    - {part: weld, points: [[0, y], [lap, y]]}
    - {part: fillet, at: [0, y], quadrant: up-left}
    - {part: dimension, from: [end, y], to: [end, y + h], side: right, offset: 16, label: "{{ t = }}"}
steps:
  - id: P
    ask: Strength of the plate
    formula: width*t*sigma_t
    unit: kN
    marks: 2
    hints: The plate's whole cross-section works at the allowable tensile stress.
    mistakes:
      - {id: shear-stress, formula: width*t*tau, say: "The plate is in tension, so the tensile stress applies."}
  - id: P_1
    ask: Strength of the transverse weld
    formula: welds.fillet_strength(t, width, sigma_t)
    unit: kN
    marks: 1
    hints: The throat of a fillet is 0.707 of its size.
    mistakes:
      - {id: two-transverse-welds, formula: 2*0.707*t*width*sigma_t, say: There is only one transverse weld.}
      - {id: shear-stress, formula: 0.707*t*width*tau, say: The transverse weld is to be designed on the tensile stress.}
  - id: l_eff
    ask: Effective length of each parallel weld
    formula: (P - P_1)/(2*0.707*t*tau)
    unit: mm
    marks: 2
    hints: The two parallel welds share, in shear, the load that the transverse weld leaves.
    mistakes:
      - {id: one-parallel-weld, formula: (P - P_1)/(0.707*t*tau), say: "That is the length of both welds together. Each takes half."}
      - {id: whole-load, formula: P/(2*0.707*t*tau), say: The transverse weld already carries part of the load.}
      - {id: leg-for-throat, formula: (P - P_1)/(2*t*tau), say: "A fillet fails across its throat, which is 0.707 of its size."}
  - id: l
    ask: Length of each parallel weld, with the allowance
    formula: l_eff + run_out
    unit: mm
    marks: 1
    hints: The ends of a run are not of full size, so the weld is made longer than it needs to be.
    mistakes:
      - {id: allowance-twice, formula: l_eff + 2*run_out, say: The one allowance covers both the start and the stop.}
