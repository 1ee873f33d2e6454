id: material-classes
title: Classes of material
topic: design-basics
tags:
  - written
origin: 18ME503 2(a)
text: >-
  Classify engineering materials, with examples. Give four classes or subdivisions.
steps:
  - id: answer
    kind: written
    ask: Answer
    marks: 4
    ideas:
      - id: metals
        idea: Metals and alloys, such as steel and copper, are one class.
        marks: 1
        phrases:
          - metal|metallic|alloys
      - id: non-metals
        idea: Non-metals, such as plastics, rubber and ceramics, are another.
        marks: 1
        phrases:
          - non-metal|non-metallic
          - not-metal
          - polymer|plastics|ceramic|rubber
      - id: ferrous
        idea: Ferrous metals are mainly iron, such as steel and cast iron.
        marks: 1
        phrases:
          - ferrous
          - iron-based|contain-iron|with-iron
      - id: non-ferrous
        idea: Non-ferrous metals are based on another metal, such as aluminium.
        marks: 1
        phrases:
          - non-ferrous
          - no iron
      - id: steels
        idea: Steels divide into low (mild), medium and high carbon.
        marks: 1
        phrases:
          - low|mild|medium|high carbon
          - mild|alloy|stainless steel alloy|stainless|carbon|tool
      - id: composites
        idea: Composites combine materials, such as fibre reinforced plastic.
        marks: 1
        phrases:
          - composite|frp|cfrp|gfrp|fibre-glass|fiber-glass
          - fibre|fiber reinforced
    model: >-
      Materials are metals, such as steel, or non-metals, such as rubber and glass. Ferrous metals are
      based on iron, like cast iron. Non-ferrous metals are based on another metal, like copper.
