id: transverse-and-parallel-welds
title: Transverse and parallel welds
topic: welds
tags:
  - written
origin: 18ME503 1(g)
text: >-
  Give one difference between transverse and parallel fillet welds.
steps:
  - id: answer
    kind: written
    ask: Answer
    marks: 1
    subjects:
      transverse: transverse
      parallel: parallel|longitudinal
    ideas:
      - id: transverse-direction
        idea: A transverse weld is perpendicular to the load.
        marks: 0.5
        about: transverse
        phrases:
          - perpendicular
      - id: parallel-direction
        idea: A parallel weld runs along the load.
        marks: 0.5
        about: parallel
        phrases:
          - along|lengthwise|in-line|same-direction
          - parallel-to|parallel-with
          - in-direction load
      - id: transverse-stress
        idea: A transverse weld is designed for tension.
        marks: 0.5
        about: transverse
        phrases:
          - tension
      - id: parallel-stress
        idea: A parallel weld is designed for shear.
        marks: 0.5
        about: parallel
        phrases:
          - shear
      - id: stronger
        idea: A transverse weld is stronger than a parallel weld of the same size.
        marks: 1
        phrases:
          - transverse ... strong
          - transverse ... more ... strength
          - transverse ... carry|take|bear|withstand ... more
          - parallel ... weak
          - parallel ... less ... strength
    model: >-
      A transverse weld lies perpendicular to the load, and a parallel weld lies along it.
