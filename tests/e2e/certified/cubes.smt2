; No three cubes add up to 4 modulo 9.
(declare-const i Int)
(declare-const j Int)
(declare-const k Int)
(assert (= (+ (* i i i) (* j j j) (* k k k)) 13))
(check-sat-using clause-nlsat)
