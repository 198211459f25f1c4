#pragma once

#include <string>

namespace clause_nlsat {

/// The file that `clause_nlsat.audit` names. An audit from an earlier run is replaced; the checks
/// of this run, on any thread, add to it. A file that is no audit is never touched.
///
/// A failure gives a warning, and throws `tactic_exception`.
class AuditFile {
public:
    explicit AuditFile(std::string path);
    AuditFile(const AuditFile&) = delete;
    AuditFile& operator=(const AuditFile&) = delete;
    ~AuditFile();

    void append(std::string_view record);

private:
    void prepare();
    void check(bool succeeded) const;

    std::string path_;
    int descriptor_;
};

}  // namespace clause_nlsat
