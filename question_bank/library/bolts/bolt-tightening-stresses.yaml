id: bolt-tightening-stresses
title: Bolt tightening stresses
topic: bolts
tags:
  - written
origin: 17553 6(f)
text: >-
  Give four stresses set up in a bolt by tightening it.
steps:
  - id: answer
    kind: written
    ask: Answer
    marks: 4
    list: true
    ideas:
      - id: tension
        idea: Stretching causes tensile stress.
        marks: 1
        phrases:
          - tension
      - id: torsion
        idea: Thread friction causes torsional shear stress.
        marks: 1
        phrases:
          - torsion
          - torsion shear
      - id: thread-shear
        idea: There is shear stress across the threads.
        marks: 1
        phrases:
          - shear thread
          - strip thread
          - transverse|direct shear
          - shear
      - id: crushing
        idea: There is crushing stress on the threads.
        marks: 1
        phrases:
          - crushing|bearing
      - id: bending
        idea: Seating faces that are not parallel cause bending stress.
        marks: 1
        phrases:
          - bending
    model: >-
      Tension from stretching, torsional shear from thread friction, shear across the threads and crushing
      of the threads.
