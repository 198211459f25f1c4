"""Formulas on which preprocessing, or the translation of terms and models, can go wrong."""

from .plant import Plant, Term

_TRUTH_VALUES = (Term("true", True), Term("false", False))
# With more applications of one function, congruences are added only when a model breaks them.
_MOST_EAGER_APPLICATIONS = 32


def sparse_clauses(plant: Plant) -> list[Term]:
    """Each number occurs in one atom or two, and the clauses share their atoms."""
    random = plant.random
    size = plant.size()
    booleans = [plant.variable("Bool") for _ in range(1 + size // 4)]
    numbers = [_number_variable(plant) for _ in range(size - len(booleans))]
    unused = numbers + random.sample(numbers, len(numbers) // 3)
    random.shuffle(unused)

    def summand() -> Term:
        factors = [unused.pop() for _ in range(min(random.choice((1, 1, 1, 2)), len(unused)))]
        monomial = plant.monomial(factors)
        if plant.chance(0.3):
            return plant.apply("ite", random.choice(booleans), monomial, factors[0])
        return monomial

    atoms = list(booleans)
    while unused:
        summands = [summand() for _ in range(random.choice((1, 1, 2))) if unused]
        atoms.append(plant.atom(plant.joined("+", summands)))
    return plant.clauses(atoms, round(len(atoms) * random.uniform(1.2, 3.5)))


def functions_of_booleans(plant: Plant) -> list[Term]:
    """Arguments that are written differently and have one value. Units make some constant."""
    random = plant.random
    size = plant.size()
    numbers = [plant.variable() for _ in range(size // 2)]
    indices = [plant.variable("Int") for _ in range(1 + size // 8)]
    atoms = [plant.variable("Bool") for _ in range(size - len(numbers) - len(indices))]
    atoms += [plant.atom(plant.monomial(random.choices(numbers, k=2))) for _ in numbers[::2]]
    table = "m0" if plant.sort == "Int" else "k0"

    def condition() -> Term:
        if plant.chance(0.4):
            return random.choice(_TRUTH_VALUES)
        parts = random.choices(atoms, k=random.choice((1, 1, 1, 2)))
        return plant.literal(plant.joined(random.choice(("and", "or", "xor")), parts))

    def application() -> Term:
        if plant.sort == "Real" and plant.chance(0.3):
            return plant.apply("h0", condition())
        index = plant.number(random.randint(0, 2), "Int")
        return plant.apply(table, random.choice((index, index, *indices[:2])), condition())

    def predicate() -> Term:
        if plant.sort == "Real" and plant.chance(0.6):
            argument = application() if plant.chance(0.3) else random.choice(numbers)
            return plant.apply("q0", argument, condition())
        return plant.apply("r0", condition(), condition())

    for _ in range(2 + size // 4):
        factors = [application(), *random.sample(numbers, random.randint(0, 1))]
        atoms.append(predicate() if plant.chance(0.3) else plant.atom(plant.monomial(factors)))
    if plant.chance(0.15):
        rows = range(_MOST_EAGER_APPLICATIONS + random.randint(1, 8))
        summands = [plant.apply(table, plant.number(row, "Int"), condition()) for row in rows]
        atoms.append(plant.atom(plant.apply("+", *summands)))
    units = [plant.fact(atom) for atom in atoms[:-1] if plant.chance(0.4)]
    return [*units, plant.fact(atoms[-1]), *plant.clauses(atoms, len(atoms) // 2)]


def definitions(plant: Plant) -> list[Term]:
    """Equations that define variables, in chains, some by a division whose divisor is zero."""
    random = plant.random
    size = plant.size()
    inputs = [plant.variable() for _ in range(1 + size // 2)]
    variables = list(inputs)
    facts = []

    def quotient() -> Term:
        divisor = random.choice(inputs)
        if plant.chance(0.5):
            divisor = plant.apply("-", divisor, plant.number(divisor.value))
        if plant.chance(0.4):
            # As an equation the divisor's value would be propagated before the division is seen.
            square = plant.apply("*", divisor, divisor)
            facts.append(plant.apply("<=", square, plant.number(square.value)))
        head = "/" if plant.sort == "Real" else random.choice(("div", "mod"))
        return plant.apply(head, random.choice(variables), divisor)

    def choice() -> Term:
        condition = plant.atom(random.choice(variables))
        return plant.apply("ite", condition, *random.sample(variables, 2))

    def magnitude() -> Term:
        return plant.apply("abs", plant.apply("-", *random.sample(variables, 2)))

    def product() -> Term:
        return plant.monomial(random.choices(inputs, k=2))

    while len(variables) < size:
        term = random.choice((quotient, quotient, choice, magnitude, product))()
        if plant.chance(0.4):
            term = plant.apply("+", term, plant.monomial([random.choice(variables)]))
        variables.append(plant.variable(value=term.value))
        facts.append(plant.apply("=", variables[-1], term))
    atoms = [plant.atom(plant.monomial([each])) for each in random.sample(variables, size // 2)]
    return [*facts, *plant.clauses(atoms, len(atoms))]


def _number_variable(plant: Plant) -> Term:
    if plant.sort == "Real" and plant.chance(0.03):
        return plant.apply("to_real", plant.variable("Int"))
    return plant.variable()
