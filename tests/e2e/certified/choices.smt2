; Each connective, with a choice of numbers.
(declare-const x Real)
(declare-const y Real)
(declare-const z Real)
(assert (xor (> x 0) (> y 0) (< (* z z) 0)))
(assert (=> (> x 0) (> z 0) (> y 0)))
(assert (= (ite (> x y) (abs z) (- 1)) z))
(assert (distinct z 0 (- 1)))
(check-sat-using clause-nlsat)
