#pragma once

#include <gmock/gmock.h>

#include <string>

#include "checker/certificate.h"
#include "checker/text/errors.h"

namespace checker::test {

using testing::HasSubstr;

inline const std::string header = "(clause-nlsat-certificate 1)";
inline const std::string symbols =
    "(declare-const x Real) (declare-const y Real) (declare-const z Real) (declare-const i Int)"
    "(declare-const j Int) (declare-const p Bool) (declare-const q Bool) (declare-fun f (Real) "
    "Real)";

/// "verified", or the kind of error with its message.
inline std::string verdict(const std::string& script, const std::string& certificate) {
    try {
        verify(script, certificate);
        return "verified";
    } catch (const Rejected& error) {
        return std::string("rejected: ") + error.what();
    } catch (const Unreadable& error) {
        return std::string("unreadable: ") + error.what();
    }
}

/// For one check after the usual symbols and these commands.
inline std::string verdict(const std::string& commands, const std::string& answer,
                           const std::string& lines) {
    return verdict(symbols + commands + "(check-sat)",
                   header + "(check 1 " + answer + ")" + lines + "(end)");
}

}  // namespace checker::test
