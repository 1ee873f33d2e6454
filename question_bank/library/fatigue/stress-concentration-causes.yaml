id: stress-concentration-causes
title: Causes of stress concentration
topic: fatigue
tags:
  - written
origin: 17553 4(b)(ii)
text: >-
  Define stress concentration and give two causes.
steps:
  - id: answer
    kind: written
    ask: Answer
    marks: 4
    groups:
      causes: 2
    ideas:
      - id: definition
        idea: It is a local rise or irregularity in stress at a discontinuity.
        marks: 2
        phrases:
          - local|localized|localization|irregularity|irregular|uneven|non-uniform|peak|crowding|accumulation|build-up|pile
            stress
          - more stress
            discontinuity|change|point|region|near|around|spot|area|place|nominal|average|at
          - stress concentrated|gathers|crowd point|region|spot|near
      - id: section
        idea: Changes of section such as steps, holes, notches and keyways cause it.
        marks: 1
        group: causes
        phrases:
          - hole|notch|keyway|groove|shoulder|step|thread|spline|corner|fillet|slot
          - abrupt|change|variation section|diameter|shape|geometry
      - id: load
        idea: A load on a small contact area causes it.
        marks: 1
        group: causes
        phrases:
          - point|concentrated|contact load|area
          - contact|indentation
          - load small area
      - id: flaws
        idea: Material flaws such as cracks and cavities cause it.
        marks: 1
        group: causes
        phrases:
          - crack|flaw|cavity|void|inclusion|blow-hole|defect|porosity|impurity|non-homogeneous|inhomogeneity
          - material variation|properties
      - id: surface
        idea: A rough or scratched surface causes it.
        marks: 1
        group: causes
        phrases:
          - scratch|rough|dent|stamp
          - poor|bad finish|surface
          - tool|machining marks
          - surface finish|irregularities|condition
    model: >-
      It is a local rise in stress at an abrupt change of shape. Causes include holes or keyways and
      poor surface finish.
