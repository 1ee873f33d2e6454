id: factor-of-safety-definition
title: What a factor of safety is
topic: design-basics
tags:
  - written
origin: 18ME503 1(c)
text: >-
  Define factor of safety.
steps:
  - id: answer
    kind: written
    ask: Answer
    marks: 1
    ideas:
      - id: ratio
        idea: It is the ratio of failure stress or load to working stress or load.
        marks: 1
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
      - id: reserve
        idea: It gives a reserve of strength against the unexpected.
        marks: 0.5
        phrases:
          - reserve|margin|cushion|buffer|allowance
          - extra|additional|spare strength|capacity|load
          - stronger than needed|required|necessary
          - against|account|cover|allow uncertainty|unexpected|overload|unknown|unforeseen
    model: >-
      It is the failure stress divided by the allowable stress.
