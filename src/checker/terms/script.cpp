#include "checker/terms/script.h"

#include <algorithm>
#include <array>

namespace checker {
namespace {

/// It changes neither the assertions nor the meaning of a symbol. Objectives and soft constraints
/// only choose among the models.
bool is_passive(std::string_view verb) {
    constexpr auto others = std::to_array<std::string_view>(
        {"set-info", "set-logic", "set-option", "echo", "eval", "apply", "simplify", "display",
         "labels", "minimize", "maximize", "assert-soft", "set-initial-value", "help",
         "help-tactic"});
    return verb.starts_with("get-") || std::ranges::count(others, verb) > 0;
}

/// Z3 then reads (^ 2 -1) as 1/2, and otherwise as 0. Its other logics of reals have no powers.
bool makes_numerals_real(const Sexpr& command) {
    return (command.begins_with("set-logic") && command[1].text == "QF_NTA") ||
           (command.begins_with("set-option") && command[1].text == ":numeral-as-real" &&
            !command[2].is_symbol("false"));
}

int32_t scope_count(const Sexpr& command) {
    const int32_t count = command.rest(1).empty() ? 1 : command.sized(2)[1].integer();
    if (count < 0) {
        command[1].expected("a number of scopes");
    }
    return count;
}

}  // namespace

Script::Script(std::string_view text) {
    for (SexprReader reader(text); !reader.is_at_end();) {
        commands_.push_back(reader.next());
        if (commands_.back().begins_with("exit")) {
            commands_.pop_back();
            break;
        }
    }
}

bool Script::advance() {
    // The assumptions of the last check end with it.
    while (!assertions_.empty() && assertions_.back().position + 1 == next_) {
        assertions_.pop_back();
    }
    while (next_ < commands_.size()) {
        const size_t position = next_++;
        const Sexpr& command = commands_[position];
        const std::string_view verb = command[0].symbol();
        if (verb == "check-sat" || verb == "check-sat-assuming") {
            for (const Sexpr& each :
                 verb == "check-sat" ? command.rest(1) : command.sized(2)[1].rest(0)) {
                assertions_.push_back({&each, position});
            }
            return true;
        }
        if (verb == "check-sat-using") {
            return true;
        }
        if (makes_numerals_real(command)) {
            command[1].expected("a setting under which numerals are integers");
        }
        if (!obey(command, position) && !signature_.declare(command, position) &&
            !is_passive(verb)) {
            command.expected("a command that the checker knows");
        }
    }
    return false;
}

/// Returns false for a command that has no effect on the stack of assertions.
bool Script::obey(const Sexpr& command, size_t position) {
    const std::string_view verb = command[0].symbol();
    if (verb == "assert") {
        assertions_.push_back({&command.sized(2)[1], position});
    } else if (verb == "push") {
        scopes_.push_back({position, scope_count(command)});
    } else if (verb == "pop") {
        pop(command);
    } else if (verb == "reset-assertions") {
        // As in Z3, the declarations and the scopes stay.
        assertions_.clear();
    } else if (verb == "reset") {
        assertions_.clear();
        scopes_.clear();
        signature_.forget_from(0);
    } else if (verb == "set-option" &&
               (command[1].text == ":global-declarations" || command[1].text == ":global-decls")) {
        has_global_declarations_ = command[2].is_symbol("true");
    } else {
        return false;
    }
    return true;
}

void Script::pop(const Sexpr& command) {
    for (int32_t left = scope_count(command); left > 0;) {
        if (scopes_.empty()) {
            command.expected("no more to be popped than was pushed");
        }
        Scopes& last = scopes_.back();
        while (!assertions_.empty() && assertions_.back().position > last.position) {
            assertions_.pop_back();
        }
        if (!has_global_declarations_) {
            signature_.forget_from(last.position);
        }
        const int32_t taken = std::min(left, last.count);
        left -= taken;
        last.count -= taken;
        if (last.count == 0) {
            scopes_.pop_back();
        }
    }
}

}  // namespace checker
