id: coupling-types
title: Classes of coupling
topic: keys-and-couplings
tags:
  - written
origin: 18ME503 1(j)
text: >-
  Name the two main classes of shaft coupling.
steps:
  - id: answer
    kind: written
    ask: Answer
    marks: 1
    list: true
    ideas:
      - id: rigid
        idea: Rigid couplings allow no misalignment.
        marks: 0.5
        phrases:
          - rigid|stiff|solid
      - id: flexible
        idea: Flexible couplings tolerate misalignment.
        marks: 0.5
        phrases:
          - flexible|elastic|compliant
    model: >-
      Rigid couplings and flexible couplings.
