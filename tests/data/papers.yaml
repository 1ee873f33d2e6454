# The papers' data, with right values worked out from first principles (model-computed).
#   uses     the earlier steps that a step builds on
#   printed  what the paper's key says; verdict is what that earns as a student's answer

impact-beam:
  given: {"depth": "300 mm", "L": "5000 mm", "W": "5000 N", "I": "96000000 mm^4", "E": "210000 MPa", "sigma_allow": "130 MPa"}
  steps:
    M: {"value": "6.25e+06 N*mm"}
    sigma_st: {"value": "9.76562 MPa", "uses": ["M"], "printed": "9.76 MPa", "verdict": "correct"}
    delta_st: {"value": "0.645875 mm", "printed": "0.645 mm", "verdict": "correct"}
    h: {"value": "48.6296 mm", "uses": ["sigma_st", "delta_st"], "printed": "48.62 mm", "verdict": "correct"}

weld-eccentric-torsion:
  given: {"w": "5 mm", "b": "500 mm", "d": "800 mm", "reach": "1200 mm", "tau_allow": "75 MPa"}
  steps:
    x_g: {"value": "138.889 mm", "printed": "139 mm", "verdict": "correct"}
    e: {"value": "1061.11 mm", "uses": ["x_g"], "printed": "1061 mm", "verdict": "correct"}
    r: {"value": "538.889 mm", "uses": ["x_g"], "printed": "539 mm", "verdict": "correct"}
    J_u: {"value": "2.51278e+08 mm^3", "printed": "2.5128e+08 mm^3", "verdict": "correct"}
    k_d: {"value": "0.000157159 MPa/N", "printed": "0.0001571 MPa/N", "verdict": "correct"}
    k_t: {"value": "0.000643749 MPa/N", "uses": ["e", "r", "J_u"], "printed": "0.000643 MPa/N", "verdict": "correct"}
    cos_theta: {"value": "0.670103", "uses": ["x_g", "r"], "printed": "0.67", "verdict": "correct"}
    P: {"value": "98932.8 N", "uses": ["k_d", "k_t", "cos_theta"], "printed": "99037 N", "verdict": "correct"}

weld-eccentric-bending:
  given: {"b": "600 mm", "d": "500 mm", "P": "50000 N", "e": "850 mm", "sigma_allow": "105 MPa"}
  steps:
    l: {"value": "1600 mm", "printed": "1600 mm", "verdict": "correct"}
    f_d: {"value": "44.2008 N/mm", "uses": ["l"], "printed": "44.2 N/mm", "verdict": "correct"}
    Z_u: {"value": "128788 mm^2", "printed": "128780 mm^2", "verdict": "correct"}
    f_b: {"value": "466.761 N/mm", "uses": ["Z_u"], "printed": "466.78 N/mm", "verdict": "correct"}
    w_req: {"value": "4.48485 mm", "uses": ["f_d", "f_b"], "printed": "4.48 mm", "verdict": "correct"}
    w: {"value": "4.5 mm", "uses": ["w_req"], "printed": "4.5 mm", "verdict": "correct"}

c-clamp:
  given: {"d": "12 mm", "p": "1.75 mm", "d_r": "9.853 mm", "mu": "0.12", "mu_c": "0.25", "r_c": "6 mm", "W": "4500 N", "F": "100 N", "l_nut": "25 mm", "overhang": "150 mm"}
  steps:
    d_m: {"value": "10.9265 mm"}
    alpha: {"value": "2.91846 deg", "uses": ["d_m"]}
    T_t: {"value": "4693.04 N*mm", "uses": ["d_m", "alpha"]}
    T_c: {"value": "6750 N*mm"}
    lever: {"value": "114.43 mm", "uses": ["T_t", "T_c"]}
    tau_above: {"value": "100.451 MPa", "uses": ["T_t", "T_c"]}
    tau_below: {"value": "46.5017 MPa", "uses": ["T_c"]}
    p_b: {"value": "8.54826 MPa"}

