/* A client of stock libz3. It solves x * x = 2, and says whether the library has our tactic. */
#include <stdio.h>
#include <string.h>
#include <z3.h>

int main(void) {
    Z3_config config = Z3_mk_config();
    Z3_context context = Z3_mk_context(config);
    fputs(Z3_eval_smtlib2_string(context,
                                 "(declare-const x Real) (assert (= (* x x) 2)) (assert (> x 0))"
                                 "(check-sat) (eval x)"),
          stdout);
    for (unsigned i = 0; i < Z3_get_num_tactics(context); ++i) {
        if (strcmp(Z3_get_tactic_name(context, i), "clause-nlsat") == 0) {
            puts("clause-nlsat");
        }
    }
    Z3_del_context(context);
    Z3_del_config(config);
    return 0;
}
