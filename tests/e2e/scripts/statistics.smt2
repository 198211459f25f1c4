; arguments: -st clause_nlsat.engine=search
; Where x*y or a square is large, so is the sum of the squares.
(declare-const x Real)
(declare-const y Real)
(declare-const b Bool)
(assert (or b (> (* x y) 1) (< (* x y) (- 1))))
(assert (or (not b) (> (* x x) 4) (> (* y y) 4)))
(assert (< (+ (* x x) (* y y)) 2))
(check-sat-using clause-nlsat)
