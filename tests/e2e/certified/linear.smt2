; Equations to solve, and bounds to combine.
(declare-const x Real)
(declare-const y Real)
(declare-const z Real)
(assert (= z (+ x (* 2 y))))
(assert (or (< (* x z) (* x x)) (< (* x y) (- 1))))
(assert (>= (* x y) 0))
(check-sat-using clause-nlsat)
