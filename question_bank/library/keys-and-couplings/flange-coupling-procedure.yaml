id: flange-coupling-procedure
title: Procedure for a flange coupling
topic: keys-and-couplings
tags:
  - written
origin: 17553 2(b)
text: >-
  Give the design procedure for the hub, key, flange and bolts of a flange coupling, with two points
  for each.
steps:
  - id: answer
    kind: written
    ask: Answer
    marks: 8
    subjects:
      hub: hub|boss
      key: key
      flange: flange
      bolt: bolt
    ideas:
      - id: shaft
        idea: Find the shaft diameter from the torque.
        marks: 1
        phrases:
          - shaft-diameter|diameter-of-shaft|shaft-dia|shaft-size|dia-of-shaft find|torque|from
          - shaft|d from torque|torsion|power
          - size|design shaft torque
      - id: hub-size
        idea: The hub has diameter 2d and length 1.5d.
        marks: 1
        about: hub
        phrases:
          - 2d|1.5d
          - twice|double|2times|1.5times shaft|diameter
      - id: hub-check
        idea: Check the hub in torsion as a hollow shaft, with K = d/D.
        marks: 1
        phrases:
          - hollow
          - 1-k4
          - hub torsion
          - hub-in-shear|hub-for-shear
          - check ... hub ... shear
      - id: key-size
        idea: The key is d/4 wide, d/6 thick and as long as the hub.
        marks: 1
        about: key
        phrases:
          - d/4|d/6
          - width|section|dimensions|size|proportions table|standard|handbook|data|shaft
          - length|long same|as hub
      - id: key-check
        idea: Check the key in shear and crushing.
        marks: 1
        about: key
        phrases:
          - shear crushing|sigma_c
          - check shear|crushing
      - id: flange-size
        idea: The flange is 0.5d thick.
        marks: 1
        about: flange
        phrases:
          - 0.5d|d/2
          - thick half
      - id: flange-check
        idea: Check the flange in shear where it meets the hub.
        marks: 1
        about: flange
        phrases:
          - shear
      - id: bolt-size
        idea: Find the bolt diameter from shear at the bolt circle, of diameter 3d.
        marks: 1
        about: bolt
        phrases:
          - diameter|d1 shear
          - 3d
          - designed|find shear
      - id: bolt-check
        idea: Check the bolts in crushing at the bolt circle.
        marks: 1
        about: bolt
        phrases:
          - crushing|sigma_c
    model: >-
      Make the hub 2d in diameter and 1.5d long, and check it in torsion as a hollow shaft. Make the
      key d/4 wide and d/6 thick, and check it in shear and crushing. Make the flange 0.5d thick, and
      check it in shear at the hub. Find the bolt diameter from shear on a bolt circle of 3d, and check
      the bolts in crushing.
  - id: stages
    kind: ordering
    ask: >-
      A motor is to be coupled to a pump. Put these events in the order of the work.
    marks: 1
    items:
      - The rating plate is read as 15 kW at 200 rpm
      - The drive is found to carry 716 N m
      - Bar is chosen for the two ends that are to be joined
      - The boss of each casting is drawn to suit that bar
      - A ring of holes is laid out to clear the boss
      - Fasteners are ordered for the force at that ring