failure-theories:
  given: {"S_yt": "380 MPa", "sigma_x": "100 MPa", "sigma_y": "40 MPa", "tau_xy": "80 MPa"}
  steps:
    sigma_1: {"value": "155.44 MPa", "printed": "155.44 MPa", "verdict": "correct"}
    sigma_2: {"value": "-15.44 MPa", "printed": "15.44 MPa", "verdict": "wrong"}
    n_rankine: {"value": "2.44467", "uses": ["sigma_1", "sigma_2"], "printed": "2.44", "verdict": "correct"}
    n_tresca: {"value": "2.22378", "uses": ["sigma_1", "sigma_2"], "printed": "2.22", "verdict": "correct"}
    n_mises: {"value": "2.32122", "uses": ["sigma_1", "sigma_2"], "printed": "2.32", "verdict": "correct"}

shaft-fluctuating-torque:
  given: {"S_ut": "500 MPa", "S_yt": "300 MPa", "T_max": "400000 N*mm", "T_min": "-100000 N*mm", "n": "2", "k_load": "0.577", "k_size": "0.85", "k_surface": "0.8", "k_rel": "0.897"}
  steps:
    T_m: {"value": "150000 N*mm", "printed": "150000 N*mm", "verdict": "correct"}
    T_a: {"value": "250000 N*mm", "printed": "250000 N*mm", "verdict": "correct"}
    S_es: {"value": "87.9867 MPa", "printed": "87.988 MPa", "verdict": "correct"}
    S_ys: {"value": "173.1 MPa", "printed": "173.1 MPa", "verdict": "correct"}
    d: {"value": "33.5513 mm", "uses": ["T_m", "T_a", "S_es", "S_ys"], "printed": "33.55 mm", "verdict": "correct"}

bolts-eccentric-shear:
  given: {"P": "3000 N", "e": "250 mm", "spacing": "100 mm", "S_yt": "380 MPa", "n": "2"}
  steps:
    P_1: {"value": "750 N", "printed": "750 N", "verdict": "correct"}
    r: {"value": "70.7107 mm", "printed": "70.71 mm", "verdict": "correct"}
    P_2: {"value": "2651.65 N", "uses": ["r"], "printed": "2651.625 N", "verdict": "correct"}
    R: {"value": "3225.87 N", "uses": ["P_1", "P_2"], "printed": "3225.78 N", "verdict": "correct"}
    tau_allow: {"value": "95 MPa", "printed": "95 MPa", "verdict": "correct"}
    d_c: {"value": "6.57532 mm", "uses": ["R", "tau_allow"], "printed": "6.575 mm", "verdict": "correct"}
    d_req: {"value": "8.21915 mm", "uses": ["d_c"], "printed": "8.218 mm", "verdict": "correct"}
    size: {"value": "10 mm", "uses": ["d_req"], "printed": "9 mm", "verdict": "correct"}

boiler-longitudinal-joint:
  given: {"D": "1500 mm", "p_i": "0.95 MPa", "eta": "0.75", "sigma_t": "90 MPa", "tau": "56 MPa", "sigma_c": "140 MPa"}
  steps:
    t_req: {"value": "10.5556 mm", "printed": "10.55 mm", "verdict": "correct"}
    t: {"value": "12 mm", "uses": ["t_req"], "printed": "12 mm", "verdict": "correct"}
    d_req: {"value": "21.0271 mm", "uses": ["t"], "printed": "21.02 mm", "verdict": "correct"}
    d: {"value": "22 mm", "uses": ["d_req"], "printed": "22 mm", "verdict": "correct"}
    p_req: {"value": "95.9147 mm", "uses": ["t", "d"], "printed": "95.91 mm", "verdict": "correct"}
    p_max: {"value": "83 mm", "uses": ["t"], "printed": "83 mm", "verdict": "correct"}
    p: {"value": "83 mm", "uses": ["d", "p_req", "p_max"], "printed": "80 mm", "verdict": "correct"}
    p_t: {"value": "42.13 mm", "uses": ["d", "p"], "printed": "41.14 mm", "verdict": "correct"}
    t_cover: {"value": "7.5 mm", "uses": ["t"], "printed": "7.5 mm", "verdict": "correct"}
    margin: {"value": "33 mm", "uses": ["d"], "printed": "33 mm", "verdict": "correct"}

