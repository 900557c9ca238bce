//! The site, the single file and the npm package.

use crate::shell::{Run, command, fresh_folder, root, target};
use crate::wasm::{TARGET, Toolchain};
use anyhow::{Result, ensure};
use std::path::PathBuf;

/// The most that a first visit may download, gzipped.
const BUDGET_KIB: usize = 600;

pub fn site_folder() -> PathBuf {
    root().join("dist/site")
}

pub fn site(toolchain: &Toolchain) -> Result<()> {
    std::fs::create_dir_all(site_folder())?;
    toolchain.command("trunk build --release --offline --dist").arg(site_folder()).run()?;
    check_size()
}

fn check_size() -> Result<()> {
    const GZIP_FRAME: usize = 18;
    let mut bytes = 0;
    for entry in std::fs::read_dir(site_folder())? {
        let path = entry?.path();
        // The licences are fetched only when their link is followed.
        if !path.ends_with("licences.txt") {
            bytes += miniz_oxide::deflate::compress_to_vec(&std::fs::read(path)?, 6).len() + GZIP_FRAME;
        }
    }
    println!("A first visit downloads {} KiB gzipped, of a budget of {BUDGET_KIB} KiB.", bytes.div_ceil(1024));
    ensure!(bytes <= BUDGET_KIB * 1024, "the site is over its budget");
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
    command("node web/build/npm-package.js").arg(&folder).arg(env!("CARGO_PKG_VERSION")).run()?;
    command("npm pack --silent --pack-destination dist").arg(&folder).run()
}

pub fn all(toolchain: &Toolchain) -> Result<()> {
    site(toolchain)?;
    command("node web/build/single-file.js dist/site dist/linrank.html").run()?;
    npm_package(toolchain)?;
    println!("Built dist/site, dist/linrank.html and dist/linrank-wasm-{}.tgz.", env!("CARGO_PKG_VERSION"));
    Ok(())
}
