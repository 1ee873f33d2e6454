# The time is assumed, and the pairs are inferred from the marking key.
id: "18ME503"
title: "18ME503: Design of machine elements"
minutes: 180
marks: 50
instructions: Everyone works question 1. After it, choose one question from each pair.
sections:
  - title: Short answers
    questions:
      - - {question: design-types, marks: 1}
        - {question: preferred-numbers, marks: 1}
        - {question: factor-of-safety-definition, marks: 1}
        - {question: endurance-limit-factors, marks: 1}
        - {question: bolt-uniform-strength-brief, marks: 1}
        - {question: rivet-failure-modes, marks: 1}
        - {question: transverse-and-parallel-welds, marks: 1}
        - {question: shaft-definition, marks: 1}
        - {question: feather-key, marks: 1}
        - {question: coupling-types, marks: 1}
  - title: Design and failure
    answer_any: 1
    questions:
      - - {question: material-classes, marks: 4}
        - {question: design-procedure, marks: 6}
      - - {question: failure-theories-stated, marks: 4}
        - {question: failure-theories, marks: 6}
  - title: Fatigue and bolts
    answer_any: 1
    questions:
      - - {question: reducing-stress-concentration, marks: 4}
        - {question: shaft-fluctuating-torque, marks: 6}
      - - {question: eccentric-bolt-procedure, marks: 4}
        - {question: bolts-eccentric-shear, marks: 6}
  - title: Rivets and welds
    answer_any: 1
    questions:
      - - {question: riveted-joint-types, marks: 4}
        - {question: boiler-longitudinal-joint, marks: 6}
      - - {question: welding-advantages, marks: 4}
        - {question: weld-transverse-parallel, marks: 6}
  - title: Shafts and couplings
    answer_any: 1
    questions:
      - [{question: shaft-two-pulleys, marks: 10}]
      - [{question: flange-coupling, marks: 10}]