weld-transverse-parallel:
  given: {"width": "100 mm", "t": "10 mm", "sigma_t": "70 MPa", "tau": "50 MPa", "run_out": "15 mm"}
  steps:
    P: {"value": "70000 N", "printed": "70000 N", "verdict": "correct"}
    P_1: {"value": "49490 N", "printed": "49490 N", "verdict": "correct"}
    l_eff: {"value": "29.0099 mm", "uses": ["P", "P_1"], "printed": "29 mm", "verdict": "correct"}
    l: {"value": "44.0099 mm", "uses": ["l_eff"], "printed": "44 mm", "verdict": "correct"}

shaft-two-pulleys:
  given: {"P_1": "2500 N", "mu": "0.24", "theta": "180 deg", "R_1": "250 mm", "R_2": "125 mm", "x_B": "200 mm", "x_C": "800 mm", "L": "1000 mm", "S_yt": "380 MPa", "n": "3"}
  steps:
    P_2: {"value": "1176.22 N", "printed": "1176.22 N", "verdict": "correct"}
    T: {"value": "330944 N*mm", "uses": ["P_2"], "printed": "330945 N*mm", "verdict": "correct"}
    P_4: {"value": "2352.45 N", "uses": ["T"], "printed": "2353.39 N", "verdict": "correct"}
    P_3: {"value": "5000 N", "uses": ["P_4"], "printed": "5000 N", "verdict": "correct"}
    M_BV: {"value": "588196 N*mm", "uses": ["P_2"], "printed": "588192 N*mm", "verdict": "correct"}
    M_CV: {"value": "147049 N*mm", "uses": ["P_2"], "printed": "147048 N*mm", "verdict": "correct"}
    M_BH: {"value": "294098 N*mm", "uses": ["P_4", "P_3"], "printed": "24136 N*mm", "verdict": "wrong"}
    M_CH: {"value": "1.17639e+06 N*mm", "uses": ["P_4", "P_3"], "printed": "1176540 N*mm", "verdict": "correct"}
    M: {"value": "1.18555e+06 N*mm", "uses": ["M_BV", "M_CV", "M_BH", "M_CH"], "printed": "1185700 N*mm", "verdict": "correct"}
    T_e: {"value": "1.23087e+06 N*mm", "uses": ["T", "M"], "printed": "1230000 N*mm", "verdict": "correct"}
    d_req: {"value": "46.2576 mm", "uses": ["T_e"], "printed": "46.248 mm", "verdict": "correct"}
    d: {"value": "50 mm", "uses": ["d_req"], "printed": "50 mm", "verdict": "correct"}

flange-coupling:
  given: {"power": "37.5 kW", "speed": "180 rpm", "k_service": "1.5", "S_yt_shaft": "380 MPa", "S_yt_key": "400 MPa", "n": "2.5", "S_ut_flange": "200 MPa", "n_flange": "6", "bolts": "4"}
  steps:
    T: {"value": "2.98416e+06 N*mm", "printed": "2980000 N*mm", "verdict": "correct"}
    d_req: {"value": "58.478 mm", "uses": ["T"], "printed": "58.45 mm", "verdict": "correct"}
    d: {"value": "60 mm", "uses": ["d_req"], "printed": "60 mm", "verdict": "correct"}
    tau_hub: {"value": "9.38159 MPa", "uses": ["T", "d"], "printed": "9.37 MPa", "verdict": "correct"}
    tau_flange: {"value": "4.39762 MPa", "uses": ["T", "d"], "printed": "4.4 MPa", "verdict": "correct"}
    tau_key: {"value": "73.6828 MPa", "uses": ["T", "d"], "printed": "73.58 MPa", "verdict": "correct"}
    sigma_key: {"value": "221.049 MPa", "uses": ["T", "d"], "printed": "220.74 MPa", "verdict": "correct"}
    h_req: {"value": "13.8155 mm", "uses": ["T", "d"], "printed": "13.79 mm", "verdict": "correct"}
    d_b_req: {"value": "11.486 mm", "uses": ["T", "d"], "printed": "11.48 mm", "verdict": "correct"}
    d_b: {"value": "12 mm", "uses": ["d_b_req"], "printed": "12 mm", "verdict": "correct"}
    sigma_bolt: {"value": "23.0259 MPa", "uses": ["T", "d", "d_b"], "printed": "23 MPa", "verdict": "correct"}

