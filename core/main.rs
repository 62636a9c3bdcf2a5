fn main() -> std::process::ExitCode {
    ectd_rules::internal::cli::run()
}
