"""Formulas that outlast the first turn of the search."""

from .plant import Plant, Term

# Random clauses of three literals are hardest at a little over four for each atom.
_CLAUSES_PER_ATOM = 4.5


def hard_problem(plant: Plant) -> list[Term]:
    return _threshold_clauses(plant) if plant.chance(0.2) else _tight_polynomials(plant)


def _threshold_clauses(plant: Plant) -> list[Term]:
    """Cheap conflicts by the thousand, for restarts and the deletion of lemmas."""
    random = plant.random
    size = random.randint(185, 200)
    numbers = [plant.variable() for _ in range(random.randint(2, 6))]
    atoms = [plant.variable("Bool") for _ in range(size - len(numbers))]
    atoms += [plant.atom(plant.monomial([each, random.choice(numbers)])) for each in numbers]
    facts = [plant.fact(atom) for atom in atoms]
    falsehoods = [plant.apply("not", fact) for fact in facts]
    clauses = []
    for _ in range(int(_CLAUSES_PER_ATOM * size)):
        # With one true literal and one false, counting signs does not give the planted model away.
        true, false, either = random.sample(range(len(atoms)), 3)
        literals = [facts[true], falsehoods[false], random.choice((facts, falsehoods))[either]]
        random.shuffle(literals)
        clauses.append(plant.apply("or", *literals))
    return clauses


def _tight_polynomials(plant: Plant) -> list[Term]:
    """Costly conflicts, so that probes and the other engines get their turns."""
    random = plant.random
    variables = [plant.variable() for _ in range(random.randint(6, 12))]

    def atom() -> Term:
        degrees = (random.choice((2, 2, 3)), 2, 1)
        monomials = [plant.monomial(random.choices(variables, k=degree)) for degree in degrees]
        return plant.atom(plant.apply("+", *monomials))

    atoms = [atom() for _ in range(3 * len(variables))]
    return [*map(plant.fact, atoms[::2]), *plant.clauses(atoms[1::2], len(variables))]