flywheel-rim:
  given: {"a_1": "295 mm^2", "a_2": "-685 mm^2", "a_3": "40 mm^2", "a_4": "-340 mm^2", "a_5": "960 mm^2", "a_6": "-270 mm^2", "torque_scale": "5 N*m/mm", "angle_scale": "1 deg/mm", "D": "0.3 m", "C_s": "0.003", "speed": "1800 rpm", "rho": "7250 kg/m^3", "aspect": "2"}
  steps:
    area: {"value": "985 mm^2", "printed": "985 mm^2", "verdict": "correct"}
    dE: {"value": "85.9575 J", "uses": ["area"], "printed": "86 J", "verdict": "correct"}
    omega: {"value": "188.496 rad/s", "printed": "188.5 rad/s", "verdict": "correct"}
    m: {"value": "35.8408 kg", "uses": ["dE", "omega"], "printed": "35.8 kg", "verdict": "correct"}
    t: {"value": "51.2117 mm", "uses": ["m"], "printed": "51 mm", "verdict": "correct"}
    b: {"value": "102.423 mm", "uses": ["t"], "printed": "102 mm", "verdict": "correct"}

spring-design:
  given: {"W": "1000 N", "deflection": "25 mm", "C": "5", "tau": "420 MPa", "G": "84000 MPa"}
  steps:
    K: {"value": "1.3105", "printed": "1.31", "verdict": "correct"}
    d_req: {"value": "6.30302 mm", "uses": ["K"], "printed": "6.3 mm", "verdict": "correct"}
    d: {"value": "6.401 mm", "uses": ["d_req"], "printed": "6.401 mm", "verdict": "correct"}
    D: {"value": "32.005 mm", "uses": ["d"], "printed": "32.005 mm", "verdict": "correct"}
    n_req: {"value": "13.4421", "uses": ["d"], "printed": "13.44", "verdict": "correct"}
    n: {"value": "14", "uses": ["n_req"], "printed": "14", "verdict": "correct"}
    L_f: {"value": "131.166 mm", "uses": ["d", "n"], "printed": "131.2 mm", "verdict": "correct"}
    pitch: {"value": "8.7444 mm", "uses": ["n", "L_f"], "printed": "8.75 mm", "verdict": "correct"}

crank-combined-stress:
  given: {"W": "15000 N", "d": "80 mm", "x": "120 mm", "y": "140 mm"}
  steps:
    M: {"value": "1.8e+06 N*mm", "printed": "1800000 N*mm", "verdict": "correct"}
    T: {"value": "2.1e+06 N*mm", "printed": "2100000 N*mm", "verdict": "correct"}
    sigma_b: {"value": "35.8099 MPa", "uses": ["M"], "printed": "35.8 MPa", "verdict": "correct"}
    tau: {"value": "20.8891 MPa", "uses": ["T"], "printed": "20.3 MPa", "verdict": "wrong"}
    sigma_max: {"value": "45.4175 MPa", "uses": ["sigma_b", "tau"], "printed": "45.4 MPa", "verdict": "correct"}
    tau_max: {"value": "27.5126 MPa", "uses": ["sigma_b", "tau"], "printed": "27.5 MPa", "verdict": "correct"}

weld-angle-section:
  given: {"P": "200000 N", "leg": "200 mm", "b": "55.3 mm", "s": "10 mm", "tau": "75 MPa"}
  steps:
    l: {"value": "377.181 mm", "printed": "378 mm", "verdict": "correct"}
    l_a: {"value": "104.29 mm", "uses": ["l"], "printed": "104.51 mm", "verdict": "correct"}
    l_b: {"value": "272.89 mm", "uses": ["l", "l_a"], "printed": "273 mm", "verdict": "correct"}

