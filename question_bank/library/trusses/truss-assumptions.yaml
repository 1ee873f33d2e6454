id: truss-assumptions
title: Truss assumptions
topic: trusses
tags:
  - written
origin: 17553 1(g)
text: >-
  State four assumptions made in analysing a truss.
steps:
  - id: answer
    kind: written
    ask: Answer
    marks: 4
    list: true
    ideas:
      - id: perfect
        idea: The frame is perfect, n = 2j - 3.
        marks: 1
        phrases:
          - perfect|determinate|2j-3
      - id: pins
        idea: Members are pin jointed.
        marks: 1
        phrases:
          - pin|pinned|hinge|frictionless|pin-jointed
      - id: loads
        idea: Loads act only at joints.
        marks: 1
        phrases:
          - load at|on|to joint
      - id: weight
        idea: Self weight is neglected.
        marks: 1
        phrases:
          - weight|mass neglect
          - weightless|massless|self-weight-is-small
          - no weight
          - weight not-considered|not-taken|not-included|not-counted
      - id: axial
        idea: Members are straight and carry only axial force.
        marks: 1
        phrases:
          - axial|two-force|straight
          - only|either|pure tension compression
          - no bending|moment
      - id: rigid
        idea: Members deform negligibly.
        marks: 1
        phrases:
          - member rigid
          - deformation|deflection|deform|elongation neglect|small|no
          - no change length
      - id: plane
        idea: Members and loads lie in one plane.
        marks: 1
        phrases:
          - plane|planar|coplanar|2d|two-dimensional
    model: >-
      The frame is perfect, members are pin jointed, loads act only at joints and self weight is neglected.
