#include "tactic/certificate/certificate_file.h"

#include <unistd.h>

#include <fstream>

#include "nlsat_ext/support/budget.h"

namespace clause_nlsat {
namespace {

constexpr std::string_view certificate_start = "(clause-nlsat-certificate ";
constexpr int certificate_format = 1;

}  // namespace

std::filesystem::path resolved(const std::filesystem::path& path) {
    std::error_code error;
    if (is_other(status(path, error))) {
        return path;
    }
    // A link may lead to a file that is not there yet.
    const std::filesystem::path target =
        is_symlink(path, error) ? path.parent_path() / read_symlink(path, error) : path;
    const std::filesystem::path whole = weakly_canonical(absolute(target, error), error);
    return error ? path : whole;
}

CertificateFile::CertificateFile(std::filesystem::path path) : path_(std::move(path)) {
    std::error_code error;
    if (!is_regular_file(path_, error)) {
        return;
    }
    std::string start(certificate_start.size(), '\0');
    std::ifstream old(path_);
    if (old.read(start.data(), std::ssize(start)).gcount() > 0 && start != certificate_start) {
        throw nlsat_ext::GiveUp(path_.string() + " exists and is no certificate");
    }
    if (!old.is_open() && exists(path_, error)) {
        throw nlsat_ext::GiveUp(path_.string() + " exists and cannot be read");
    }
    remove(path_, error);
    check(error);
}

/// The first part arrives by renaming, so that checks on several threads leave one whole file.
void CertificateFile::append(const std::string& part) {
    const std::string text = size_ > 0 ? part
                                       : std::string(certificate_start) +
                                             std::to_string(certificate_format) + ")\n" + part;
    std::error_code error;
    if (size_ > 0 || is_other(status(path_, error))) {
        write(path_, text);
    } else {
        const std::string draft = path_.string() + ".part" + std::to_string(gettid());
        write(draft, text);
        rename(draft, path_, error);
        if (std::error_code ignored; error) {
            std::filesystem::remove(draft, ignored);
        }
        check(error);
    }
    size_ += text.size();
}

/// Adds all of the text to the target, or nothing.
void CertificateFile::write(const std::filesystem::path& target, const std::string& text) const {
    std::ofstream file(target, std::ios::binary | (size_ > 0 ? std::ios::app : std::ios::trunc));
    file << text;
    file.close();
    const std::error_code cause(file ? 0 : errno, std::generic_category());
    if (std::error_code ignored; cause && is_regular_file(target, ignored)) {
        size_ > 0 ? resize_file(target, size_, ignored)
                  : static_cast<void>(remove(target, ignored));
    }
    check(cause);
}

void CertificateFile::check(const std::error_code& error) const {
    if (error) {
        throw nlsat_ext::GiveUp("cannot write " + path_.string() + ": " + error.message());
    }
}

}  // namespace clause_nlsat
