; Division by zero is a function of the dividend.
(declare-const x Real)
(declare-const y Real)
(declare-const z Real)
(assert (= (* x x x) (* y y y)))
(assert (distinct (/ x z) (/ y z)))
(check-sat-using clause-nlsat)
