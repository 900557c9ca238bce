//! The site, the single file and the npm package.

use crate::shell::{Run, command, fresh_folder, root, target};
use crate::wasm::{TARGET, Toolchain};
use anyhow::{Result, ensure};
use std::path::{Path, PathBuf};

/// The most that the whole site may take, gzipped. It only catches a mistake, such as a very large dependency.
const MOST_KIB: usize = 2 * 1024;

pub fn site_folder() -> PathBuf {
    root().join("dist/site")
}

pub fn site(toolchain: &Toolchain) -> Result<()> {
    std::fs::create_dir_all(site_folder())?;
    toolchain.command("trunk build --release --offline --dist").arg(site_folder()).run()?;
    check_size()
}

pub fn site_and_single_file(toolchain: &Toolchain) -> Result<()> {
    site(toolchain)?;
    single_file(&root().join("dist"))
}

/// Builds the site and the single file with little optimisation, and returns the folder that holds them.
pub fn quick(toolchain: &Toolchain) -> Result<PathBuf> {
    let folder = target().join("quick-dist");
    let site = folder.join("site");
    std::fs::create_dir_all(&site)?;
    let mut trunk = toolchain.command("trunk build --cargo-profile quick --offline --dist");
    trunk.arg(&site).env("LINRANK_AS_RELEASED", "yes").run()?;
    single_file(&folder)?;
    Ok(folder)
}

fn single_file(folder: &Path) -> Result<()> {
    command("node web/build/single-file.js").arg(folder.join("site")).arg(folder.join("linrank.html")).run()
}

fn check_size() -> Result<()> {
    const GZIP_FRAME: usize = 18;
    let mut total = 0;
    for entry in std::fs::read_dir(site_folder())? {
        let entry = entry?;
        let bytes = miniz_oxide::deflate::compress_to_vec(&std::fs::read(entry.path())?, 6).len() + GZIP_FRAME;
        println!("{:>5} KiB  {}", bytes.div_ceil(1024), entry.file_name().display());
        total += bytes;
    }
    println!("{:>5} KiB  in all, gzipped", total.div_ceil(1024));
    ensure!(total <= MOST_KIB * 1024, "the site takes more than {MOST_KIB} KiB");
    Ok(())
}

/// The unpacked npm package.
pub fn package_folder() -> PathBuf {
    target().join("npm")
}

pub fn npm_package(toolchain: &Toolchain) -> Result<()> {
    let folder = package_folder();
    fresh_folder(&folder)?;
    toolchain.command(&format!("cargo build --locked --release --package linrank-wasm --target {TARGET}")).run()?;
    let module = Toolchain::target_folder().join(TARGET).join("release/linrank_wasm.wasm");
    toolchain
        .command("wasm-bindgen --target web --out-name linrank --remove-name-section --out-dir")
        .arg(&folder)
        .arg(module)
        .run()?;
    let facts = [env!("CARGO_PKG_VERSION"), env!("CARGO_PKG_HOMEPAGE"), env!("CARGO_PKG_REPOSITORY")];
    command("node web/build/npm-package.js").arg(&folder).args(facts).run()?;
    std::fs::create_dir_all(root().join("dist"))?;
    command("npm pack --silent --pack-destination dist").arg(&folder).run()
}

pub fn all(toolchain: &Toolchain) -> Result<()> {
    site_and_single_file(toolchain)?;
    npm_package(toolchain)?;
    println!("Built dist/site, dist/linrank.html and dist/linrank-wasm-{}.tgz.", env!("CARGO_PKG_VERSION"));
    Ok(())
}
