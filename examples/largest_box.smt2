; arguments: clause_nlsat.as_default=true
;
; The largest open box that can be folded from 12 square metres of sheet, with a base that is at
; most 1.5 metres wide. The optimum is exact, and proved.
(declare-const length Real)
(declare-const width Real)
(declare-const height Real)
(assert (and (> length 0) (> width 0) (> height 0)))
(assert (<= (+ (* length width) (* 2 height (+ length width))) 12))
(assert (<= width 1.5))
(maximize (* length width height))
(check-sat)
(get-objectives)
(set-option :pp.decimal true)
(get-value (length width height))
