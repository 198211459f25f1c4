; A multiple of the divisor leaves the remainder as it is.
(declare-const i Int)
(declare-const j Int)
(declare-const k Int)
(assert (> k 0))
(assert (distinct (mod (+ i (* j k)) k) (rem i k)))
(check-sat-using clause-nlsat)
