id: feather-key
title: Feather key
topic: keys-and-couplings
tags:
  - written
origin: 18ME503 1(i)
text: >-
  What is a feather key? Give two points.
steps:
  - id: answer
    kind: written
    ask: Answer
    marks: 1
    ideas:
      - id: fixed
        idea: It is a parallel key fastened to either the shaft or the hub.
        marks: 0.5
        phrases:
          - fixed|fastened|attached|screwed|secured|bolted|held|fitted shaft|hub|member|one|either
          - parallel|sunk key
      - id: slides
        idea: It allows axial sliding between hub and shaft.
        marks: 0.5
        phrases:
          - slide|slid|glide
          - axial|axially|along|lengthwise|longitudinal move|movement|motion|shift|travel
      - id: use
        idea: It carries torque in clutches and gear shifts.
        marks: 0.5
        phrases:
          - clutch|gear-box|gear-shift|shifting-gear|sliding-gear|change-gear
          - transmit torque|power|moment|rotation
    model: >-
      A parallel key fixed to the shaft or hub that lets the hub slide axially.
