id: design-procedure
title: Design procedure
topic: design-basics
tags:
  - written
origin: 18ME503 2(b)
text: >-
  Describe six steps in designing a machine element.
steps:
  - id: answer
    kind: written
    ask: Answer
    marks: 6
    ideas:
      - id: function
        idea: State the need or function.
        marks: 1
        phrases:
          - function|purpose|aim|requirement|specification|objective
          - need|problem
            recognize|recognition|identify|define|state|understand|statement|know|find
          - what part|element|it do
      - id: mechanism
        idea: Choose a mechanism or layout.
        marks: 1
        phrases:
          - mechanism|layout|synthesis|concept|configuration|kinematic|arrangement
      - id: forces
        idea: Find the forces on the element.
        marks: 1
        phrases:
          - load find|acting|act|on|all
          - free-body
      - id: material
        idea: Select a material.
        marks: 1
        phrases:
          - material
      - id: failure
        idea: Identify the likely mode of failure.
        marks: 1
        phrases:
          - failure|fail mode|criterion|how|type|way|theory|find|likely
      - id: dimensions
        idea: Calculate dimensions from the allowable stress.
        marks: 1
        phrases:
          - dimensions|size|diameter find|select|design|from|using|stress
          - sizing it|part|element
          - design-of-element
      - id: modify
        idea: Modify and recheck the design for manufacture and assembly.
        marks: 1
        phrases:
          - modify|modification|revise|redesign|refine|iterate|adjust|recheck|alter|optimize
          - check|change|suit manufacture|assembly
      - id: drawing
        idea: Prepare the working drawing.
        marks: 1
        phrases:
          - drawing|blueprint|drafting
    model: >-
      State the function. Find the forces. Select a material. Identify the failure mode. Calculate the
      dimensions. Modify them for manufacture and assembly. Prepare the working drawing.
  - id: stages
    kind: ordering
    ask: >-
      These notes were made on a hoist's links. Put them in the order of the work.
    marks: 1
    items:
      - The customer wants to lift 2 tonnes
      - Each of the two links is pulled with 9.8 kN
      - At 100 MPa, that takes 98 mm²
      - A round bar of 11.2 mm would just do
      - The nearest bar in stock is 12 mm
      - The job goes to the workshop
