id: rivet-failure-modes
title: How a riveted joint fails
topic: rivets
tags:
  - written
origin: 18ME503 1(f)
text: >-
  Name two ways in which a riveted joint fails.
steps:
  - id: answer
    kind: written
    ask: Answer
    marks: 1
    list: true
    ideas:
      - id: tearing
        idea: The plate tears across a row of rivets.
        marks: 0.5
        phrases:
          - tearing|torn|tore|rip
          - plate tension|breaks|fracture|cracks
      - id: shearing
        idea: The rivets shear.
        marks: 0.5
        phrases:
          - shear
          - rivet cut|snap|sliced
      - id: crushing
        idea: The rivet or plate is crushed.
        marks: 0.5
        phrases:
          - crushing|bearing
          - hole oval|elongate
      - id: margin
        idea: The plate splits or shears out at the margin.
        marks: 0.5
        phrases:
          - margin
          - edge tear|split|shear|crack|break|failure|rip
          - plate split
    model: >-
      The plate tears between the holes, or the rivets shear.
