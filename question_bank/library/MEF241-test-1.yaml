id: "MEF241-test-1"
title: "ME F241 test 1: Stress analysis"
minutes: 50
marks: 40
instructions: There is no choice. The two parts of question 1 have different stresses.
sections:
  - questions:
      - - {question: mohr-circle, marks: 10}
        - {question: mohr-circle, marks: 10}
      - [{question: torsion-solid-hollow, marks: 8}]
      - [{question: bending-t-section, marks: 12}]
