//! Installs what is missing, and says so. Tools built from source go to a cache outside the checkout,
//! so that every clone shares them.

use crate::packages;
use crate::shell::{Run, command, on_path, program, root, search_first};
use anyhow::{Context, Result};
use std::path::{Path, PathBuf};
use std::process::Command;

/// libdeflate's own switches for leaving out its AVX-512 code. Trunk locks libdeflate-sys 1.23.1, in which that code
/// asks for `evex512`, a target feature that GCC 16 has dropped.
const WITHOUT_AVX512: &str =
    "-DLIBDEFLATE_ASSEMBLER_DOES_NOT_SUPPORT_AVX512VNNI -DLIBDEFLATE_ASSEMBLER_DOES_NOT_SUPPORT_VPCLMULQDQ";

/// Makes sure that later commands find a recent Node.js, and installs the packages of `package-lock.json`.
pub fn node() -> Result<()> {
    if command("npm --version").probe().is_none() {
        packages::install("Node.js", "nodejs npm")?;
    }
    if !node_is_recent() {
        use_node_from_npm()?;
    }
    command("node web/build/install.js").run()
}

/// Does what `node` does, and returns the path of the program.
pub fn node_for_tests() -> Result<PathBuf> {
    node()?;
    on_path("node").context("node is not on PATH")
}

/// Whether the packages of `package-lock.json` all support this Node.js. ESLint supports the fewest versions.
fn node_is_recent() -> bool {
    let version = command("node --version").probe().unwrap_or_default();
    let mut numbers = version.trim_start_matches('v').split('.').map_while(|part| part.parse::<u32>().ok());
    matches!(numbers.next().zip(numbers.next()), Some((20, 19..) | (22, 13..) | (24.., _)))
}

/// Ubuntu 22.04 has Node.js 12 and Debian 12 has 18, but their npm can install a newer one. That gets an npm of its
/// own, because Debian's npm runs only on Debian's Node.js.
fn use_node_from_npm() -> Result<()> {
    let folder = cache()?.join("node-22");
    let (node, npm) = (folder.join("node_modules/node/bin"), folder.join("node_modules/.bin"));
    if !node.join(format!("node{}", std::env::consts::EXE_SUFFIX)).exists() || !npm.join("npm").exists() {
        eprintln!(
            "The tools do not support this version of Node.js. Installing Node.js 22 from npm into {}",
            folder.display()
        );
        command("npm install --no-audit --no-fund node@22 npm@10 --prefix").arg(&folder).run()?;
    }
    search_first(npm);
    search_first(node);
    Ok(())
}

struct Browser {
    name: &'static str,
    /// The environment variable that holds the browser's path, both from the user and for the tests.
    variable: &'static str,
    programs: &'static [&'static str],
    /// Debian's package, and then Ubuntu's, which installs a snap.
    packages: [&'static str; 2],
}

