; Z3's parser knows no ^ in QF_NRA. It drops the assertion and goes on.
(set-logic QF_NRA)
(declare-const x Real)
(assert (< (^ x 2) 0))
(check-sat-using clause-nlsat)
