// Stands for a Python extension that was linked against that GMP.
int only_in_this_gmp(void);

int answer(void) {
    return only_in_this_gmp();
}
