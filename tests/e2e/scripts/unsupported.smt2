; A refutation of the abstraction holds, but a model of it proves nothing.
(declare-const x Real)
(declare-const word String)

(echo "strings, and no model after unknown")
(assert (> (* x x) (str.len word) (* 2 x) 3))
(check-sat-using clause-nlsat)
(get-info :reason-unknown)
(get-model)
(assert (< (* x x) 1))
(check-sat-using clause-nlsat)
