id: "ME308"
title: "ME308: Welds, flywheels and springs"
minutes: 60
marks: 15
instructions: There is no choice. Work each of the three questions.
sections:
  - questions:
      - [{question: derive-circular-weld, marks: 5}]
      - [{question: flywheel-rim, marks: 5}]
      - [{question: spring-design, marks: 5}]
