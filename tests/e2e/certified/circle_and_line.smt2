; The line only touches the disc.
(declare-const x Real)
(declare-const y Real)
(declare-const z Real)
(assert (< (+ (* x x) (* y y)) 2))
(assert (> (+ x y) 2))
(check-sat-using clause-nlsat)
