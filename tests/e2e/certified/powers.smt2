; Roots, a negative exponent, and an irrational numeral.
(declare-const x Real)
(declare-const y Real)
(declare-const z Real)
(assert (> (^ x 0.5) (root-obj (+ (^ x 2) (- 2)) 2)))
(assert (or (> (^ x (- 1)) 0.5) (< (^ x (/ 1 3)) 1)))
(check-sat-using clause-nlsat)
