id: coupling-near-bearing
title: Why a coupling sits near a bearing
topic: keys-and-couplings
tags:
  - written
origin: 17553 6(d)
text: >-
  Why is a coupling placed close to a bearing? Give four points.
steps:
  - id: answer
    kind: written
    ask: Answer
    marks: 4
    ideas:
      - id: forces
        idea: A coupling's weight, unbalance or misalignment loads the shaft.
        marks: 1
        phrases:
          - weight|heavy|mass|unbalance|imbalance|unbalanced|misalignment
            load|shaft|coupling|acts|supported
          - coupling exerts|produces|puts|adds|causes|creates load
      - id: overhang
        idea: A nearby bearing shortens the overhang.
        marks: 1
        phrases:
          - over-hang|cantilever|overhung|unsupported
          - less arm|span|distance|length|lever
      - id: bending
        idea: Bending moment and deflection are smaller.
        marks: 1
        phrases:
          - less|no bending|deflection|sag|deflect|moment|droop
          - otherwise|away|far|would|else bending|deflection|sag|deflect
      - id: vibration
        idea: Vibration is smaller.
        marks: 1
        phrases:
          - less|no vibration
          - otherwise|away|far|would|else vibration
          - more critical speed
          - runs smooth|steady
      - id: life
        idea: Alignment is kept, so the parts wear less.
        marks: 1
        phrases:
          - keep|maintain|more|easy|proper|stay|ensure|remain alignment|aligned
          - less|no wear|misalignment|damage|fatigue
          - more life|last
    model: >-
      Misalignment or unbalance at a coupling produces forces on the shaft. A nearby bearing shortens
      the overhang, so the shaft bends less and vibrates less.
