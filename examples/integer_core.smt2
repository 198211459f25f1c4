; An integer verification condition, and the assumptions that it needs. A matrix is stored by rows.
; Is the index of a cell inside the array? The core says that the size of a page plays no part.
(set-option :produce-unsat-cores true)
(set-logic QF_NIA)
(declare-const rows Int)
(declare-const columns Int)
(declare-const cell_bytes Int)
(declare-const row Int)
(declare-const column Int)
(define-fun index () Int (+ (* row columns) column))

(assert (! (and (<= 0 row) (< row rows)) :named row_in_range))
(assert (! (and (<= 0 column) (< column columns)) :named column_in_range))
(assert (! (<= (* rows columns cell_bytes) 4096) :named fits_in_page))
(assert (! (or (< index 0) (>= index (* rows columns))) :named out_of_bounds))
(check-sat-using clause-nlsat)
(get-unsat-core)
