#include "tactic/host/audit_file.h"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <memory>
#include <system_error>

#include "tactic/host/failure.h"

namespace clause_nlsat {
namespace {

/// By the clock that stamps files.
std::pair<time_t, long> file_time_now() {
    timespec now{};
    clock_gettime(CLOCK_REALTIME_COARSE, &now);
    return {now.tv_sec, now.tv_nsec};
}

bool is_from_an_earlier_run(const struct stat& status) {
    static const std::pair<time_t, long> first_audit = file_time_now();
    const std::pair<time_t, long> written{status.st_mtim.tv_sec, status.st_mtim.tv_nsec};
    return written < first_audit || written.first > file_time_now().first + 1;
}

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

AuditFile::AuditFile(std::string path)
    : path_(std::move(path)),
      descriptor_(open(path_.c_str(), O_RDWR | O_CREAT | O_APPEND | O_CLOEXEC, 0666)) {
    check(descriptor_ >= 0);
    try {
        flock(descriptor_, LOCK_EX);
        prepare();
        flock(descriptor_, LOCK_UN);
    } catch (...) {
        close(descriptor_);
        throw;
    }
}

AuditFile::~AuditFile() {
    close(descriptor_);
}

/// A record is one write, so those of several threads do not mix.
void AuditFile::append(std::string_view record) {
    while (!record.empty()) {
        const ssize_t written = write(descriptor_, record.data(), record.size());
        check(written >= 0 || errno == EINTR);
        record.remove_prefix(std::max<ssize_t>(written, 0));
    }
}

void AuditFile::prepare() {
    constexpr std::string_view header = nlsat_ext::Audit::header;
    struct stat status {};
    check(fstat(descriptor_, &status) == 0);
    const bool is_old = is_from_an_earlier_run(status);
    if (status.st_size > 0) {
        std::string start(header.size(), '\0');
        check(pread(descriptor_, start.data(), start.size(), 0) >= 0);
        if (start != header) {
            fail_with_warning("clause_nlsat.audit: " + path_ +
                              " exists and is no audit file of this version");
        }
        if (!is_old) {
            return;
        }
        check(ftruncate(descriptor_, 0) == 0);
    }
    append(header);
}

void AuditFile::check(bool succeeded) const {
    if (!succeeded) {
        fail_with_warning("clause_nlsat.audit: cannot write " + path_ + ": " +
                          std::generic_category().message(errno));
    }
}

}  // namespace

std::optional<nlsat_ext::Audit> open_audit(const Settings& settings) {
    const std::string& path = settings.options.audit;
    if (path.empty() && !settings.log_lemmas) {
        return std::nullopt;
    }
    const auto file = path.empty() ? nullptr : std::make_shared<AuditFile>(path);
    return nlsat_ext::Audit([file, log = settings.log_lemmas](const std::string& record) {
        if (file) {
            file->append(record);
        }
        if (log) {
            IF_VERBOSE(0, verbose_stream() << record);
        }
    });
}

}  // namespace clause_nlsat
