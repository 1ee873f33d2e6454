id: eccentric-bolt-procedure
title: Procedure for eccentrically loaded bolts
topic: bolts
tags:
  - written
origin: 18ME503 5(a)
text: >-
  A wall bracket carries an eccentric load perpendicular to its bolts' axes and tends to tilt. Give
  four steps to size the bolts.
steps:
  - id: answer
    kind: written
    ask: Answer
    marks: 4
    ideas:
      - id: shear
        idea: Find the direct shear load per bolt, P/n.
        marks: 1
        phrases:
          - direct|primary shear|load
          - p/n|w/n|f/n|p/z
          - shear|load divide|divided|shared|per|/ bolts|number
          - shear each|every|per bolt
      - id: tension
        idea: Find the tensile load from tilting, greatest in the bolt farthest from the tilting
          edge.
        marks: 1
        phrases:
          - tension
            tilt|moment|farthest|furthest|edge|distance|maximum|secondary|top|upper|overturning
          - tension find
          - load farthest|furthest bolt
      - id: equivalent
        idea: Combine shear and tension into an equivalent load.
        marks: 1
        phrases:
          - equivalent|resultant|combine|combination
          - principal|maximum-shear stress|theory
      - id: diameter
        idea: Find the core diameter from the allowable stress, and so the bolt size.
        marks: 1
        phrases:
          - core diameter|area
          - diameter allowable
          - select|find|standard bolt-size|bolt-diameter|size-of-bolt|diameter-of-bolt
          - standard bolt|size
          - dc find
    model: >-
      Find the direct shear per bolt, P/n. Find the tensile load from tilting in the bolt farthest from
      the edge. Combine them into an equivalent load. Find the core diameter from the allowable stress
      and choose a standard bolt.
  - id: stages
    kind: ordering
    ask: >-
      These notes were made on a wall crane's bracket. Put them in the order of the work.
    marks: 1
    items:
      - It lifts 12 kN at a reach of 400 mm
      - That makes 4.8 kN m at the wall
      - Of this, 9.2 kN comes on the worst fastener
      - All told, that one must be good for 10.1 kN
      - It takes 127 mm² of steel
      - Four M16 are ordered
