id: method-of-joints
title: Method of joints
topic: trusses
tags:
  - written
origin: 17553 4(a)
text: >-
  Describe the method of joints for a truss, in eight steps.
steps:
  - id: answer
    kind: written
    ask: Answer
    marks: 8
    ideas:
      - id: perfect
        idea: Check that the frame is perfect.
        marks: 1
        phrases:
          - perfect|determinate|determinacy|2j-3|stable|stability
      - id: angles
        idea: Find the angles of the members.
        marks: 1
        phrases:
          - angle|inclination|slope|geometry
      - id: reactions
        idea: Find the support reactions.
        marks: 1
        phrases:
          - reaction
          - support forces|moments|push
      - id: joint
        idea: Choose a joint with at most two unknown forces.
        marks: 1
        phrases:
          - two|2 unknown
          - joint two|2 members
      - id: fbd
        idea: Draw its free body diagram.
        marks: 1
        phrases:
          - free-body|fbd
          - isolate|separate|alone joint|pin|sketch
          - draw|sketch|show forces joint
      - id: sign
        idea: Assume tension; a negative result means compression.
        marks: 1
        phrases:
          - assume|take|treat|suppose tension|direction|away
          - negative|minus compression|reverse|opposite|wrong
          - away|towards joint tension|compression
          - pulling away
      - id: equilibrium
        idea: Each joint is in equilibrium, as the whole truss is.
        marks: 1
        phrases:
          - equilibrium|balance
      - id: solve
        idea: Set horizontal and vertical force sums to zero and solve.
        marks: 1
        phrases:
          - horizontal|horizontally|x|h|fx vertical|vertically|y|v|fy
          - fx|σfx|σh|σv|σfy|fy|efx
          - sum|resolve|balance forces
          - solve unknown|equations|forces
      - id: repeat
        idea: Repeat at the other joints.
        marks: 1
        phrases:
          - repeat
          - next|other|remaining|another|adjacent|all joint move|go|proceed|continue|same|do
          - next-joint|joint-by-joint|pin-by-pin
      - id: table
        idea: Tabulate the forces and their nature.
        marks: 1
        phrases:
          - tabulate|table|tabular
          - list|record|summarize|state|note|write|mark nature|results|forces|magnitude|answers
    model: >-
      Find the member angles. Find the support reactions. Choose a joint with at most two unknowns.
      Draw its free body diagram, assuming tension. The joint is in equilibrium, so set horizontal and
      vertical force sums to zero and solve. A negative value means compression. Repeat at other joints
      and tabulate the forces.
  - id: stages
    kind: ordering
    ask: >-
      A Warren truss has A, B and C along its bottom and D and E along its top, each from left to right.
      It rests on A and C. Working by this method from the left, in what order do these become known?
    marks: 1
    items:
      - How hard the ground pushes on A
      - The force in AD
      - The force in DE
      - The force in EC
      - That nothing is left over at C
