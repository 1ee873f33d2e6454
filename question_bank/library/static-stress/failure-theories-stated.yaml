id: failure-theories-stated
title: Stating the theories of failure
topic: static-stress
tags:
  - written
origin: 18ME503 3(a)
text: >-
  Name and state any two theories of failure.
steps:
  - id: answer
    kind: written
    ask: Answer
    marks: 4
    subjects:
      principal: rankine|principal-stress-theory|normal-stress-theory
      shear: tresca|guest|coulomb|shear-stress-theory|shear-theory
      distortion:
        mises|hencky|distortion-energy-theory|distortion-theory|shear-strain-energy-theory
      strain: venant|principal-strain-theory|maximum-strain-theory
      energy: haigh|beltrami|total-strain-energy-theory|maximum-strain-energy-theory
    ideas:
      - id: principal-name
        idea: Names the maximum principal stress (Rankine) theory.
        marks: 0.5
        phrases:
          - rankine
          - principal-stress-theory|normal-stress-theory|principal-stress-criterion|principle-stress-theory
          - maximum-principal-stress|max-principal-stress|maximum-normal-stress
      - id: principal
        idea: Failure comes when the largest principal stress reaches the yield or ultimate
          strength.
        marks: 1.5
        about: principal
        phrases:
          - principal-stress|normal-stress|principle-stress|tensile-stress|sigma1|σ1|sigma-max|maximum-stress|largest-stress|biggest-stress
            ... reach ... yield|ultimate|strength|limit|limiting|tension|test|syt|sut|sy|elastic
      - id: shear-name
        idea: Names the maximum shear stress (Tresca, Guest) theory.
        marks: 0.5
        phrases:
          - tresca|guest|coulomb
          - shear-stress-theory|shear-theory|shear-stress-criterion
          - maximum-shear|max-shear
      - id: shear
        idea: Failure comes when the greatest shear stress reaches its value at tensile yield,
          half the yield strength.
        marks: 1.5
        about: shear
        phrases:
          - shear ... reach ...
            yield|ultimate|strength|limit|limiting|tension|test|syt|sut|sy|elastic|half
      - id: distortion-name
        idea: Names the distortion energy (von Mises) theory.
        marks: 0.5
        phrases:
          - mises|hencky|vonmises
          - distortion-energy-theory|distortion-theory|shear-strain-energy-theory
          - distortion-energy
      - id: distortion
        idea: Failure comes when distortion energy per unit volume reaches its value at tensile
          yield.
        marks: 1.5
        about: distortion
        phrases:
          - distortion|shear-strain-energy|shape|mises-stress|equivalent-stress ... reach ...
            yield|ultimate|strength|limit|limiting|tension|test|syt|sut|sy|elastic
      - id: strain-name
        idea: Names the maximum principal strain (Saint-Venant) theory.
        marks: 0.5
        phrases:
          - venant
          - principal-strain-theory|maximum-strain-theory|normal-strain-theory
      - id: strain
        idea: Failure comes when the largest principal strain reaches the tensile yield strain.
        marks: 1.5
        about: strain
        phrases:
          - principal-strain|normal-strain|maximum-strain|largest-strain|biggest-strain|greatest-strain
            ... reach ... yield|ultimate|strength|limit|limiting|tension|test|syt|sut|sy|elastic
      - id: energy-name
        idea: Names the total strain energy (Haigh) theory.
        marks: 0.5
        phrases:
          - haigh|beltrami
          - strain-energy-theory
      - id: energy
        idea: Failure comes when total strain energy per unit volume reaches its value at tensile
          yield.
        marks: 1.5
        about: energy
        phrases:
          - strain-energy|total-energy ... reach ...
            yield|ultimate|strength|limit|limiting|tension|test|syt|sut|sy|elastic
    model: >-
      Maximum principal stress theory: a part fails when its largest principal stress reaches the yield
      or ultimate strength. Maximum shear stress theory: it fails when its greatest shear stress reaches
      that at yield in a tension test.
