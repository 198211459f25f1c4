; Intervals refute it.
(declare-const x Real)
(declare-const y Real)
(declare-const z Real)
(assert (< 1 x 2))
(assert (> (* x y) 6))
(assert (< (+ (* y y) (* z z)) 8))
(check-sat-using clause-nlsat)