bolts-bracket-tilting:
  given: {"W": "30000 N", "e": "500 mm", "l_1": "50 mm", "l_2": "400 mm", "sigma_t": "70 MPa"}
  steps:
    W_s: {"value": "7500 N", "printed": "7500 N", "verdict": "correct"}
    W_t: {"value": "18461.5 N", "printed": "18460 N", "verdict": "correct"}
    W_te: {"value": "21124.3 N", "uses": ["W_s", "W_t"], "printed": "84790 N", "verdict": "wrong"}
    d_c: {"value": "19.6019 mm", "uses": ["W_te"], "printed": "39.27 mm", "verdict": "follow_through"}
    size: {"value": "24 mm", "uses": ["d_c"], "printed": "48 mm", "verdict": "follow_through"}

pipe-oval-flange:
  given: {"D": "50 mm", "p": "7 MPa", "sigma_t": "20 MPa", "sigma_bolt": "60 MPa", "packing": "10 mm"}
  steps:
    t: {"value": "11.0288 mm", "printed": "11.03 mm", "verdict": "correct"}
    D_1: {"value": "70 mm", "printed": "70 mm", "verdict": "correct"}
    F: {"value": "26939.2 N", "uses": ["D_1"], "printed": "26843 N", "verdict": "correct"}
    d_c: {"value": "16.9066 mm", "uses": ["F"], "printed": "16.8 mm", "verdict": "correct"}
    size: {"value": "20 mm", "uses": ["d_c"], "printed": "22 mm", "verdict": "correct"}

shaft-overhung-pulley:
  given: {"W_p": "200 N", "D": "200 mm", "power": "1 kW", "speed": "120 rpm", "theta": "180 deg", "mu": "0.3", "overhang": "300 mm", "K_m": "1.5", "K_t": "2", "tau": "35 MPa"}
  steps:
    T: {"value": "79577.5 N*mm", "printed": "79570 N*mm", "verdict": "correct"}
    ratio: {"value": "2.56633", "printed": "1.34", "verdict": "wrong"}
    T_2: {"value": "508.05 N", "uses": ["T", "ratio"], "printed": "2340 N", "verdict": "follow_through"}
    T_1: {"value": "1303.82 N", "uses": ["ratio", "T_2"], "printed": "3130 N", "verdict": "follow_through"}
    W: {"value": "2011.87 N", "uses": ["T_2", "T_1"], "printed": "5670 N", "verdict": "follow_through"}
    M: {"value": "603562 N*mm", "uses": ["W"], "printed": "1700000 N*mm", "verdict": "follow_through"}
    T_e: {"value": "919226 N*mm", "uses": ["T", "M"], "printed": "2080000 N*mm", "verdict": "wrong"}
    d: {"value": "51.1417 mm", "uses": ["T_e"], "printed": "67.14 mm", "verdict": "follow_through"}

key-and-keyway:
  given: {"power": "15 kW", "speed": "960 rpm", "d": "40 mm", "l": "75 mm", "tau": "56 MPa", "sigma_c": "112 MPa"}
  steps:
    T: {"value": "149208 N*mm", "printed": "148000 N*mm", "verdict": "correct"}
    w: {"value": "10 mm", "printed": "10 mm", "verdict": "correct"}
    e: {"value": "0.8125", "uses": ["w"], "printed": "0.8125", "verdict": "correct"}
    T_key: {"value": "840000 N*mm", "uses": ["w"], "printed": "840000 N*mm", "verdict": "correct"}
    T_shaft: {"value": "571770 N*mm", "uses": ["e"], "printed": "571844 N*mm", "verdict": "correct"}

