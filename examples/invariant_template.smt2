; An invariant from a template. This loop keeps y the square of x:
;
;     x := 0; y := 0; while (...) { y := y + 2x + 1; x := x + 1 }
;
; Find a, b and c such that y = a x^2 + b x + c holds at the start, and each step keeps it.
(declare-const a Real)
(declare-const b Real)
(declare-const c Real)
(define-fun invariant ((x Real) (y Real)) Bool (= y (+ (* a x x) (* b x) c)))

(assert (invariant 0.0 0.0))
(assert (forall ((x Real) (y Real))
  (=> (invariant x y) (invariant (+ x 1) (+ y (* 2 x) 1)))))
(check-sat-using clause-nlsat)
(get-value (a b c))
