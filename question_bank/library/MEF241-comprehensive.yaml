id: "MEF241-comprehensive"
title: "ME F241 comprehensive examination"
minutes: 180
marks: 80
instructions: There is no choice in either part. You may use your books.
sections:
  - title: Part A
    questions:
      - [{question: bending-i-section, marks: 12}]
      - [{question: fatigue-life-gerber, marks: 12}]
      - [{question: shaft-central-load, marks: 8}]
      - [{question: power-screw-drive, marks: 8}]
  - title: Part B
    questions:
      - [{question: spring-analysis, marks: 8}]
      - [{question: ball-bearing-selection, marks: 8}]
      - [{question: spur-gear-lewis, marks: 12}]
      - [{question: flat-belt-drive, marks: 12}]
