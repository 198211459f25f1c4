; `true` and `false` as arguments, whether they are written or come from propagation.
(declare-const p Bool)
(declare-const x Real)
(declare-fun cost (Bool) Real)

(push)
(assert (= (* (cost true) (cost true)) 9 (* 3 (cost true))))
(assert (= (cost false) (- (cost true))))
(check-sat-using clause-nlsat)
(get-value ((cost true) (cost false)))
(assert (< (cost p) 0))
(check-sat-using clause-nlsat)
(get-value (p))
(pop)

(assert (not p))
(assert (< (* x (cost p)) 0 (* x (cost (not p))) x))
(check-sat-using clause-nlsat)
(get-value ((< (cost false) 0 (cost true))))