weld-static-fatigue:
  given: {"width": "75 mm", "t": "12.5 mm", "sigma_t": "70 MPa", "tau": "56 MPa", "K_transverse": "1.5", "K_parallel": "2.7", "run_out": "12.5 mm"}
  steps:
    P: {"value": "65625 N", "printed": "65620 N", "verdict": "correct"}
    P_static: {"value": "38664.1 N"}
    l_static: {"value": "39.7388 mm", "uses": ["P", "P_static"]}
    P_fatigue: {"value": "25776 N", "printed": "25770 N", "verdict": "correct"}
    l_fatigue: {"value": "121.201 mm", "uses": ["P", "P_fatigue"], "printed": "121.21 mm", "verdict": "correct"}

truss-sections:
  given: {"panel": "4 m", "angle": "60 deg", "P": "10 kN", "H": "5 kN"}
  steps:
    h: {"value": "3.4641 m", "printed": "3.46 m", "verdict": "correct"}
    F_AB: {"value": "6.54701 kN", "uses": ["h"], "printed": "6.55 kN", "verdict": "correct"}
    F_CD: {"value": "-5.7735 kN", "uses": ["h"], "printed": "-5.78 kN", "verdict": "correct"}
    F_BD: {"value": "-11.547 kN", "printed": "-11.54 kN", "verdict": "correct"}

rivet-lap-joint:
  given: {"t": "13 mm", "sigma_t": "80 MPa", "tau": "60 MPa", "sigma_c": "120 MPa"}
  steps:
    d_req: {"value": "21.6333 mm", "printed": "21.6 mm", "verdict": "correct"}
    d: {"value": "23 mm", "uses": ["d_req"], "printed": "23 mm", "verdict": "correct"}
    P_s: {"value": "49857.1 N", "uses": ["d"], "printed": "49864 N", "verdict": "correct"}
    p_req: {"value": "70.9395 mm", "uses": ["d", "P_s"], "printed": "71 mm", "verdict": "correct"}
    p_max: {"value": "75.34 mm", "printed": "75.28 mm", "verdict": "correct"}
    p: {"value": "71 mm", "uses": ["p_req", "p_max"], "printed": "76 mm", "verdict": "wrong"}
    P_t: {"value": "49920 N", "uses": ["d", "p"], "printed": "55120 N", "verdict": "follow_through"}
    P_c: {"value": "71760 N", "uses": ["d"], "printed": "71760 N", "verdict": "correct"}
    eta: {"value": "0.675204", "uses": ["P_s", "p", "P_t", "P_c"], "printed": "0.63", "verdict": "follow_through"}

bending-i-section:
  given: {"b_top": "50 mm", "t_top": "20 mm", "h_web": "72 mm", "t_web": "12 mm", "b_bottom": "70 mm", "t_bottom": "12 mm", "M": "1280000 N*mm"}
  steps:
    y_bar: {"value": "52.0355 mm"}
    I: {"value": "3.97192e+06 mm^4", "uses": ["y_bar"]}
    sigma_t: {"value": "16.7691 MPa", "uses": ["y_bar", "I"]}
    sigma_c: {"value": "16.7462 MPa", "uses": ["y_bar", "I"]}

fatigue-life-gerber:
  given: {"S_ut": "1200 MPa", "F_max": "150 N", "F_min": "50 N", "L": "500 mm", "d": "10 mm", "f": "0.79"}
  steps:
    k_a: {"value": "0.355078"}
    k_b: {"value": "1.07801"}
    S_e: {"value": "229.667 MPa", "uses": ["k_a", "k_b"]}
    sigma_a: {"value": "254.648 MPa"}
    sigma_m: {"value": "509.296 MPa"}
    n_f: {"value": "0.798356", "uses": ["S_e", "sigma_a", "sigma_m"]}
    sigma_rev: {"value": "310.594 MPa", "uses": ["sigma_a", "sigma_m"]}
    N: {"value": "229748", "uses": ["S_e", "sigma_rev"]}

shaft-central-load:
  given: {"power": "20 kW", "speed": "200 rpm", "W": "900 N", "L": "3500 mm", "tau": "42 MPa", "sigma": "56 MPa"}
  steps:
    T: {"value": "954930 N*mm"}
    M: {"value": "787500 N*mm"}
    d_shear: {"value": "53.1438 mm", "uses": ["T", "M"]}
    d_normal: {"value": "56.8968 mm", "uses": ["T", "M"]}
    d: {"value": "60 mm", "uses": ["d_shear", "d_normal"]}

