// clause-nlsat-check PROBLEM CERTIFICATE

#include <pthread.h>

#include <cerrno>
#include <chrono>
#include <cstring>
#include <fstream>
#include <iostream>

#include "checker/algebra/libraries.h"
#include "checker/certificate.h"
#include "checker/text/errors.h"

namespace {

enum ExitCode { verified = 0, rejected = 1, unreadable = 2 };

constexpr std::string_view usage = R"(usage: clause-nlsat-check PROBLEM CERTIFICATE

Checks the certificate that `z3 clause_nlsat.proof=CERTIFICATE PROBLEM` wrote.

  exit 0  prints `verified`: every check in PROBLEM has the answer that is listed on stderr
  exit 1  prints the first step that fails, and why
  exit 2  a file is missing, malformed or too large
)";

constexpr size_t max_file_bytes = size_t{1} << 31;
constexpr std::chrono::seconds progress_interval(2);

std::string contents_of(const std::string& path) {
    std::ifstream file(path, std::ios::binary);
    std::string text;
    for (std::string block(size_t{1} << 16, '\0'); file;) {
        file.read(block.data(), std::ssize(block));
        text.append(block, 0, file.gcount());
        // Whatever follows a zero byte, the reader refuses the text.
        if (text.find('\0', text.size() - file.gcount()) != std::string::npos) {
            return text;
        }
        if (text.size() > max_file_bytes) {
            throw checker::Unreadable(path + " is larger than 2 GB");
        }
    }
    if (!file.eof()) {
        throw checker::Unreadable("cannot read " + path + ": " + std::strerror(errno));
    }
    return text;
}

/// GMP and FLINT cannot throw, and would abort.
[[noreturn]] void give_up() {
    std::cerr << "clause-nlsat-check: the input needs more memory than there is\n";
    std::_Exit(unreadable);
}

void* or_give_up(void* memory) {
    if (memory == nullptr) {
        give_up();
    }
    return memory;
}

void end_cleanly_without_memory() {
    const auto allocate = [](size_t bytes) { return or_give_up(std::malloc(bytes + 1)); };
    std::set_new_handler(give_up);
    mp_set_memory_functions(
        allocate,
        [](void* old, size_t, size_t bytes) { return or_give_up(std::realloc(old, bytes + 1)); },
        nullptr);
    __flint_set_memory_functions(
        allocate,
        [](size_t count, size_t bytes) { return or_give_up(std::calloc(count + 1, bytes)); },
        [](void* old, size_t bytes) { return or_give_up(std::realloc(old, bytes + 1)); },
        std::free);
}

ExitCode check(const std::string& problem, const std::string& certificate) {
    auto next_report = std::chrono::steady_clock::now() + progress_interval;
    const auto on_progress = [&](size_t done, size_t lines) {
        if (const auto now = std::chrono::steady_clock::now(); now >= next_report) {
            std::cerr << "checked " << done << " of " << lines << " lines\n";
            next_report = now + progress_interval;
        }
    };
    const auto on_verified = [](size_t number, std::string_view answer) {
        std::cerr << "check " << number << ": " << answer << '\n';
    };
    try {
        const std::string script = contents_of(problem);
        checker::verify(script, contents_of(certificate), {on_progress, on_verified});
        std::cout << "verified\n";
        return verified;
    } catch (const checker::Rejected& error) {
        std::cout << "rejected: " << error.what() << '\n';
        return rejected;
    } catch (const std::exception& error) {
        std::cerr << "clause-nlsat-check: " << error.what() << '\n';
        return unreadable;
    }
}

/// The checking runs on a thread of its own, since only that can be given a large stack.
struct Job {
    std::string problem;
    std::string certificate;
    ExitCode result = unreadable;

    static void* run(void* self) {
        Job& job = *static_cast<Job*>(self);
        job.result = check(job.problem, job.certificate);
        return nullptr;
    }
};

}  // namespace

int main(int count, char** arguments) {
    const std::string_view first = count > 1 ? arguments[1] : "";
    if (first == "-h" || first == "--help") {
        std::cout << usage;
        return 0;
    }
    if (count != 3) {
        std::cerr << usage;
        return unreadable;
    }
    end_cleanly_without_memory();
    Job job{arguments[1], arguments[2]};
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, checker::stack_bytes);
    pthread_t thread{};
    if (pthread_create(&thread, &attributes, Job::run, &job) != 0) {
        give_up();
    }
    pthread_join(thread, nullptr);
    return job.result;
}
