; arguments: -v:1
(declare-const x Real)
(assert (< (* x x x) (- x 1)))
(check-sat-using clause-nlsat)
