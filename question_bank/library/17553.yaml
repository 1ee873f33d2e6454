# The time is assumed. Question 6 asked for any four items, and only four, (c) to (f), survive:
# they are lettered (a) to (d) here, and all count.
id: "17553"
title: "17553: Machine elements and frames"
minutes: 240
marks: 100
instructions: Each of the six questions says how many of its items count. Set out every step, as each earns marks.
sections:
  - title: Question 1
    answer_any: 5
    shares_number: true
    questions:
      - [{question: design-considerations, marks: 4}]
      - [{question: keyway-effect, marks: 4}]
      - [{question: welding-pros-and-cons, marks: 4}]
      - [{question: caulking-and-fullering, marks: 4}]
      - [{question: bolt-uniform-strength, marks: 4}]
      - [{question: pipe-stresses, marks: 4}]
      - [{question: truss-assumptions, marks: 4}]
  - title: Question 2
    answer_any: 2
    shares_number: true
    questions:
      - [{question: crank-combined-stress, marks: 8}]
      - [{question: flange-coupling-procedure, marks: 8}]
      - - {question: derive-balanced-welds, marks: 4}
        - {question: weld-angle-section, marks: 4}
  - title: Question 3
    answer_any: 2
    shares_number: true
    questions:
      - [{question: circumferential-joint-procedure, marks: 8}]
      - [{question: bolts-bracket-tilting, marks: 8}]
      - [{question: pipe-oval-flange, marks: 8}]
  - title: Question 4
    answer_any: 2
    shares_number: true
    questions:
      - [{question: method-of-joints, marks: 8}]
      - - {question: factor-of-safety-selection, marks: 4}
        - {question: stress-concentration-causes, marks: 4}
      - [{question: shaft-overhung-pulley, marks: 8}]
  - title: Question 5
    answer_any: 2
    shares_number: true
    questions:
      - [{question: key-and-keyway, marks: 8}]
      - [{question: weld-static-fatigue, marks: 8}]
      - [{question: truss-sections, marks: 8}]
  - title: Question 6
    shares_number: true
    questions:
      - [{question: perfect-frame, marks: 4}]
      - [{question: coupling-near-bearing, marks: 4}]
      - [{question: rivet-lap-joint, marks: 4}]
      - [{question: bolt-tightening-stresses, marks: 4}]
