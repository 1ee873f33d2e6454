id: design-considerations
title: Design considerations
topic: design-basics
tags:
  - written
origin: 17553 1(a)
text: >-
  Give four general considerations in machine design.
steps:
  - id: answer
    kind: written
    ask: Answer
    marks: 4
    list: true
    ideas:
      - id: load
        idea: Consider loads, stresses and strength.
        marks: 1
        phrases:
          - load|stress|strength|strong|stiffness|rigidity
      - id: motion
        idea: Consider the motion of parts.
        marks: 1
        phrases:
          - motion|kinematics|movement|move|mechanism
      - id: material
        idea: Consider the material.
        marks: 1
        phrases:
          - material|made-of|made-from
      - id: form
        idea: Consider form, size and weight.
        marks: 1
        phrases:
          - form|size|shape|weight|dimensions|compact|space|geometry
      - id: friction
        idea: Consider friction, wear and lubrication.
        marks: 1
        phrases:
          - friction|wear|lubrication|lubricant
      - id: convenience
        idea: Consider ease of use and maintenance.
        marks: 1
        phrases:
          - maintenance|maintain|ergonomics|convenient|convenience|comfort|repair|serviceability|user-friendly
          - easy use|operate|operation|handle|service
      - id: standard
        idea: Use standard parts.
        marks: 1
        phrases:
          - standard|standardization|interchangeable|off-shelf
      - id: safety
        idea: Consider safety and reliability.
        marks: 1
        phrases:
          - safety|safe|reliability|reliable|hurt|injure|accident
      - id: workshop
        idea: Consider the manufacturing facilities.
        marks: 1
        phrases:
          - manufacture|facilities
          - easy|shop|factory|can make|made
          - machining-process
      - id: quantity
        idea: Consider the number to be made.
        marks: 1
        phrases:
          - quantity|batch|volume|how-many
          - number machines|made|manufactured|produced|units|parts|pieces
      - id: cost
        idea: Consider cost.
        marks: 1
        phrases:
          - cost|cheap
      - id: assembly
        idea: Consider assembly.
        marks: 1
        phrases:
          - assembly|assemble
      - id: looks
        idea: Consider appearance.
        marks: 1
        phrases:
          - appearance|aesthetics|looks|attractive|esthetic
    model: >-
      The loads and stresses, the choice of material, safety and cost.
