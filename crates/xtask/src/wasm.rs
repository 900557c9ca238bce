//! A toolchain that builds for wasm. See "Set-up" in `docs/development.md`.

use crate::packages;
use crate::setup::{self, cargo_tool, locked_version};
use crate::shell::{Run, command, on_path, program, root, search_path};
use anyhow::{Context, Result, ensure};
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::Command;

pub const TARGET: &str = "wasm32-unknown-unknown";
/// Trunk 0.22 needs a newer Rust than Debian 12 has.
const TRUNK: &str = "0.21.14";
const DEBIAN_BIN: &str = "/usr/bin";

pub struct Toolchain {
    path: OsString,
    /// Whether the standard library is compiled from source, by Debian's Rust.
    builds_std: bool,
}

impl Toolchain {
    pub fn install() -> Result<Self> {
        setup::node()?;
        let builds_std = install_target()? == StandardLibrary::FromSource;
        let trunk = cargo_tool("trunk", "trunk", TRUNK, "--locked --no-default-features")?;
        // No `--locked` here: with it, Cargo cannot resolve the dependencies of wasm-bindgen-cli.
        let bindgen =
            cargo_tool("wasm-bindgen", "wasm-bindgen-cli", &locked_version("wasm-bindgen")?, "--bin wasm-bindgen")?;
        let mut folders = vec![root().join("node_modules/.bin")];
        if builds_std {
            folders.push(debian_rust_folder()?);
        }
        folders.extend([bindgen, trunk]);
        folders.extend(search_path());
        // Cargo looks for `cargo-clippy` in its own folder first, unless that folder is on PATH.
        folders.extend(std::env::var_os("CARGO_HOME").map(|home| Path::new(&home).join("bin")));
        let toolchain = Self { path: std::env::join_paths(folders)?, builds_std };
        // Trunk runs offline, so that it downloads no tool, and so the crates are fetched here. The second fetch
        // gets those that are needed to compile the standard library for wasm.
        toolchain.command("cargo fetch --locked").run()?;
        toolchain.command(&format!("cargo fetch --locked --target {TARGET}")).run()?;
        Ok(toolchain)
    }

    /// A command that finds this toolchain's `cargo`, `trunk`, `wasm-bindgen` and `wasm-opt`.
    pub fn command(&self, line: &str) -> Command {
        let mut command = command(line);
        // Trunk fails if NO_COLOR is anything but `true` or `false`, and the usual value is `1`.
        command.env("PATH", &self.path).env_remove("NO_COLOR");
        // With RUST_BACKTRACE set, it would also print its own stack below each error of the compiler.
        command.env("RUST_LIB_BACKTRACE", "0");
        if self.builds_std {
            // `cargo run` leaves these pointing at the native toolchain.
            command.env_remove("CARGO").env_remove("RUSTC").env_remove("RUSTUP_TOOLCHAIN");
            command.env("RUSTC_BOOTSTRAP", "1").env("CARGO_UNSTABLE_BUILD_STD", "std,panic_abort");
        }
        // Two compilers in one folder would keep rebuilding each other's build scripts.
        command.env("CARGO_TARGET_DIR", Self::target_folder());
        // Panic messages contain the paths of source files. Keep the builder's home folder out of the site.
        if let Some(home) = std::env::home_dir() {
            command.env("CARGO_ENCODED_RUSTFLAGS", format!("--remap-path-prefix={}=~", home.display()));
        }
        command
    }

    pub fn target_folder() -> PathBuf {
        crate::shell::target().join("wasm")
    }
}

#[derive(PartialEq)]
pub enum StandardLibrary {
    Compiled,
    FromSource,
}

/// Makes sure that some Rust can build for wasm, and tells how that Rust gets its standard library.
pub fn install_target() -> Result<StandardLibrary> {
    if has_target() || (!debian_rust_is_ready() && add_target()) {
        return Ok(StandardLibrary::Compiled);
    }
    install_debian_rust().with_context(advice)?;
    Ok(StandardLibrary::FromSource)
}

fn has_target() -> bool {
    command(&format!("rustc --print target-libdir --target {TARGET}"))
        .probe()
        .is_some_and(|folder| Path::new(&folder).exists())
}

/// Has rustup add the target, and tells whether that worked. If not, the user sees rustup's error.
fn add_target() -> bool {
    on_path("rustup").is_some() && command(&format!("rustup target add {TARGET}")).run().is_ok() && has_target()
}

fn advice() -> String {
    let remedy = match (on_path("rustup"), packages::manager()) {
        (Some(_), _) => format!("Mend what `rustup target add {TARGET}` reported above"),
        (None, Some("apt-get")) => "Install the package libstd-rust-dev-wasm32, or get Rust from rustup.rs".into(),
        (None, Some("dnf")) => format!("Install the package rust-std-static-{TARGET}"),
        (None, Some("pacman" | "apk")) => "Install the package rust-wasm".into(),
        (None, _) => "Get Rust from rustup.rs".into(),
    };
    format!("Your Rust has no {TARGET} target. {remedy}, and run this again.")
}

fn debian_rust_is_ready() -> bool {
    let sysroot = program(Path::new(DEBIAN_BIN).join("rustc")).args(["--print", "sysroot"]).probe();
    let has_source = sysroot.is_some_and(|sysroot| Path::new(&sysroot).join("lib/rustlib/src/rust/library").exists());
    let is_installed = command("dpkg-query --status rust-web-src").probe().is_some();
    is_installed
        && has_source
        && ["cargo", "cargo-clippy", "rust-lld"].iter().all(|tool| Path::new(DEBIAN_BIN).join(tool).exists())
}

fn install_debian_rust() -> Result<()> {
    ensure!(packages::manager() == Some("apt-get"), "the target could not be added");
    if !debian_rust_is_ready() {
        eprintln!("The {TARGET} target is missing. Debian's Rust can build its standard library from source.");
        let rust = "rustc-web cargo-web rust-web-src rust-web-llvm rust-web-clippy";
        packages::install("Debian's Rust with its source", rust)?;
    }
    if !debian_rust_is_ready() {
        // `rust-lld` is a link to an `lld-N` that its package does not pull in.
        let linker =
            std::fs::read_link(Path::new(DEBIAN_BIN).join("rust-lld")).context("Debian's Rust has no rust-lld")?;
        let version: String = linker.to_string_lossy().chars().filter(char::is_ascii_digit).collect();
        packages::install("The wasm linker", &format!("lld-{version}"))?;
    }
    ensure!(debian_rust_is_ready(), "Debian's Rust is installed but cannot build for {TARGET}");
    Ok(())
}

/// A folder of links to Debian's Rust, to put first on `PATH`. `/usr/bin` itself would hide the user's own `node`.
fn debian_rust_folder() -> Result<PathBuf> {
    let folder = Toolchain::target_folder().join("bin");
    std::fs::create_dir_all(&folder)?;
    #[cfg(unix)]
    for tool in ["cargo", "rustc", "cargo-clippy", "clippy-driver"].iter().filter(|tool| !folder.join(tool).exists()) {
        std::os::unix::fs::symlink(Path::new(DEBIAN_BIN).join(tool), folder.join(tool))?;
    }
    Ok(folder)
}
