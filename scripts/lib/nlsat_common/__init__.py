"""What the benchmark tool, the fuzzer and the auditor share."""
