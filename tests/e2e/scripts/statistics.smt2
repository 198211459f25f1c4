; arguments: -st clause_nlsat.engine=search
(declare-const x Real)
(declare-const y Real)
(declare-const b Bool)
(assert (or b (> (* x y) 1) (< (* x y) (- 1))))
(assert (or (not b) (> (* x x) 4) (> (* y y) 4)))
(assert (< (+ (* x x) (* y y)) 2))
(check-sat-using clause-nlsat)
