; A geometry proof: the three altitudes of a triangle meet in one point.
; Put A at (0, 0), B at (b, 0) and C at (cx, cy). Let H be where two altitudes meet, and ask for a
; triangle in which the third misses it. There is none, so the answer is unsat.
(set-logic QF_NRA)
(declare-const b Real)
(declare-const cx Real)
(declare-const cy Real)
(declare-const hx Real)
(declare-const hy Real)
(define-fun perpendicular ((ux Real) (uy Real) (vx Real) (vy Real)) Bool
  (= (+ (* ux vx) (* uy vy)) 0))

(assert (perpendicular hx hy (- cx b) cy))              ; AH and BC
(assert (perpendicular (- hx b) hy cx cy))              ; BH and AC
(push)
(assert (not (perpendicular (- hx cx) (- hy cy) b 0)))  ; CH and AB
(check-sat-using clause-nlsat)
(pop)

; A false claim gets a counterexample: H need not lie below C.
(assert (and (> b 0) (> cy 0) (> hy cy)))
(check-sat-using clause-nlsat)
(get-model)
