id: welding-pros-and-cons
title: Welding pros and cons
topic: welds
tags:
  - written
origin: 17553 1(c)
text: >-
  Give two advantages and two disadvantages of welded joints against riveted joints.
steps:
  - id: answer
    kind: written
    ask: Answer
    marks: 4
    list: true
    groups:
      advantages: 2
      disadvantages: 2
    subjects:
      welded: weld
      riveted:
        riveted-joint|rivet-joint|riveted-structure|riveted-ones|rivets-are|riveting-is|riveting-needs|riveting-takes|riveting-requires|riveting-makes
    about: welded
    ideas:
      - id: light
        idea: Welded structures are lighter.
        marks: 1
        group: advantages
        phrases:
          - light
          - less weight|weigh|material|metal|mass
          - no gusset|cover-plate|strap
      - id: strong
        idea: The joint is stronger or more efficient.
        marks: 1
        group: advantages
        phrases:
          - strong
          - more strength|efficiency
          - 100 efficiency|strength
          - more load carry|take|bear
          - efficient-joint|full-strength
      - id: alter
        idea: They are easily altered.
        marks: 1
        group: advantages
        phrases:
          - easy|possible|can
            alter|alteration|modify|modification|addition|add|change|repair|extend
      - id: looks
        idea: They look smooth.
        marks: 1
        group: advantages
        phrases:
          - smooth
          - more|pleasing|nice|nicer appearance|look|finish|aesthetics
          - aesthetic|attractive
      - id: no-holes
        idea: No holes weaken the members.
        marks: 1
        group: advantages
        phrases:
          - no hole|punching
          - no weakening section|plate|member
      - id: shapes
        idea: Awkward shapes and places can be joined.
        marks: 1
        group: advantages
        phrases:
          - complicated|complex|awkward|any|irregular|intricate|odd|difficult|curved|circular
            shape|place|position|geometry|point|location|section|structure
          - pipes|tubes join|joined
      - id: rigid
        idea: The joint is rigid.
        marks: 1
        group: advantages
        phrases:
          - rigid|stiff|stiffer
      - id: fast
        idea: Welding is quicker.
        marks: 1
        group: advantages
        phrases:
          - quick
          - less time
          - more speed
          - sooner
      - id: cost
        idea: Welding is cheaper.
        marks: 1
        group: advantages
        phrases:
          - cheap
          - less cost
      - id: tight
        idea: The joint is leakproof.
        marks: 1
        group: advantages
        phrases:
          - leakproof
      - id: distortion
        idea: Uneven heating causes distortion or residual stress.
        marks: 1
        group: disadvantages
        phrases:
          - distortion|warp|deform|shrinkage
          - residual|thermal|internal|locked|additional stress
          - uneven heating|cooling
      - id: skill
        idea: Skilled labour is needed.
        marks: 1
        group: disadvantages
        phrases:
          - skill|skilled|trained|expert|experienced|qualified|supervision
      - id: cracks
        idea: Cracks may develop, from restraint, brittleness or fatigue.
        marks: 1
        group: disadvantages
        phrases:
          - crack|brittle
          - fatigue less|weak|fail|prone
      - id: inspection
        idea: Inspection is harder.
        marks: 1
        group: disadvantages
        phrases:
          - difficult|costly inspect|inspection|check|detect|examine|see
          - x-ray|radiography|ultrasonic|ndt
          - hidden|internal|invisible defects|flaws
      - id: permanent
        idea: The joint is hard to take apart.
        marks: 1
        group: disadvantages
        phrases:
          - permanent
          - no|difficult
            dismantle|disassemble|disassembly|apart|separate|remove|detach|undone|undo|opened
    model: >-
      They are lighter and stronger. But uneven heating distorts the parts, and skilled labour is needed.
