"""Draws the fuzzer's cases without running them."""

from random import Random

from nlsat_trust.fuzzing.mix import FAMILIES


def cases_of(family, count):
    return [FAMILIES[family].draw(Random(seed), {}) for seed in range(count)]