/// Environment variables for a test.
type Environment = Vec<(&'static str, PathBuf)>;

impl Browser {
    /// Installs the browser if it is missing, and returns the environment in which a test can start it.
    fn environment(&self) -> Result<Environment> {
        if self.find().is_none() {
            let what = format!("{} (set {} if it is not on PATH)", self.name, self.variable);
            packages::install_one_of(&what, &self.packages)?;
        }
        let path = self
            .find()
            .with_context(|| format!("{} does not start. Set {} to one that does.", self.name, self.variable))?;
        let mut environment = Vec::new();
        if is_snap(&path) {
            // A snap has a private /tmp, so it would not see the profile that a test makes for it there.
            let home = std::env::home_dir().context("there is no home folder for the browser's profile")?;
            let shared = home.join("snap").join(self.name.to_lowercase()).join("common/linrank");
            std::fs::create_dir_all(&shared)?;
            environment.push(("TMPDIR", shared));
        }
        environment.push((self.variable, path));
        Ok(environment)
    }

    fn find(&self) -> Option<PathBuf> {
        if let Some(path) = std::env::var_os(self.variable) {
            return Some(path.into());
        }
        let (snaps, others): (Vec<_>, Vec<_>) =
            self.programs.iter().filter_map(|name| on_path(name)).partition(|path| is_snap(path));
        // Ubuntu's launcher is there even if its snap could not be installed, as happens in a container.
        others
            .into_iter()
            .next()
            .or_else(|| snaps.into_iter().find(|snap| program(snap).arg("--version").probe().is_some()))
    }
}

/// Whether the program is in `/snap/bin`, or is a script that starts one from there, as Ubuntu's browsers are.
fn is_snap(program: &Path) -> bool {
    program.starts_with("/snap/bin")
        || std::fs::read_to_string(program).is_ok_and(|script| script.contains("/snap/bin/"))
}

pub fn chromium() -> Result<Environment> {
    let programs = &["chromium", "chromium-browser", "google-chrome"];
    Browser { name: "Chromium", variable: "CHROMIUM", programs, packages: ["chromium", "chromium-browser"] }
        .environment()
}

pub fn firefox() -> Result<Environment> {
    let programs = &["firefox-esr", "firefox"];
    Browser { name: "Firefox", variable: "FIREFOX", programs, packages: ["firefox-esr", "firefox"] }.environment()
}

/// WebKitGTK's driver, and a display for it.
pub fn webkit() -> Result<()> {
    if ["WebKitWebDriver", "xvfb-run", "xauth"].into_iter().all(|tool| on_path(tool).is_some()) {
        return Ok(());
    }
    // The driver's package has the second name from Debian 13 and Ubuntu 26.04 on.
    let choices = ["webkit2gtk-driver xvfb xauth", "webkitgtk-webdriver xvfb xauth"];
    packages::install_one_of("WebKitGTK's WebDriver with Xvfb", &choices)
}

pub fn latex() -> Result<()> {
    let has = |file: &str| command("kpsewhich").arg(file).probe().is_some();
    if on_path("pdflatex").is_some() && ["bussproofs.sty", "beamer.cls", "pgfcore.sty"].into_iter().all(has) {
        return Ok(());
    }
    let texlive = "texlive-latex-base texlive-latex-recommended texlive-pictures texlive-science";
    packages::install("pdflatex with bussproofs and Beamer", texlive)
}

pub fn rust_linters() -> Result<()> {
    for (tool, component) in [("fmt", "rustfmt"), ("clippy", "clippy")] {
        if command(&format!("cargo {tool} --version")).probe().is_none() {
            eprintln!("Installing {component} with rustup");
            command(&format!("rustup component add {component}")).run()?;
        }
    }
    Ok(())
}

pub fn shellcheck() -> Result<()> {
    match on_path("shellcheck") {
        Some(_) => Ok(()),
        None => packages::install("ShellCheck", "shellcheck"),
    }
}

/// libFuzzer is written in C++, so even checking the fuzz targets needs a compiler for it.
pub fn cxx() -> Result<()> {
    if on_path("c++").is_none() {
        packages::install("A C++ compiler", "g++")?;
    }
    Ok(())
}

fn cache() -> Result<PathBuf> {
    let named = |variable: &str| std::env::var_os(variable).filter(|value| !value.is_empty()).map(PathBuf::from);
    let base = named("XDG_CACHE_HOME").or_else(|| Some(std::env::home_dir()?.join(".cache")));
    Ok(base.context("there is no home folder to keep tools in")?.join("linrank"))
}

/// The folder that holds `binary` at this version, which is built from `package` if need be.
pub fn cargo_tool(binary: &str, package: &str, version: &str, flags: &str) -> Result<PathBuf> {
    let is_right = |path: &Path| {
        program(path).arg("--version").probe().is_some_and(|said| said.split(' ').any(|word| word == version))
    };
    if let Some(folder) = on_path(binary).filter(|path| is_right(path)).as_deref().and_then(Path::parent) {
        return Ok(folder.to_owned());
    }
    let prefix = cache()?.join(format!("{binary}-{version}"));
    if !is_right(&prefix.join("bin").join(binary)) {
        eprintln!("Installing {package} {version} into {}. This takes some minutes, once.", prefix.display());
        let mut install: Command = command(&format!("cargo install --force {package}@{version} {flags} --root"));
        if package == "trunk" {
            install.env("CFLAGS", format!("{} {WITHOUT_AVX512}", std::env::var("CFLAGS").unwrap_or_default()));
        }
        // These tools run for a second, so compiling them quickly matters more than their speed.
        let quick = [("LTO", "off"), ("OPT_LEVEL", "0"), ("CODEGEN_UNITS", "256")];
        install.arg(&prefix).envs(quick.map(|(key, value)| (format!("CARGO_PROFILE_RELEASE_{key}"), value))).run()?;
    }
    Ok(prefix.join("bin"))
}

/// The version of a crate in `Cargo.lock`.
pub fn locked_version(name: &str) -> Result<String> {
    let lock = std::fs::read_to_string(root().join("Cargo.lock"))?;
    let mut entry = lock.lines().skip_while(|line| *line != format!("name = \"{name}\""));
    let version = entry.nth(1).and_then(|line| line.split('"').nth(1));
    Ok(version.with_context(|| format!("{name} is not in Cargo.lock"))?.to_owned())
}
