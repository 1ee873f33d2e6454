id: welding-advantages
title: Advantages of welding
topic: welds
tags:
  - written
origin: 18ME503 7(a)
text: >-
  Give four advantages of welded joints over riveted joints.
steps:
  - id: answer
    kind: written
    ask: Answer
    marks: 4
    list: true
    subjects:
      welded: weld
      riveted:
        riveted-joint|rivet-joint|riveted-structure|riveted-ones|rivets-are|riveting-is|riveting-needs|riveting-takes|riveting-requires|riveting-makes
    about: welded
    ideas:
      - id: light
        idea: Welded structures are lighter.
        marks: 1
        phrases:
          - light
          - less weight|weigh|material|metal|mass
          - no gusset|cover-plate|strap
      - id: cost
        idea: They cost less.
        marks: 1
        phrases:
          - cheap
          - less cost
      - id: alter
        idea: They are easily altered or added to.
        marks: 1
        phrases:
          - easy|possible|can
            alter|alteration|modify|modification|addition|add|change|repair|extend
      - id: tight
        idea: They are leakproof.
        marks: 1
        phrases:
          - leakproof
      - id: fast
        idea: They take less time to make.
        marks: 1
        phrases:
          - quick
          - less time
          - more speed
          - sooner
      - id: no-holes
        idea: No holes weaken the members.
        marks: 1
        phrases:
          - no hole|punching
          - no weakening section|plate|member
      - id: looks
        idea: They look smooth.
        marks: 1
        phrases:
          - smooth
          - more|pleasing|nice|nicer appearance|look|finish|aesthetics
          - aesthetic|attractive
      - id: strong
        idea: The joint is stronger or more efficient.
        marks: 1
        phrases:
          - strong
          - more strength|efficiency
          - 100 efficiency|strength
          - more load carry|take|bear
          - efficient-joint|full-strength
      - id: shapes
        idea: Awkward shapes and places can be joined.
        marks: 1
        phrases:
          - complicated|complex|awkward|any|irregular|intricate|odd|difficult|curved|circular
            shape|place|position|geometry|point|location|section|structure
          - pipes|tubes join|joined
      - id: rigid
        idea: The joint is more rigid.
        marks: 1
        phrases:
          - rigid|stiff|stiffer
      - id: quiet
        idea: Welding is quieter.
        marks: 1
        phrases:
          - quiet
          - less|no noise
    model: >-
      They are lighter, cheaper, leakproof and quicker to make.
