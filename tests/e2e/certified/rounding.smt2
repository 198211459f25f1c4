; No square lies between 4 and 9.
(declare-const i Int)
(declare-const j Int)
(declare-const k Int)
(assert (< 4 (* i i) (to_int 9.5)))
(assert (is_int (/ j 2)))
(assert (= (div j 2) k))
(check-sat-using clause-nlsat)
