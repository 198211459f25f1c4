; A damped pendulum has the angle x and the speed y, with x' = y and y' = -sin x - y.
(declare-const x Real)
(declare-const y Real)
(define-fun acceleration () Real (- (- (sin x)) y))
; How fast V = 3x^2/2 + xy + y^2 changes.
(define-fun change () Real (+ (* (+ (* 3 x) y) y) (* (+ x (* 2 y)) acceleration)))

(echo "Can V fail to fall, within an angle of 1 and away from rest?")
(push)
(assert (and (<= (- 1) x 1) (<= (- 1) y 1) (>= (+ (* x x) (* y y)) 0.01)))
(assert (>= change 0))
(check-sat-using clause-nlsat)
(pop)

(echo "At which angle does gravity just balance a speed of -3/5?")
(assert (and (= y (- 0.6)) (= acceleration 0) (< 0 x (/ pi 2))))
(check-sat-using clause-nlsat)
(get-value (x))
