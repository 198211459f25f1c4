(declare-const x Real)
(push)
; The middle one of three real roots, under a polynomial that is not minimal.
(assert (= (* (+ (* x x x) (* (- 3) x) 1) (- (* x x) 7)) 0))
(assert (< 0 x 1))
(check-sat-using clause-nlsat)
(get-model)
(pop)

(declare-const eliminated Real)
(declare-const huge Real)
(assert (= (* x x) 2))
(assert (< x (root-obj (+ (^ x 3) (- 2)) 1)))
(assert (= eliminated (+ x 1)))
(assert (= (* huge huge huge) (/ (- (^ 10 90)) 27)))
(check-sat-using clause-nlsat)
(get-value (x eliminated huge (* x x)))

; A constant that no assertion mentions gets a value too.
(declare-const unused Real)
(check-sat-using clause-nlsat)
(get-model)
