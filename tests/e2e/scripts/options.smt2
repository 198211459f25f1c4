; arguments: clause_nlsat.engine=search clause_nlsat.literal_choice=lowest_degree
; Looking ahead meets no conflict here, and the literals of lowest degree lead into one.
; Z3 sorts the counters by name, and omits those that are zero.
(declare-const x Real)
(assert (or (< x (- 5)) (< (* (- x 2) (- x 4)) 0)))
(assert (or (> x 9) (< (* (- x 1) (- x 5)) 0)))
(check-sat-using clause-nlsat :print_statistics true)
(echo "using-params")
(check-sat-using (using-params clause-nlsat :literal_choice look_ahead :seed 7)
    :print_statistics true)
(echo "set-option")
(set-option :clause_nlsat.literal_choice look_ahead)
(check-sat-using clause-nlsat :print_statistics true)
