id: endurance-limit-factors
title: What affects the endurance limit
topic: fatigue
tags:
  - written
origin: 18ME503 1(d)
text: >-
  Name two factors that affect a part's endurance limit.
steps:
  - id: answer
    kind: written
    ask: Answer
    marks: 1
    list: true
    ideas:
      - id: surface
        idea: Surface finish or treatment affects it.
        marks: 0.5
        phrases:
          - surface|finish|roughness|polish|peening|coating|heat-treatment
      - id: size
        idea: The size of the part affects it.
        marks: 0.5
        phrases:
          - size|diameter|dimensions|big|thickness
      - id: load
        idea: The type of loading affects it.
        marks: 0.5
        phrases:
          - load
      - id: reliability
        idea: The required reliability affects it.
        marks: 0.5
        phrases:
          - reliability|survival
      - id: temperature
        idea: Temperature affects it.
        marks: 0.5
        phrases:
          - temperature|temp|hot|heat
      - id: notch
        idea: Stress concentration affects it.
        marks: 0.5
        phrases:
          - concentration|notch|stress-raiser|hole|keyway|discontinuity|sharp-corner|fillet
      - id: corrosion
        idea: A corrosive environment affects it.
        marks: 0.5
        phrases:
          - corrosion
    model: >-
      The surface finish and the size of the part.
