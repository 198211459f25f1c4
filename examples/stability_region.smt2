; A stability region by quantifier elimination. A PI controller with the gains p and i drives the
; plant 1 / (s + 1)^2. The closed loop is stable if each root s = x + y sqrt(-1) of
; s^3 + 2 s^2 + (1 + p) s + i has x < 0. For which gains is that so?
(declare-const p Real)
(declare-const i Real)
(define-fun real_part ((x Real) (y Real)) Real
  (+ (* x x x) (* (- 3) x y y) (* 2 (- (* x x) (* y y))) (* (+ 1 p) x) i))
(define-fun imaginary_part ((x Real) (y Real)) Real
  (+ (* 3 x x y) (- (* y y y)) (* 4 x y) (* (+ 1 p) y)))

(assert (forall ((x Real) (y Real))
  (=> (and (= (real_part x y) 0) (= (imaginary_part x y) 0)) (< x 0))))
(apply clause-qe)
