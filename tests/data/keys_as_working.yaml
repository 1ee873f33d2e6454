# The papers' printed keys, slips and all, retold as a student's working.

impact-beam: |
  span l = 5000 mm, W = 5000 N, c = 300/2 = 150 mm
  static stress = (5000 x 5000/4) x 150/(9.6x10^7) = 9.76 N/mm2
  δst = Wl³/(48EI) = 0.645 mm
  130 = 9.76[1 + √(1 + 2h/0.645)]
  ⇒ h = 48.62 mm
weld-eccentric-torsion: |
  1. centroid: Cx = 400 mm, Cy = b²/(2b+d) = 139 mm
  2. direct shear per newton = 1/(0.707 × 5 × 1800) = 1.571×10^-4 MPa/N
  e = 1200 - 139 = 1061 mm
  r = √(361² + 400²) = 539 mm
  Jw = 251.28 × 10^6 mm^3
  secondary shear per newton = 6.43e-4 MPa/N
  cos θ = 361/539 = 0.67
  75 = 7.573×10^-4 P
  so P = 99.037 kN
weld-eccentric-bending: |
  l = (2×500) + 600 = 1600 mm
  direct: τ w = 50000/(0.707×1600) = 44.2 N/mm
  Zw = 128.78×10³ mm²
  bending: σ w = 50000×850/(0.707×128780) = 466.78 N/mm
  105 = 466.78/(2w) + sqrt((466.78/(2w))^2 + (44.2/w)^2)
  w = 4.48 mm, select w = 4.5 mm
failure-theories: |
  σ1 = 70 + 85.44 = 155.44 N/mm²
  σ2 = 15.44 N/mm²
  (i) principal stress theory FS = 380/155.44 = 2.44
  (ii) shear theory FS = 380/(155.44+15.44) = 2.22
  (iii) distortion energy FS = 380/163.7 = 2.32
shaft-fluctuating-torque: |
  Tm = (400 - 100)/2 = 150*10^3 Nmm and Ta = (400 + 100)/2 = 250*10^3 Nmm
  Se' = 0.5 × 500 = 250 N/mm2
  Ses = 250 × 0.577 × 0.85 × 0.8 × 0.897 = 87.988 N/mm2
  Sys = 0.577 Syt = 173.1 N/mm2
  Soderberg: 1/2 = 763940/(173.1 d^3) + 1273240/(87.988 d^3) => d = 33.55 mm
bolts-eccentric-shear: |
  primary shear = P/n = 750 N
  l = √(50² + 50²) = 70.71 mm
  C = 3000×250/(4×70.71²) = 37.5 N/mm
  P'' = C l = 2651.625 N
  cos θ = 0.707
  resultant R = 3225.78 N
  τ = 380/(2×2) = 95 N/mm²
  dc = 6.575 mm
  d = dc/0.8 = 8.218 mm, so M9
boiler-longitudinal-joint: |
  plate t = 0.95×1500/(2×90×0.75) = 10.55 ≈ 12 mm
  rivet d = 6.07√12 = 21.02 mm ≈ 22 mm
  tearing equal to shearing gives p = 95.91 mm
  p min = 2.25 d = 50 mm and p max = 3.5×12 + 41 = 83 mm
  take pitch p = 80 mm
  row distance = 0.33×80 + 0.67×22 = 41.14 mm ≈ 42 mm
  cover t1 = 0.625 t = 7.5 mm
  margin = 1.5 d = 33 mm
weld-transverse-parallel: |
  Load on joint P = 100*10*70 = 70*10^3 N
  transverse weld P1 = 100*0.707*10*70 = 49.49*10^3 N
  P2 = 707 l
  l = (70000 - 49490)/707 = 29 mm
  with start and stop, l = 29 + 15 = 44 mm
shaft-two-pulleys: |
  P2 = P1/e^(μθ) = 1176.22 N
  T = (P1 - P2) R1 = 330.945*10^3 Nmm
  P3 = 5000 N & P4 = 2353.39 N
  load at B = 3676.22 N; load at C = 7353.39 N
  Vertical plane
  RD = 735.24 N, RA = 2940.98 N
  MCV = 147.048*10^3 Nmm
  MBV = 588.192*10^3 Nmm
  Horizontal plane
  RD = 5882.7 N, RA = 1470.68 N
  MCH = 1176.54*10^3 Nmm
  MBH = 24.136*10^3 Nmm
  MC = 1.1857*10^6 Nmm, MB = 0.658*10^6 Nmm
  M = 1.1857*10^6 Nmm
  Te = sqrt(M^2 + T^2) = 1.23*10^6 Nmm
  τmax = 380/(2×3) = 63.33 N/mm2
  d = 46.248 mm
    ≈ 50mm
flange-coupling: |
  mean torque = 1989.44×10³ Nmm
  T = 1.5 × 1989.44×10³ = 2.98×10⁶ Nmm
  allowable τ = 0.5×380/2.5 = 76 N/mm²
  d = 58.45 mm, say 60 mm
  hub: outside 120 mm, length 90 mm
  shear in hub = 9.37 N/mm² < 16.67 N/mm², safe
  shear in flange = 4.4 N/mm²
  key: b = 15 mm, h = 10 mm, l = 90 mm
  shear in key = 73.58 N/mm² < 80 N/mm²
  crushing in key = 220.74 N/mm² > 160 N/mm², not safe
  new h = 13.79 mm ≈ 14 mm
  bolt circle = 180 mm
  bolt dia = 11.48 mm, use M12
  crushing in bolts = 23 N/mm²