power-screw-drive:
  given: {"d": "50 mm", "p": "5 mm", "starts": "2", "v": "58 mm/s", "F": "9600 N", "mu": "0.12", "mu_c": "0.15", "d_c": "65 mm"}
  steps:
    d_m: {"value": "47.5 mm"}
    lead: {"value": "10 mm"}
    T: {"value": "89784.5 N*mm", "uses": ["d_m", "lead"]}
    speed: {"value": "348 rpm", "uses": ["lead"]}
    power: {"value": "3.27197 kW", "uses": ["T", "speed"]}

spring-analysis:
  given: {"d": "2.032 mm", "D_o": "12 mm", "N_t": "14.5", "G": "79300 MPa"}
  steps:
    S_sy: {"value": "701.227 MPa"}
    D: {"value": "9.968 mm"}
    K_B: {"value": "1.30081", "uses": ["D"]}
    F: {"value": "178.184 N", "uses": ["S_sy", "D", "K_B"]}
    k: {"value": "13.6504 N/mm", "uses": ["D"]}
    y: {"value": "13.0534 mm", "uses": ["F", "k"]}
    L_0: {"value": "44.5494 mm", "uses": ["y"]}
    L_cr: {"value": "52.4317 mm", "uses": ["D"]}

ball-bearing-selection:
  given: {"life": "35040 h", "speed": "300 rpm", "F_r": "2 kN", "a_f": "1.3", "R_goal": "0.85"}
  steps:
    x_D: {"value": "630.72"}
    C_req: {"value": "20.3073 kN", "uses": ["x_D"]}
    C: {"value": "25.5 kN", "uses": ["C_req"]}
    R: {"value": "0.943931", "uses": ["x_D", "C"]}

spur-gear-lewis:
  given: {"power": "25 kW", "ratio": "3", "speed": "250 rpm", "centres": "500 mm", "sigma_p": "84 MPa", "sigma_g": "105 MPa", "face_modules": "10", "C_s": "0.8"}
  steps:
    D_p: {"value": "250 mm"}
    v: {"value": "3.27249 m/s", "uses": ["D_p"]}
    W_t: {"value": "6111.55 N", "uses": ["v"]}
    C_v: {"value": "0.478279", "uses": ["v"]}
    # The module is the unknown of the Lewis equation, so m_req cannot build on the adopted m.
    m_req: {"value": "6.05904 mm", "uses": ["D_p", "W_t", "C_v"]}
    m: {"value": "8 mm", "uses": ["m_req"]}
    b: {"value": "80 mm", "uses": ["m"]}
    z_p: {"value": "32", "uses": ["D_p", "m"]}
    z_g: {"value": "96", "uses": ["z_p"]}

flat-belt-drive:
  given: {"power": "15 kW", "speed_1": "1750 rpm", "speed_2": "600 rpm", "v": "20 m/s", "rho": "1500 kg/m^3", "sigma": "4 MPa", "mu_1": "0.5", "mu_2": "0.4"}
  steps:
    d_1: {"value": "218.27 mm"}
    d_2: {"value": "636.62 mm", "uses": ["d_1"]}
    L: {"value": "3923.7 mm", "uses": ["d_1", "d_2"]}
    theta_1: {"value": "2.81152 rad", "uses": ["d_1", "d_2"]}
    ratio: {"value": "4.00949", "uses": ["theta_1"]}
    T_1: {"value": "999.212 N", "uses": ["ratio"]}
    area: {"value": "293.886 mm^2", "uses": ["T_1"]}
    T_c: {"value": "176.331 N", "uses": ["area"]}
    T_max: {"value": "1175.54 N", "uses": ["T_1", "T_c"]}

