#pragma once

#include <filesystem>
#include <string>

namespace clause_nlsat {

/// One name for each file, whether or not it exists, and through any links.
std::filesystem::path resolved(const std::filesystem::path& path);

/// The file that `clause_nlsat.proof` names. It exists only once it has a whole part. Each failure
/// throws `nlsat_ext::GiveUp`.
class CertificateFile {
public:
    /// The path is `resolved`. This removes the certificate of an earlier run. A file that is no
    /// certificate is never touched.
    explicit CertificateFile(std::filesystem::path path);

    void append(const std::string& part);

private:
    void write(const std::filesystem::path& target, const std::string& text) const;
    void check(const std::error_code& error) const;

    std::filesystem::path path_;
    size_t size_ = 0;
};

}  // namespace clause_nlsat
