// Stands for another release of GMP under the same soname.
int only_in_this_gmp(void) {
    return 42;
}
