id: "MEF241-test-2"
title: "ME F241 test 2: Shafts, screws and fatigue"
minutes: 50
marks: 40
instructions: There is no choice. The fatigue data that you need are in the handbook.
sections:
  - questions:
      - [{question: line-shaft-pulley, marks: 10}]
      - [{question: cylinder-head-studs, marks: 10}]
      - [{question: sluice-valve-screw, marks: 10}]
      - [{question: fatigue-plate-with-hole, marks: 10}]
