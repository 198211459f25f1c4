import pytest

from nlsat_bench import smtlib
from nlsat_common.errors import ToolError


def ask(script):
    return smtlib.question(script, smtlib.outline(script), "(CHECK)")


@pytest.mark.parametrize(
    "command",
    [
        b"(set-info :status unsat)",
        b"( set-info\n\t:status   unsat )",
        b"(set-info ; a ) comment\n :status ; sat\n unsat)",
        b"(set-info :status |unsat|)",
        b'(set-info :status "unsat")',
    ],
)
def test_status_is_read_and_hidden_without_moving_lines(command):
    script = command + b"(assert false)(check-sat)"
    assert smtlib.outline(script).status == "unsat"
    assert ask(script) == b"\n" * command.count(b"\n") + b"(assert false)(CHECK)\n"


@pytest.mark.parametrize(
    "decoy",
    [
        b"; (set-info :status sat) (check-sat)\n",
        b'; an odd | and an odd " in a comment\n',
        b'(echo "(set-info :status sat) "" ; | (check-sat)")',
        b'(set-info :source |\n(set-info :status sat) " ;\n(check-sat)\\|)',
        b"(declare-const check-sat-x Bool)(assert (check-sat-x))(set-info :status-of sat)",
        b"; \xe9\xff is not UTF-8\n",
    ],
)
def test_lookalikes_are_left_alone(decoy):
    script = decoy + b"(check-sat)"
    assert smtlib.outline(script).status is None
    assert ask(script) == decoy + b"(CHECK)\n"


@pytest.mark.parametrize(
    "check", [b"( check-sat ; now\n)", b"(check-sat-using (then simplify smt))", b"(check-sat)"]
)
def test_the_check_is_replaced_and_ends_the_script(check):
    assert ask(b"(assert p)" + check + b"(get-model)(exit)") == b"(assert p)(CHECK)\n"


def test_assumptions_become_assertions():
    script = b"(check-sat-assuming (|a)| (not b)))"
    assert ask(script) == b"(assert (and true true |a)| (not b)))(CHECK)\n"


def test_only_the_first_of_several_checks_counts():
    parts = smtlib.outline(b"(set-info :status sat)(check-sat)(set-info :status unsat)(check-sat)")
    assert (parts.status, parts.check_count) == ("sat", 2)
    assert smtlib.outline(b"(check-sat)(set-info :status unsat)(check-sat)").status is None
    assert smtlib.outline(b"(check-sat)(set-info :status unsat)").status == "unsat"


@pytest.mark.parametrize("script", [b"", b"; (check-sat)", b"(check-sat-assuming (a"])
def test_a_script_without_a_question_is_refused(script):
    with pytest.raises(ToolError):
        smtlib.outline(script)


def test_each_check_has_the_status_stated_since_the_one_before():
    script = b"""(set-info :status sat)(check-sat) (check-sat-assuming (a)) ; (check-sat)
        (set-info :status sat)(set-info :status |unsat|)(check-sat-using smt)(exit)(check-sat)"""
    assert smtlib.check_statuses(script) == ["sat", None, "unsat"]
    assert smtlib.check_statuses(b"(check-sat)(set-info :status unsat)") == ["unsat"]


def test_a_whole_script_prints_only_its_answers():
    script = b"""(set-info :status\nsat)(assert (eval x))(check-sat)(get-value ((f x)))(echo"sat)")
(push 1)(check-sat-assuming (a))(eval x)(check-sat-using (then smt))(exit)(check-sat)"""
    assert smtlib.all_questions(script) == (
        b"\n(assert (eval x))(check-sat)\n(push 1)(check-sat-assuming (a))(check-sat)\n"
    )


@pytest.mark.parametrize("script", [b"(exit)(check-sat)", b"(check-sat)(get-value (x"])
def test_a_whole_script_that_cannot_be_raced_is_refused(script):
    with pytest.raises(ToolError):
        smtlib.check_statuses(script)