line-shaft-pulley:
  given: {"D": "1500 mm", "T_1": "5400 N", "T_2": "1800 N", "overhang": "400 mm", "tau": "42 MPa", "sigma": "86 MPa"}
  steps:
    T: {"value": "2.7e+06 N*mm"}
    M: {"value": "2.88e+06 N*mm"}
    d_shear: {"value": "78.2268 mm", "uses": ["T", "M"]}
    d_normal: {"value": "73.9461 mm", "uses": ["T", "M"]}
    d: {"value": "80 mm", "uses": ["d_shear", "d_normal"]}

cylinder-head-studs:
  given: {"p": "1.2 MPa", "studs": "12", "D": "300 mm", "sigma_t": "100 MPa", "t": "10 mm"}
  steps:
    d_c: {"value": "9.48683 mm", "printed": "9.48 mm", "verdict": "correct"}
    size: {"value": "12 mm", "uses": ["d_c"], "printed": "12 mm", "verdict": "correct"}
    D_p: {"value": "359 mm", "uses": ["size"], "printed": "359 mm", "verdict": "correct"}
    pitch: {"value": "93.986 mm", "uses": ["D_p"], "printed": "93.94 mm", "verdict": "correct"}
    pitch_min: {"value": "72.111 mm", "uses": ["size"], "printed": "72.11 mm", "verdict": "correct"}
    pitch_max: {"value": "108.167 mm", "uses": ["size"], "printed": "109.11 mm", "verdict": "correct"}

sluice-valve-screw:
  given: {"d": "36 mm", "p": "6 mm", "d_c": "40 mm", "mu": "0.15", "mu_c": "0.2", "F": "7500 N"}
  steps:
    d_m: {"value": "33 mm", "printed": "33 mm", "verdict": "correct"}
    T_R: {"value": "55949.7 N*mm", "uses": ["d_m"], "printed": "55953.53 N*mm", "verdict": "correct"}
    T_L: {"value": "41302.4 N*mm", "uses": ["d_m"], "printed": "41298.75 N*mm", "verdict": "correct"}
    eta: {"value": "0.128007", "uses": ["T_R"], "printed": "0.128", "verdict": "correct"}

fatigue-plate-with-hole:
  given: {"width": "60 mm", "t": "10 mm", "hole": "12 mm", "S_ut": "440 MPa", "n_f": "1.8", "K_t": "2.5", "q": "0.82"}
  steps:
    k_a: {"value": "0.898797", "printed": "0.899", "verdict": "correct"}
    S_e: {"value": "168.075 MPa", "uses": ["k_a"], "printed": "168.1 MPa", "verdict": "correct"}
    A: {"value": "480 mm^2", "printed": "480 mm^2", "verdict": "correct"}
    K_f: {"value": "2.23", "printed": "2.23", "verdict": "correct"}
    F_a: {"value": "20098.7 N", "uses": ["S_e", "A", "K_f"], "printed": "20100 N", "verdict": "correct"}

mohr-circle:
  given: {"sigma_x": "18 MPa", "sigma_y": "-8 MPa", "tau_xy": "10 MPa"}
  steps:
    centre: {"value": "5 MPa"}
    tau_max: {"value": "16.4012 MPa"}
    sigma_1: {"value": "21.4012 MPa", "uses": ["centre", "tau_max"]}
    sigma_2: {"value": "-11.4012 MPa", "uses": ["centre", "tau_max"]}
    theta_p: {"value": "18.7843 deg"}

torsion-solid-hollow:
  given: {"d": "40 mm", "d_i": "30 mm", "tau": "60 MPa"}
  steps:
    T_solid: {"value": "753982 N*mm"}
    T_hollow: {"value": "515418 N*mm"}

bending-t-section:
  given: {"b": "70 mm", "depth": "110 mm", "t": "12 mm", "M": "1400000 N*mm"}
  steps:
    y_bar: {"value": "38.0833 mm"}
    I: {"value": "2.43352e+06 mm^4", "uses": ["y_bar"]}
    sigma_t: {"value": "21.9093 MPa", "uses": ["y_bar", "I"]}
    sigma_c: {"value": "41.3735 MPa", "uses": ["y_bar", "I"]}
