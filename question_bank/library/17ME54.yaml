id: "17ME54"
title: "17ME54: Impact, welds and power screws"
minutes: 90
marks: 50
instructions: Choose two of the three questions and work both parts of each. The handbook is open to you.
sections:
  - answer_any: 2
    questions:
      - - {question: derive-impact-stress, marks: 10}
        - {question: impact-beam, marks: 15}
      - - {question: weld-eccentric-torsion, marks: 15}
        - {question: weld-eccentric-bending, marks: 10}
      - - {question: derive-screw-efficiency, marks: 10}
        - {question: c-clamp, marks: 15}
