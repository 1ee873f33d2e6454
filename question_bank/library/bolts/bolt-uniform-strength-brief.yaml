id: bolt-uniform-strength-brief
title: Bolts of uniform strength, in brief
topic: bolts
tags:
  - written
origin: 18ME503 1(e)
text: >-
  What is a bolt of uniform strength? Give two points.
steps:
  - id: answer
    kind: written
    ask: Answer
    marks: 1
    ideas:
      - id: area
        idea: The shank area is brought down to the thread core area, by turning or drilling.
        marks: 0.5
        phrases:
          - less|turned|thinner|machined|thin shank|body|unthreaded|plain
          - shank|body|unthreaded same core
          - hole shank|axial|centre|center|head|body|bolt
          - shank|body same area|diameter thread
      - id: equal-stress
        idea: Shank and threads carry the same stress.
        marks: 0.5
        phrases:
          - same stress
          - stress as-much
          - equally strong
          - same strength shank|throughout|everywhere|along|section|length
      - id: shock
        idea: It absorbs more shock energy.
        marks: 0.5
        phrases:
          - shock absorb|resist|withstand|take|capacity|more|used|suitable|bear|handle
          - absorb|store energy
          - resilience|resilient
    model: >-
      Its shank is reduced to the thread's core area, so it absorbs more shock.
