id: design-types
title: Types of machine design
topic: design-basics
tags:
  - written
origin: 18ME503 1(a)
text: >-
  Name any two types of machine design.
steps:
  - id: answer
    kind: written
    ask: Answer
    marks: 1
    list: true
    ideas:
      - id: adaptive
        idea: Adaptive design makes small changes to an existing design.
        marks: 0.5
        phrases:
          - adaptive|adoptive|adapted
          - modify|change|alter existing minor|small|slight
      - id: development
        idea: Development design improves an existing product with new ideas.
        marks: 0.5
        phrases:
          - development|developmental
          - improve existing
      - id: new
        idea: New design creates something original.
        marks: 0.5
        phrases:
          - new|original|innovative|inventive|creative|novel|from-scratch
      - id: rational
        idea: Rational design rests on mechanics and mathematics.
        marks: 0.5
        phrases:
          - rational
          - mathematical formula
      - id: empirical
        idea: Empirical design rests on experience.
        marks: 0.5
        phrases:
          - empirical
          - based experience|practice
      - id: industrial
        idea: Industrial design attends to production.
        marks: 0.5
        phrases:
          - industrial
      - id: optimum
        idea: Optimum design seeks the best result under constraints.
        marks: 0.5
        phrases:
          - optimum|optimal|optimized
      - id: system
        idea: System design treats a whole machine.
        marks: 0.5
        phrases:
          - system
      - id: element
        idea: Element design treats one part.
        marks: 0.5
        phrases:
          - element|component-design
      - id: computer-aided
        idea: Computer aided design uses software.
        marks: 0.5
        phrases:
          - computer-aided|computer|cad
    model: >-
      Adaptive design and new design.
