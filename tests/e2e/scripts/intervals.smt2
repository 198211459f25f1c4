; Unions of intervals in one variable reach the look-ahead however they are written.
; The statistics are sorted and leave out zeros: conflicts would come between the first two.
(declare-const x Real)
(define-fun within ((low Real) (high Real)) Bool (and (<= low x) (<= x high)))
(define-fun between ((low Real) (high Real)) Bool (<= (* (- x low) (- x high)) 0))
(assert (or (within 0 1) (within 2 3) (within 4 5) (within 6 7) (within 8 9) (within 20 30) (within 40 41)))
(assert (or (between 1.25 1.5) (between 3.25 3.5) (between 5.25 5.5) (between 25 35)))
(assert (or (and (> x 0) (> (* x x) 0.5) (< (* x x) 3)) (and (>= (* x x) 899) (< x 31))))
(assert (xor (>= (* x x) 899) (> (* x x) 899)))
(check-sat-using clause-nlsat)
(get-value (x))
(get-info :all-statistics)
(assert (ite (> x 29) (> (* x x) 899) (< x 29)))
(check-sat-using clause-nlsat)
