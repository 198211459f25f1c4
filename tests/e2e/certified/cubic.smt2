; A tangent of a cubic curve, which needs irrational samples.
(declare-const x Real)
(declare-const y Real)
(declare-const z Real)
(assert (= (* y y) (- (* x x x) x)))
(assert (< (+ (* x x) (* y y)) 1))
(assert (> (* y y y y) (- (* 0.2 x x) (* 0.3 x))))
(check-sat-using clause-nlsat)