flywheel-rim: |
  ω = 2π×1800/60 = 188.5 rad/s
  largest swing = 295 + 690 = 985 mm²
  ΔE = 985 × 0.087 = 86 N-m
  86 = m × 0.15² × 188.5² × 0.003
  m = 86/2.4 = 35.8 kg Ans.
  t = 0.051 m or t = 51 mm
  b = 2t = 102 mm Ans
spring-design: |
  k = (4×5-1)/(4×5-4) + 0.615/5 = 1.31
  420 = 1.31 × 8×1000×5/(π d²)
  d² = 39.7
  d = 6.3 mm
  Take SWG 3, d = 6.401 mm
  D = 5 × 6.401 = 32.005 mm
  outside Do = D + d = 38.406 mm
  n = 25/1.86 = 13.44 ≈ 14
  total turns n' = 14 + 2 = 16
  Lf = 16×6.401 + 25 + 0.15×25
     = 131.2 mm
  pitch = 131.2/(16-1) = 8.75 mm
crank-combined-stress: |
  M = 15000×120 = 1.8×10^6 N.mm
  T = 15000×140 = 2.1×10^6 N.mm
  σb = 32×1.8×10^6/(π×80^3) = 35.8 N/mm2
  τ = 20.3 N/mm2
  max principal stress = 45.4 N/mm2
  max shear stress = 27.5 N/mm2
weld-angle-section: |
  200×10³ = 0.707×10×l×75
  ∴ l = 378 mm
  a = 200 - 55.3 = 144.7 mm
  la = 378×55.3/200 = 104.51 mm ≈ 105 mm
  lb = 378 - 105 = 273 mm
bolts-bracket-tilting: |
  1) direct shear Ws = 30000/4 = 7.5×10³ N
  2) Wt = 30000×500×400/(2(50²+400²)) = 18.46×10³ N
  3) Wte = ½[18.46×10³ + 151.15×10³]
     = 84.79×10³ N
  4) 84790 = 70 × π/4 × dc²
  dc = 39.27 ≈ 40 mm
  do = 40/0.85 = 47.06 ≈ 48 mm
pipe-oval-flange: |
  t = 25[√(27/13) - 1] = 11.03 ≈ 12 mm
  D1 = 50 + 2×10 = 70 mm
  F = 26843 N
  each bolt takes 13421.5 N
  dc = 16.8 mm
  nominal d = 17/0.85, say 22 mm
shaft-overhung-pulley: |
  Torque T = 60 P/(2πN) = 60×1000/(2π×120) = 79.57 N-m = 79570 N-mm
  T1/T2 = e^(0.3×1) = 1.34
  T1 = 1.34 T2
  79570 = (1.34 T2 - T2) × 100
  T2 = 2.34×10³ N
  T1 = 1.34 × 2340 = 3.13×10³ N
  total load = 200 + 2340 + 3130 = 5670 N
  M = 5670 × 300 = 1.70×10⁶ N-mm
  Te = √(1.5×(1.7×10⁶)² + 2×79570²)
     = 2.08×10⁶ N-mm
  d = 67.14 mm, say 68 mm
key-and-keyway: |
  T = 148 N.m
  square key, w = t = 40/4 = 10 mm
  Moore: e = 1 - 0.2(10/40) - 1.1(5/40) = 0.8125
  key in shear = 75×10×56×20 = 840000 N.mm
  shaft = π/16 × 56 × 40³ × 0.8125 = 571844 N.mm
weld-static-fatigue: |
  plate strength W = 75×12.5×70 = 65.62×10³ N
  fatigue stresses: 70/1.5 = 46.66 N/mm², 56/2.7 = 20.74 N/mm²
  transverse weld carries 25.77×10³ N
  l2 = (65620 - 25770)/366.57 = 108.71 mm
  l2 = 108.71 + 12.5 = 121.21 mm
truss-sections: |
  h = 2 tan 60° = 3.46 m
  moments about D give FAB = 6.55 kN tensile
  moments about B give FCD = -5.78 kN compressive
  vertical forces give FBD = 11.54 kN (C)
rivet-lap-joint: |
  d = 6√13 = 21.6 mm ≈ 23 mm
  Ps = 2 × π/4 × 23² × 60 = 49864 N
  (p - 23) × 1040 = 49864, so p = 71 mm
  pmax = 2.62×13 + 41.28 = 75.28 mm
  ∴ adopt pitch p = 76 mm
  Pt = (76-23)×13×80 = 55120 N
  Pc = 2×23×13×120 = 71760 N
  solid plate = 76×13×80 = 79040 N
  η = 49864/79040 = 63%
cylinder-head-studs: |
  300² × 1.2 = dc² × 100 × 12
  ∴ dc = 9.48 mm
  d = dc/0.85 = 11.16 mm say 12 mm
  M12 studs will do
  hole d1 = 12 + 1 = 13 mm
  Dp = 300 + 2×10 + 3×13 = 359 mm
  Cp = π×359/12 = 93.94 mm
  limits are 72.11 mm to 109.11 mm
sluice-valve-screw: |
  dm = 36 - 3 = 33 mm
  l = 1 × 6 = 6 mm
  TR = 55953.53 N-mm
  TL = 41298.75 N-mm
  e = 7500×6/(2π×55953.53) = 0.128
  e = 12.8%
fatigue-plate-with-hole: |
  Se' = 0.5×440 = 220 Mpa
  Ka = 4.51×440^-0.265 = 0.899
  Kb = 1, Kc = 0.85 (axial)
  Se = 0.899×1×0.85×220 = 168.1 Mpa
  A = 10×(60-12) = 480 mm²
  Kf = 1 + 0.82(2.5-1) = 2.23
  ∴ Fa = 20100 N
