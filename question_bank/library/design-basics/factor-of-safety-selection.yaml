id: factor-of-safety-selection
title: Choosing a factor of safety
topic: design-basics
tags:
  - written
origin: 17553 4(b)(i)
text: >-
  Define factor of safety and give two things that govern its choice.
steps:
  - id: answer
    kind: written
    ask: Answer
    marks: 4
    groups:
      factors: 2
    ideas:
      - id: ratio
        idea: It is the ratio of maximum (yield or ultimate) stress to working stress.
        marks: 2
        phrases:
          - ratio ...
            maximum|failure|ultimate|yield|strength|breaking|limiting|critical|capacity|fails|syt|sut
            ... allowable
          - maximum|failure|ultimate|yield|strength|breaking|limiting|critical|capacity|fails|syt|sut
            ... /|divided|over|by|upon ... allowable
          - divide ...
            maximum|failure|ultimate|yield|strength|breaking|limiting|critical|capacity|fails|syt|sut
            ... allowable
          - times ...
            strong|maximum|failure|ultimate|yield|strength|breaking|limiting|critical|capacity|fails|syt|sut
            ... allowable|needed|needs|required
      - id: material
        idea: The material and the reliability of its properties matter.
        marks: 1
        group: factors
        phrases:
          - material|ductile|brittle
      - id: tests
        idea: The reliability of test results matters.
        marks: 1
        group: factors
        phrases:
          - test|experimental
      - id: load
        idea: The type and certainty of the load matter.
        marks: 1
        group: factors
        phrases:
          - load|shock
            type|nature|kind|certainty|uncertainty|known|variation|accuracy|reliability|static|dynamic|vary|fluctuating|shock|estimate|how|whether|condition|predict|extent|depends|steady
          - overload|loading-conditions
      - id: mode
        idea: Certainty about the failure mode matters.
        marks: 1
        group: factors
        phrases:
          - mode|manner|way|type|how failure|fail
      - id: assumptions
        idea: Simplifying assumptions matter.
        marks: 1
        group: factors
        phrases:
          - assumption|simplification|approximation
          - accuracy|accurate analysis|calculation
      - id: local
        idea: Localised stresses matter.
        marks: 1
        group: factors
        phrases:
          - localized|local|concentration stress
          - notch
      - id: manufacture
        idea: Manufacturing quality and initial stresses matter.
        marks: 1
        group: factors
        phrases:
          - manufacture|workmanship
          - initial|residual stress
      - id: life
        idea: Danger to life on failure matters.
        marks: 1
        group: factors
        phrases:
          - life|lives|injury|human|people|danger|hazard|death|hurt
          - consequence|seriousness|risk failure|fails
      - id: property
        idea: Loss of property and cost matter.
        marks: 1
        group: factors
        phrases:
          - property loss|damage
          - cost
      - id: service
        idea: The service environment matters.
        marks: 1
        group: factors
        phrases:
          - corrosion|temperature|surroundings
          - service|operating|working conditions
    model: >-
      It is the failure stress divided by the working stress. It depends on how reliable the material
      properties are and how well the load is known.
