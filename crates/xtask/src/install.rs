//! Installs and uses the crates from outside the checkout, as a new user would.

use crate::shell::{Run, command, fresh_folder, program, root, target};
use anyhow::{Result, ensure};
use std::path::Path;

const VERSION: &str = env!("CARGO_PKG_VERSION");

fn check_command(prefix: &Path) -> Result<()> {
    let answer = program(prefix.join("bin/linrank")).args(["infer", "--json", "2 (2 I)"]).current_dir(prefix).probe();
    ensure!(
        answer.as_deref().is_some_and(|json| json.ends_with(r#""b":"9"}"#)),
        "the installed command said {answer:?}"
    );
    Ok(())
}

/// The git route takes what is committed.
pub fn run() -> Result<()> {
    let outside = std::env::temp_dir().join(format!("linrank-install-{}", std::process::id()));
    fresh_folder(&outside)?;
    let cargo = |line: &str| {
        let mut cargo = command(line);
        cargo.current_dir(&outside).env("CARGO_TARGET_DIR", target().join("outside"));
        cargo
    };

    cargo("cargo install --debug --locked --root from-git linrank-cli --git")
        .arg(format!("file://{}", root().display()))
        .run()?;
    check_command(&outside.join("from-git"))?;

    command("cargo package --locked --allow-dirty --no-verify --package linrank-core --package linrank-cli").run()?;
    for name in ["linrank-core", "linrank-cli"] {
        command("tar -xzf")
            .arg(target().join(format!("package/{name}-{VERSION}.crate")))
            .current_dir(&outside)
            .run()?;
    }
    // Until linrank-core is published, the command's package finds it through a patch.
    let patch = format!("patch.crates-io.linrank-core.path='linrank-core-{VERSION}'");
    cargo(&format!("cargo install --debug --root from-package --path linrank-cli-{VERSION} --config {patch}")).run()?;
    check_command(&outside.join("from-package"))?;

    cargo("cargo new --vcs none user").run()?;
    cargo(&format!("cargo add --manifest-path user/Cargo.toml --path linrank-core-{VERSION}")).run()?;
    let main = r#"fn main() -> Result<(), linrank_core::Error> {
        let typing = linrank_core::infer(&linrank_core::parse("2 I")?, linrank_core::System::Paper)?;
        Ok(assert_eq!(typing.b().as_deref(), Some("3")))
    }"#;
    std::fs::write(outside.join("user/src/main.rs"), main)?;
    cargo("cargo run --manifest-path user/Cargo.toml").run()?;
    println!("The command installs from git and from its package, and the library works from outside.");
    Ok(std::fs::remove_dir_all(&outside)?)
}
