; Where does the unit circle meet the parabola y = x^2, right of the y axis?
(set-logic QF_NRA)
(declare-const x Real)
(declare-const y Real)
(assert (= (+ (* x x) (* y y)) 1))
(assert (= y (* x x)))
(assert (> x 0))
(check-sat-using clause-nlsat)

; Irrational values are exact: a polynomial, and which of its real roots is meant.
(get-value (x y))
(set-option :pp.decimal true)
(get-value (x y))
