id: bolt-uniform-strength
title: Bolts of uniform strength
topic: bolts
tags:
  - written
origin: 17553 1(e)
text: >-
  Explain bolts of uniform strength: why they are needed, how they are made and what is gained. Give
  four points.
steps:
  - id: answer
    kind: written
    ask: Answer
    marks: 4
    ideas:
      - id: threads
        idea: In an ordinary bolt stress and absorbed energy concentrate at the threads.
        marks: 1
        phrases:
          - thread maximum|concentrate|concentration|weakest
          - thread weak
          - thread more stress|energy
          - thread fail|break|fracture
          - thread smaller|smallest area|section
      - id: turn
        idea: The shank is turned down to the core diameter.
        marks: 1
        phrases:
          - less|turned|thinner|machined|thin shank|body|unthreaded|plain
          - shank|body|unthreaded same core diameter
      - id: hole
        idea: Or an axial hole is drilled in the shank.
        marks: 1
        phrases:
          - hole|hollow
      - id: equal
        idea: The shank is then as stressed as the threads and relieves them.
        marks: 1
        phrases:
          - same stress
          - stress|energy|strain spread|distributed|shared
          - relieve thread
          - equally strong
          - shank more stress|strain
      - id: shock
        idea: The bolt absorbs more shock energy.
        marks: 1
        phrases:
          - shock absorb|resist|withstand|take|capacity|more|bear|handle
          - absorb|store more energy
          - resilience|resilient
          - more fatigue
      - id: light
        idea: The bolt is lighter.
        marks: 0.5
        phrases:
          - light
          - less weight
    model: >-
      An ordinary bolt is most stressed at its threads. Turning the shank down to the core diameter,
      or drilling an axial hole in it, makes the stress uniform, so the bolt absorbs more shock.
