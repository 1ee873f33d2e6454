id: keyway-effect
title: The effect of a keyway
topic: keys-and-couplings
tags:
  - written
origin: 17553 1(b)
text: >-
  What is a keyway? Give three points on its effect on a shaft.
steps:
  - id: answer
    kind: written
    ask: Answer
    marks: 4
    ideas:
      - id: slot
        idea: A keyway is a slot in the shaft or hub that holds the key.
        marks: 1
        phrases:
          - slot|groove|recess|channel|cut|notch|seat|pocket key|shaft|hub
      - id: weakens
        idea: It lowers the shaft's strength.
        marks: 1
        phrases:
          - weak
          - less strength|capacity
          - carry|transmit less torque|load|power
      - id: concentration
        idea: Stress concentrates at its corners.
        marks: 1
        phrases:
          - stress concentration|raiser|riser|piles|builds|crowds
          - more|peak stress corner|edge|end
      - id: area
        idea: It reduces the cross-section.
        marks: 1
        phrases:
          - less area|cross-section|section|modulus|polar
          - remove|less|away material|metal
      - id: moore
        idea: Moore's strength factor is e = 1 - 0.2 w/d - 1.1 h/d.
        marks: 1
        phrases:
          - moore
          - 0.2 1.1
          - strength-factor
      - id: three-quarters
        idea: A keyed shaft is taken as 75 % as strong, so the factor should be at least 0.75.
        marks: 1
        phrases:
          - 75|0.75|three-quarters|three-fourths|3/4
          - 25 percent
    model: >-
      It is a slot in a shaft or hub for a key. It lowers the shaft's torsional strength, by concentrating
      stress at its corners and reducing the cross-section.
