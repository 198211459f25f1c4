#pragma once

#include <functional>
#include <map>
#include <optional>
#include <span>

#include "model/model.h"
#include "tactic/certificate/certificate_file.h"

namespace clause_nlsat {

/// Writes the certificates for the checks of one script. It works from the assertions and the
/// answer alone, whoever has found that. Nothing that goes wrong here changes an answer: it gives a
/// warning.
class Certifier {
public:
    /// Before each check, whether or not it is to be certified.
    void begin_check(ast_manager& manager);
    bool is_wanted() const { return file_ != nullptr; }
    /// After a check that is wanted, under the caller's limits. `formulas` are its assertions and
    /// its assumptions. `find_model` gives null if there is none.
    void certify(lbool answer, const expr_ref_vector& formulas,
                 const std::function<model_ref()>& find_model);

private:
    void warn_on_failure(const std::function<void()>& work) const;

    size_t check_ = 0;
    uint64_t resources_before_ = 0;
    std::map<std::filesystem::path, CertificateFile> files_;
    /// That of the check in progress.
    CertificateFile* file_ = nullptr;
};

}  // namespace clause_nlsat
