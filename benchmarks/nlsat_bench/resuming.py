"""Decides whether new runs may join those already in a folder."""

from .results import Race


def obstacle_to_resuming(earlier: Race, now: Race) -> str | None:
    if earlier.whole_scripts != now.whole_scripts:
        return f"it was run {'with' if earlier.whole_scripts else 'without'} --whole-scripts"
    if earlier.objectives != now.objectives:
        return f"it was run {'with' if earlier.objectives else 'without'} --objectives"
    if earlier.limits != now.limits:
        return f"its limits were {earlier.limits}, not {now.limits}"
    before, after = earlier.verification, now.verification
    if before and after and before.checker_cpu_s != after.checker_cpu_s:
        return f"its checker had {before.checker_cpu_s:g} s, not {after.checker_cpu_s:g} s"
    return _entrant_difference(earlier, now) or _problem_difference(earlier, now)


def _entrant_difference(earlier: Race, now: Race) -> str | None:
    if set(earlier.entrant_names) != set(now.entrant_names):
        return f"its entrants were {', '.join(earlier.entrant_names)}"
    before = {entrant.name: entrant for entrant in earlier.entrants}
    for entrant in now.entrants:
        old = before[entrant.name]
        if old.configuration != entrant.configuration:
            return f"{old.name} was '{old.configuration}', not '{entrant.configuration}'"
        if old.sha256 != entrant.sha256:
            checksums = f"SHA-256 {old.sha256[:12]}, now {entrant.sha256[:12]}"
            return f"{old.name} ran with another binary ({checksums})"
    return None


def _problem_difference(earlier: Race, now: Race) -> str | None:
    before = {problem.name: problem.sha256 for problem in earlier.problems}
    for problem in now.problems:
        if problem.name not in before:
            return f"{problem.name} was not among its files"
        if before.pop(problem.name) != problem.sha256:
            return f"{problem.name} has changed"
    return f"its files included {next(iter(before))}" if before else None
